import type { ReactNode } from "react";
import { QueryForm } from "@/components/forms/query-form";
import type { Release } from "@/db/schema";
import { planned, released } from "@/lib/index/taxonomy/support-status";
import type { Report } from "@/lib/publishing/project/report";
import { releasesAfter } from "@/lib/publishing/project/support";

export interface VersionsProps {
  report: Report;
  djangos: Release[];
  pythons: Release[];
  now: Date;
}

/** A pinned Django is not a choice. What the file leaves open is. */
export function VersionsForm({ report, djangos, pythons, now }: VersionsProps): ReactNode {
  const { project, django, python, to } = report;
  const isPinned = django && project.packages.some(({ name, version }) => name === "django" && version);
  const later = django ? releasesAfter(django.release, djangos) : [];
  const notOut = planned(djangos, now);
  const picker = (name: string, label: string, releases: Release[], chosen?: Release): ReactNode => (
    <label className="flex items-center gap-1.5 font-semibold">
      {label}
      <select
        name={name}
        defaultValue={chosen?.version ?? ""}
        className="input min-h-8 w-auto px-1 py-1 font-normal"
      >
        {!chosen && <option value="">choose</option>}
        {releases.map(({ version, lts }) => (
          <option key={version} value={version}>
            {version + (notOut.includes(version) ? " (planned)" : lts ? " LTS" : "")}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <QueryForm action="/project" className="row gap-x-4">
      {isPinned ? (
        <input type="hidden" name="django" value={project.django ?? ""} />
      ) : (
        picker("django", "Django", released(djangos, now), django?.release)
      )}
      {picker("python", "Python", pythons, python?.release)}
      {later.length > 0 && picker("to", "Upgrade to", later, to?.release)}
      <input type="hidden" name="p" value={new URL(report.url).searchParams.get("p") ?? ""} />
      <button className="button quiet small">Plan</button>
    </QueryForm>
  );
}
