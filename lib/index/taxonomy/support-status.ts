import type { Release } from "@/db/schema";
import { DEPRECATION_TIMELINE, notesSectionUrl, type NotesSection } from "@/lib/analysis/django-docs";
import { versionRank } from "@/lib/analysis/version-order";
import { isoDay } from "@/lib/platform/time";

export type SupportStatus = "planned" | "supported" | "unsupported";

/** A date known only to the month has come once that month is over. */
function hasCome(date: string, now: Date): boolean {
  return date.padEnd(10, "-99") <= isoDay(now);
}

export function supportStatus(release: Release, now: Date): SupportStatus {
  if (!hasCome(release.released, now)) return "planned";
  // Only Django's first releases have no recorded end; a new one may not have its date yet.
  if (!release.endOfSupport) return release.released < "2011" ? "unsupported" : "supported";
  return hasCome(release.endOfSupport, now) ? "unsupported" : "supported";
}

export function released(releases: Release[], now: Date): Release[] {
  return releases.filter((release) => supportStatus(release, now) !== "planned");
}

/** The versions that are not out yet. */
export function planned(releases: Release[], now: Date): string[] {
  return releases
    .filter((release) => supportStatus(release, now) === "planned")
    .map(({ version }) => version);
}

/** The `versionRank` of the newest release that is out: a later removal is only a plan. */
export function currentRank(releases: Release[], now: Date): number {
  return Math.max(0, ...released(releases, now).map(({ version }) => versionRank(version)));
}

export function releaseNotesUrl(version: string): string {
  return `https://docs.djangoproject.com/en/stable/releases/${version}/`;
}

/** A section of a release's notes or, until it is out, the plans for it. */
export function notesUrl(
  version: string,
  section: NotesSection,
  { taxonomy, now }: { taxonomy: { django: Release[] }; now: Date },
): string {
  return planned(taxonomy.django, now).includes(version)
    ? DEPRECATION_TIMELINE
    : notesSectionUrl(version, section);
}
