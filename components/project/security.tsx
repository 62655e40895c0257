import type { ReactNode } from "react";
import { Section } from "@/components/layout/page";
import { pack } from "@/components/packed";
import { counted } from "@/lib/platform/plurals";
import type { Report } from "@/lib/publishing/project/report";
import { affectedPackages } from "@/lib/publishing/project/security";
import { ageOfData, nameOf, remedyFor, securityVerdict, unassessed } from "@/lib/publishing/project/wording";
import { Flaws, type FlawedPackage } from "./flaws";

export function SecuritySection({ report }: { report: Report }): ReactNode {
  const { security } = report;
  const unchecked = security.packages.filter(({ checked }) => !checked).map(({ name }) => name);
  const isClean = unchecked.length === 0 && !security.data?.stale;
  const affected = affectedPackages(security).map((one): FlawedPackage => ({
    title: `${one.name} ${one.version}`,
    count: counted(one.advisories.length, "advisory", "advisories"),
    remedy: remedyFor(one),
    flaws: one.advisories.map((flaw) => [
      nameOf(flaw),
      flaw.url,
      flaw.fixedIn ? `fixed in ${flaw.fixedIn}` : "no known fix",
      flaw.summary,
    ]),
  }));
  const tone = affected.length > 0 ? "trouble" : isClean ? "" : "border-edge";
  return (
    <Section title="Security" id="security">
      <p className={`note ${tone}`}>{securityVerdict(security)}</p>
      {affected.length > 0 && <Flaws packages={pack(affected)} />}
      {security.data && unchecked.length > 0 && (
        <details className="text-base">
          <summary>{`The ${counted(unchecked.length, "package")} with no pinned version`}</summary>
          <p className="text-muted">{unchecked.join(", ")}</p>
        </details>
      )}
      {security.data && <p className="fine">{[ageOfData(security.data), unassessed(report)].join(" ")}</p>}
    </Section>
  );
}
