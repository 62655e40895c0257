import type { Release } from "@/db/schema";
import { DAY, earlier } from "@/lib/platform/time";

const YEAR = 365.25 * DAY;
/** Advice keeps for about a cycle of long-term releases and a half. */
const ERA_YEARS = 3;
/** From this many years before a release, a reader is told. */
export const FAR_OLDER_YEARS = 5;

/** What was written from then on is of this release's time. */
export function startOfEra({ released }: Release): Date {
  return earlier(new Date(released), ERA_YEARS * YEAR);
}

export function yearsBefore({ released }: Release, posted: number): number {
  return (Date.parse(released) - posted) / YEAR;
}

const HALF_LIFE_YEARS = 4;
const LEAST_WEIGHT = 0.35;

/** What a post's age leaves of its score for a project on this release: all of it, within the era. */
export function eraWeight(release: Release, posted: number): number {
  const years = Math.max(0, yearsBefore(release, posted) - ERA_YEARS);
  return LEAST_WEIGHT + (1 - LEAST_WEIGHT) * 0.5 ** (years / HALF_LIFE_YEARS);
}
