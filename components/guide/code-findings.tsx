import type { ReactNode } from "react";
import { MarkdownLine } from "@/components/content/markdown";
import { historyOf, linesOf, summaryOf } from "@/lib/publishing/brief/code";
import type { AskedApis } from "@/lib/publishing/guide/asked-apis";
import { OF_COVERAGE } from "@/lib/publishing/guide/check-code";

export function CodeFindings({ check }: { check: NonNullable<AskedApis["code"]> }): ReactNode {
  return (
    <section aria-label="Your code" className="card space-y-3">
      <p>
        <strong>That looks like code.</strong> {summaryOf(check)}
      </p>
      {check.findings.length > 0 && (
        <ul className="space-y-3">
          {check.findings.map((finding) => (
            <li key={finding.api} className="wrap-anywhere">
              <code className="font-semibold">{finding.api}</code>{" "}
              <a href={finding.url}>{historyOf(finding)}</a>. Use <MarkdownLine text={finding.useInstead} />.
              <span className="fine block">
                {check.hasLines && `${linesOf(finding)}: `}
                <code>{finding.code}</code>
              </span>
            </li>
          ))}
        </ul>
      )}
      <p className="fine">
        {OF_COVERAGE} Whole files can be checked <a href="/tools">from a terminal or an editor</a>.
      </p>
    </section>
  );
}
