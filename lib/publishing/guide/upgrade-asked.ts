import { compareVersions } from "@/lib/analysis/version-order";
import type { View } from "@/lib/index/content/item";
import { findRelease } from "@/lib/index/taxonomy/find-release";
import { failField, ok, type Result } from "@/lib/platform/result";
import { usualUpgrade } from "./upgrade";

type Ends = Record<"from" | "to", string>;

/** The two ends of a plan that a program asks for, or which of them is wrong. */
export function upgradeAsked(given: Partial<Ends>, view: View): Result<Ends> {
  const ends = { ...usualUpgrade(view), ...given };
  const from = findRelease("from", ends.from ?? "", view.taxonomy);
  if (!from.ok) return from;
  const to = findRelease("to", ends.to ?? "", view.taxonomy);
  if (!to.ok) return to;
  return compareVersions(from.value.version, to.value.version) < 0
    ? ok({ from: from.value.version, to: to.value.version })
    : failField(
        "to",
        `The parameter "to" must be a release later than "from", which is ${from.value.version}.`,
      );
}
