import { Fragment, type ReactNode } from "react";
import { MarkdownLine } from "@/components/content/markdown";
import type { Package } from "@/lib/analysis/types";
import { counted } from "@/lib/platform/plurals";
import { writtenDay } from "@/lib/platform/time";
import type { Comparison } from "@/lib/publishing/guide/comparison";
import { PackageList } from "./package-list";

const MOST_ADD_ONS = 3;

/** The named packages side by side. Where one is named, its alternatives are the answer, and are given in full. */
export function PackageComparison({ named, alternatives }: Comparison): ReactNode {
  const others = alternatives.map(({ known }) => known);
  const isAlone = named.length === 1;
  return (
    <section aria-label="Packages compared" className="space-y-2">
      <div className={`grid gap-2 ${isAlone ? "" : "sm:grid-cols-2"}`}>
        {named.map((one) => (
          <PackageCard key={one.known.name} {...one} />
        ))}
      </div>
      {isAlone && others.length > 0 && (
        <div className="card space-y-2 p-3 sm:[&_li]:break-inside-avoid sm:[&_ul]:columns-2">
          <h2 className="eyebrow">Alternatives</h2>
          <PackageList
            packages={others}
            counts={new Map(alternatives.map(({ known, posts }) => [known.name, posts]))}
          />
        </div>
      )}
      {!isAlone && <Names label="Other alternatives" packages={others} />}
    </section>
  );
}

function PackageCard({ known, posts, release, addOns }: Comparison["named"][number]): ReactNode {
  const { name, summary, docs, useInstead } = known;
  return (
    <div className="card space-y-1 p-3">
      <h2 className="font-sans text-base wrap-anywhere">
        <a href={`/packages/${name}`}>{name}</a>
      </h2>
      <p>{summary}</p>
      {useInstead && (
        <p className="text-rust">
          <MarkdownLine text={`Retired. Use ${useInstead}.`} />
        </p>
      )}
      {release && (
        <p className="fine">{`Newest: ${release.version}${release.released ? `, of ${writtenDay(release.released)}` : ""}`}</p>
      )}
      <p className="fine flex flex-wrap gap-x-3">
        <a href={docs}>Documentation</a>
        {posts > 0 && <a href={`/browse?package=${name}&sort=best`}>{counted(posts, "post")}</a>}
      </p>
      <Names label="Add-ons" packages={addOns.slice(0, MOST_ADD_ONS)}>
        {addOns.length > MOST_ADD_ONS && ` and ${addOns.length - MOST_ADD_ONS} more`}
      </Names>
    </div>
  );
}

function Names({
  label,
  packages,
  children,
}: {
  label: string;
  packages: Package[];
  children?: ReactNode;
}): ReactNode {
  if (packages.length === 0) return null;
  return (
    <p className="fine">
      {`${label}: `}
      {packages.map(({ name }, at) => (
        <Fragment key={name}>
          {at > 0 && ", "}
          <a href={`/packages/${name}`}>{name}</a>
        </Fragment>
      ))}
      {children}
    </p>
  );
}
