import type { ReactNode } from "react";
import { Title } from "@/components/content/title";
import type { Replacement } from "@/lib/index/content/verdict";
import { isWarning, VERDICT_LABELS, type Verdict } from "@/lib/platform/verdicts";

/** A recommendation needs no mark: the review says it. */
export function WarningBadge({ verdict }: { verdict: Verdict | null }): ReactNode {
  return isWarning(verdict) && <span className="badge trouble font-semibold">{VERDICT_LABELS[verdict]}</span>;
}

export function ReadInstead({ replacement }: { replacement: Replacement | null }): ReactNode {
  return (
    replacement && (
      <span className="mt-1 block">
        <strong>Read instead:</strong>{" "}
        <a href={replacement.url} dir="auto">
          <Title text={replacement.title} />
        </a>
      </span>
    )
  );
}

/** For an item's own page, above the way out to it. */
export function WarningNote({
  verdict,
  replacement,
}: {
  verdict: Verdict | null;
  replacement: Replacement | null;
}): ReactNode {
  if (!isWarning(verdict)) return null;
  return (
    <p className="note trouble">
      <strong>
        {verdict === "outdated" ? "A reviewer found this outdated." : "A reviewer does not recommend this."}
      </strong>{" "}
      <a href="#reviews">See why</a>
      <ReadInstead replacement={replacement} />
    </p>
  );
}
