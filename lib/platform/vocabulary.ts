export const KINDS = ["article", "talk", "podcast", "docs", "newsletter"] as const;
export type Kind = (typeof KINDS)[number];

export const LEVELS = ["beginner", "intermediate", "expert", "all"] as const;
export type Level = (typeof LEVELS)[number];

export const ROLES = ["reviewer", "admin"] as const;
export type Role = (typeof ROLES)[number];

export const REPORT_REASONS = ["dead", "outdated", "off_topic", "conduct", "author"] as const;
export type ReportReason = (typeof REPORT_REASONS)[number];
