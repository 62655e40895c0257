export const KINDS = ["article", "talk", "podcast", "docs", "newsletter"] as const;
export type Kind = (typeof KINDS)[number];

export const GUIDED_LEVELS = ["beginner", "intermediate", "expert"] as const;
export type GuidedLevel = (typeof GUIDED_LEVELS)[number];

export const LEVELS = [...GUIDED_LEVELS, "all"] as const;
export type Level = (typeof LEVELS)[number];

/** The notes of a release, or any other announcement or round-up. */
export const NEWS = ["release", "other"] as const;
export type News = (typeof NEWS)[number];

export const ROLES = ["reviewer", "admin"] as const;
export type Role = (typeof ROLES)[number];

export const REPORT_REASONS = ["dead", "outdated", "off_topic", "conduct", "author", "nominate"] as const;
export type ReportReason = (typeof REPORT_REASONS)[number];

/** What a suggester can ask for on their private page. */
export const REQUEST_KINDS = ["correction", "show_post", "no_archive", "removal"] as const;
export type RequestKind = (typeof REQUEST_KINDS)[number];

/** A "site" is a blog with no feed, and "manual" holds links that were added one by one. */
export const SOURCE_TYPES = ["feed", "site", "manual"] as const;

/** What someone means by a page's address: the blog that it is on, or that page alone. */
export const EXTENTS = ["blog", "page"] as const;
export type Extent = (typeof EXTENTS)[number];

/** What a reviewer can do with a post in a week's issue. */
export const WEEK_CHOICES = ["picked", "left_out"] as const;
export type WeekChoice = (typeof WEEK_CHOICES)[number];
