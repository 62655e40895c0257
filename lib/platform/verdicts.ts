export const VERDICTS = ["recommended", "outdated", "not_recommended"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** A verdict that steers readers away. */
export type Warning = Exclude<Verdict, "recommended">;

export const VERDICT_LABELS: Record<Verdict, string> = {
  recommended: "Recommended",
  outdated: "Outdated",
  not_recommended: "Not recommended",
};

export function isWarning(verdict: Verdict | null): verdict is Warning {
  return verdict !== null && verdict !== "recommended";
}
