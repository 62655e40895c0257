import type { ReactNode } from "react";
import { Section } from "@/components/layout/page";
import { compareVersions } from "@/lib/analysis/version-order";
import type { Detail } from "@/lib/index/content/detail";
import { MarkdownLine } from "./markdown";

export function StillApplies({ detail: { item, removedApis, addedApis } }: { detail: Detail }): ReactNode {
  const newestNeed = addedApis.toSorted((a, b) => compareVersions(b.addedIn, a.addedIn))[0];
  if (removedApis.length + item.retiredPackages.length === 0 && !newestNeed) return null;
  const isGone = (api: string): boolean => item.outdated.some((use) => use.api === api);
  return (
    <Section title="Does this still apply?">
      <ul className="space-y-2">
        {removedApis.map(({ api, removedIn, useInstead, evidence }) => (
          <li key={api} className={isGone(api) ? "note trouble" : "note"}>
            Uses <code>{api}</code>,{" "}
            {isGone(api) ? "removed in" : "which still works but is planned for removal in"} {removedIn}.{" "}
            {isGone(api) ? "Use" : "From then on, use"} <MarkdownLine text={useInstead} />.
            <Evidence line={evidence} />
          </li>
        ))}
        {item.retiredPackages.map(({ name, useInstead }) => (
          <li key={name} className="note trouble">
            Relies on <a href={`/packages/${name}`}>{name}</a>, which is retired. Use{" "}
            <MarkdownLine text={useInstead} />.
          </li>
        ))}
        {newestNeed && (
          <li className="note">
            Needs Django {newestNeed.addedIn} or later, for <code>{newestNeed.api}</code>.
            <Evidence line={newestNeed.evidence} />
          </li>
        )}
      </ul>
      <p className="fine">
        Found automatically in the post’s code. The rest of its advice may well still hold.
      </p>
    </Section>
  );
}

function Evidence({ line }: { line: string }): ReactNode {
  return (
    <span className="fine mt-1 block">
      Seen in: <code>{line}</code>
    </span>
  );
}
