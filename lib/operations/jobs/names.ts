export const JOB_NAMES = ["fetch", "recheck", "mail", "reanalyse", "upkeep"] as const;

export type JobName = (typeof JOB_NAMES)[number];
