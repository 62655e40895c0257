import type { GuidedLevel, Kind, Level, ReportReason } from "@/lib/platform/vocabulary";

export const LEVEL_LABELS: Record<Level, string> = {
  beginner: "Beginner",
  intermediate: "Intermediate",
  expert: "Expert",
  all: "All levels",
};

export const LEVEL_LINES: Record<GuidedLevel, string> = {
  beginner: "First projects, and the ideas behind them",
  intermediate: "Testing, tuning and shipping real sites",
  expert: "Internals, scale and hard-won lessons",
};

export const KIND_LABELS: Record<Kind, string> = {
  article: "Article",
  talk: "Talk",
  podcast: "Podcast",
  docs: "Docs",
  newsletter: "Newsletter",
};

export const KIND_PLURALS: Record<Kind, string> = {
  article: "Articles",
  talk: "Talks",
  podcast: "Podcasts",
  docs: "Docs",
  newsletter: "Newsletters",
};

export const REPORT_LABELS: Record<ReportReason, string> = {
  dead: "The link is dead",
  outdated: "It is outdated",
  off_topic: "It is off topic",
  conduct: "It breaks the Code of Conduct",
  author: "I am the author, take it off",
  nominate: "It deserves a review",
};

export const SOURCE_TYPE_LABELS = {
  feed: "Feed",
  site: "Blog with no feed",
  manual: "Manual: content is added by hand",
};

export const CODE_OF_CONDUCT = "https://www.djangoproject.com/conduct/";

const LANGUAGES = new Intl.DisplayNames("en", { type: "language" });

export function languageName(code: string): string {
  return LANGUAGES.of(code) ?? code;
}

export function hostOf(url: string): string {
  return new URL(url).hostname.replace(/^www\./, "");
}
