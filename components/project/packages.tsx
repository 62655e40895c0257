import type { ReactNode } from "react";
import { MarkdownLine } from "@/components/content/markdown";
import { Section } from "@/components/layout/page";
import { pack } from "@/components/packed";
import { counted } from "@/lib/platform/plurals";
import { writtenDay } from "@/lib/platform/time";
import type { Report } from "@/lib/publishing/project/report";
import { UPGRADE_REPORT_URL } from "@/lib/publishing/project/wording";
import { NewestReleases } from "./newest-releases";

export function PackagesSection({ report: { known, project, to } }: { report: Report }): ReactNode {
  const retired = known.filter(({ useInstead }) => useInstead);
  const rows = known.flatMap(({ name, version, newest }) =>
    newest
      ? {
          name,
          version,
          newest: newest.version,
          date: newest.released && writtenDay(newest.released),
          django: newest.django,
        }
      : [],
  );
  return (
    <Section title="Packages" id="packages">
      {retired.map(({ name, useInstead }) => (
        <p key={name} className="note trouble">
          <a href={`/packages/${name}`} className="font-semibold">
            {name}
          </a>{" "}
          is retired. Use <MarkdownLine text={useInstead ?? ""} />.
        </p>
      ))}
      <p>
        {`Cairn’s table has ${known.length} of the ${counted(project.packages.length, "package")}`}
        {retired.length === 0 && known.length > 0 ? ", and marks none of them as retired." : "."}
      </p>
      {rows.length > 0 && <NewestReleases rows={pack(rows)} target={to?.release.version} />}
      <details className="text-base">
        <summary>All that was read from the file</summary>
        <p className="text-muted">
          {project.packages.map(({ name, version }) => (version ? `${name} ${version}` : name)).join(", ")}
        </p>
      </details>
      {to && (
        <p>
          <a href={UPGRADE_REPORT_URL}>django-upgrade-report</a> works out which release of each to move to,
          and in what order: <code>{`uvx django-upgrade-report --target ${to.release.version}`}</code>
        </p>
      )}
    </Section>
  );
}
