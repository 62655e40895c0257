import type { ReactNode } from "react";
import { MarkdownLine } from "@/components/content/markdown";
import { LEVEL_LABELS } from "@/components/labels";
import { counted } from "@/lib/platform/plurals";
import type { Signposts } from "@/lib/publishing/guide/signposts";
import { CodeFindings } from "./code-findings";
import { PackageComparison } from "./comparison";

const django = (version: string): ReactNode => <a href={`/django/${version}`}>{`Django ${version}`}</a>;

export function SignpostNotes({
  code,
  removed,
  added,
  package: known,
  comparison,
  level,
  trails,
}: Signposts): ReactNode {
  if (removed.length + added.length + trails.length === 0 && !code && !known && !comparison && !level)
    return null;
  return (
    <aside aria-label="What Cairn knows" className="space-y-1 text-base sm:mb-3 sm:space-y-2">
      {code && <CodeFindings check={code} />}
      {removed.map(({ api, deprecatedIn, removedIn, useInstead, isGone }) => (
        <p key={api} className={isGone ? "note trouble" : "note"}>
          <code className="font-semibold">{api}</code>{" "}
          {isGone ? "was removed in" : "is planned for removal in"} {django(removedIn)}
          {deprecatedIn && ` (deprecated in ${deprecatedIn})`}. Use <MarkdownLine text={useInstead} />.
        </p>
      ))}
      {added.map(({ api, addedIn }) => (
        <p key={api} className="note">
          <code className="font-semibold">{api}</code> was added in {django(addedIn)}.
        </p>
      ))}
      {comparison && <PackageComparison {...comparison} />}
      {known && (
        <p className={known.useInstead ? "note trouble" : "note"}>
          Package:{" "}
          <a href={`/packages/${known.name}`} className="font-semibold">
            {known.name}
          </a>
          . {known.summary}{" "}
          {known.useInstead && <MarkdownLine text={`It is retired. Use ${known.useInstead}.`} />}
        </p>
      )}
      {level && (
        <p className="note hint">
          <a href={`/levels/${level}`} className="font-semibold">{`The ${level} guide`}</a> picks the best, by
          topic.
        </p>
      )}
      {trails.map(({ slug, title, goal, level, stepCount }) => (
        <p key={slug} className="note hint">
          Trail:{" "}
          <a href={`/trails/${slug}`} className="font-semibold">
            {title}
          </a>
          <span className="max-sm:hidden">{`. ${goal}`}</span>{" "}
          <span className="whitespace-nowrap text-muted max-sm:hidden">{`${LEVEL_LABELS[level]}, ${counted(stepCount, "step")}.`}</span>
        </p>
      ))}
    </aside>
  );
}
