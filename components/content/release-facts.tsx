import type { ReactNode } from "react";
import type { Release } from "@/db/schema";
import { releaseNotesUrl, type SupportStatus } from "@/lib/index/taxonomy/support-status";
import { writtenDay } from "@/lib/platform/time";

const LOOKS: Record<SupportStatus, { badge: string; label: string; start: string; end: string }> = {
  planned: { badge: "badge guess", label: "Planned", start: "Expected", end: "security fixes until" },
  supported: { badge: "badge firm", label: "Supported", start: "Released", end: "security fixes until" },
  unsupported: {
    badge: "badge trouble",
    label: "No longer supported",
    start: "Released",
    end: "support ended",
  },
};

export function releaseName({ version, lts }: Release): string {
  return `Django ${version}${lts ? " LTS" : ""}`;
}

export function SupportBadge({ status }: { status: SupportStatus }): ReactNode {
  return <span className={LOOKS[status].badge}>{LOOKS[status].label}</span>;
}

export function ReleaseFacts({ release, status }: { release: Release; status: SupportStatus }): ReactNode {
  const { version, released, endOfSupport, python } = release;
  const { start, end } = LOOKS[status];
  const facts = [
    `${start} ${writtenDay(released)}`,
    endOfSupport && `${end} ${writtenDay(endOfSupport)}`,
    python.length > 0 && `Python ${python.join(", ")}`,
  ];
  return (
    <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-base text-muted">
      <SupportBadge status={status} />
      {facts.filter(Boolean).join(" · ")}
      {status !== "planned" && (
        <a href={releaseNotesUrl(version)} aria-label={`Release notes for ${version}`}>
          Release notes
        </a>
      )}
    </p>
  );
}
