import type { Release } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import { counted } from "@/lib/platform/plurals";
import type { UpgradeStep } from "./upgrade";

/** What a whole upgrade comes to. */
export interface UpgradeSummary {
  target: Release;
  /** The target's oldest Python and databases, of those that any step raised. */
  raised: { name: string; version: string }[];
  removed: number;
  changedDefaults: number;
  /** Deprecated on the way, and still there at its end. */
  deprecated: number;
}

export function summaryOf(steps: Omit<UpgradeStep, "posts">[]): UpgradeSummary | undefined {
  const last = steps.at(-1);
  if (!last) return undefined;
  const minimums = steps.flatMap((step) => step.minimums);
  // The latest that is known: a release that is only planned has none yet.
  const latest = new Map(minimums.map(({ name, version }) => [name, version]));
  const isStillThere = ({ removedIn }: { removedIn: string }): boolean =>
    compareVersions(removedIn, last.release.version) > 0;
  return {
    target: last.release,
    raised: [...latest]
      .filter(([name]) => minimums.some((minimum) => minimum.name === name && minimum.raised))
      .map(([name, version]) => ({ name, version })),
    removed: steps.flatMap(({ removed }) => removed).length,
    changedDefaults: steps.flatMap(({ changedDefaults }) => changedDefaults).length,
    deprecated: steps.flatMap(({ deprecated }) => deprecated).filter(isStillThere).length,
  };
}

/** One release's changes in a line. One that removes nothing may still deprecate much, or need a newer database. */
export function changesInWords(step: Omit<UpgradeStep, "posts">): string {
  const { removed, changedDefaults, deprecated, minimums } = step;
  const breaks = breaksInWords(removed.length, changedDefaults.length);
  const raised = minimums.filter(({ raised }) => raised).map(({ name }) => name);
  const sentences = [
    `${breaks ?? "nothing in wide use is removed"}.`,
    deprecated.length > 0 && `It deprecates ${counted(deprecated.length, "API")}.`,
    raised.length > 0 && `It drops older versions of ${new Intl.ListFormat("en-GB").format(raised)}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** Only the widely used APIs are known, so "0 removed" would promise too much. */
export function breaksInWords(removed: number, changedDefaults: number): string | undefined {
  const breaks = [
    removed > 0 && counted(removed, "removed API"),
    changedDefaults > 0 && counted(changedDefaults, "changed default"),
  ];
  return breaks.filter(Boolean).join(" and ") || undefined;
}
