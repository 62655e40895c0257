export const JOB_NAMES = [
  "fetch",
  "recheck",
  "archive",
  "manuals",
  "talks",
  "advisories",
  "packages",
  "mail",
  "reanalyse",
  "embed",
  "upkeep",
] as const;

/** Recorded like a job's run, though it happens only at start. */
export const REGISTRATION = "register";

export type JobName = (typeof JOB_NAMES)[number];
