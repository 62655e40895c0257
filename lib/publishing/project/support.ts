import type { Release } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import type { View } from "@/lib/index/content/item";
import { released, supportStatus, type SupportStatus } from "@/lib/index/taxonomy/support-status";
import { DAY, earlier } from "@/lib/platform/time";
import { featureRelease } from "@/lib/reading/dependencies/constraints";

const NOTICE_DAYS = 90;

export interface Support {
  release: Release;
  status: SupportStatus;
  /** When notice was first given that its support ends, once it has been. */
  noticeFrom: Date | null;
}

/** Null for a version of no release that Cairn knows. */
export function supportOf(version: string | null, releases: Release[], now: Date): Support | null {
  const wanted = version && featureRelease(version);
  const release = releases.find((one) => one.version === wanted);
  if (!release) return null;
  // A date known only to the month may be as early as its first day.
  const notice = release.endOfSupport && earlier(new Date(release.endOfSupport), NOTICE_DAYS * DAY);
  return {
    release,
    status: supportStatus(release, now),
    noticeFrom: notice && notice <= now ? notice : null,
  };
}

export function releasesAfter(from: Release, releases: Release[]): Release[] {
  return releases.filter(({ version }) => compareVersions(version, from.version) > 0);
}

/** The first later LTS that still gets fixes, or else the newest release. */
export function sensibleNext(from: Release, { taxonomy, now }: View): Release | null {
  const later = releasesAfter(from, released(taxonomy.django, now));
  return (
    later.findLast((release) => release.lts && supportStatus(release, now) === "supported") ??
    later[0] ??
    null
  );
}
