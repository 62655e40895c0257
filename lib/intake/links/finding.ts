import type { Page } from "@/lib/reading/types";

export interface Valid {
  kind: "valid";
  /** Where it has moved for good. */
  movedTo: string | null;
  page: Pick<Page, "title" | "description" | "canonical"> | null;
  /** The page asks not to be indexed. */
  noindex?: boolean;
  /** Where it was redirected, if nothing on that page shows it to be the post. */
  unprovenAt?: string;
  /** What the page says, if it says something and that is not the post's title. */
  strangeText?: string;
}

export interface Trouble {
  kind: "invalid" | "blocked" | "doubtful" | "skipped";
  /** A sentence for an admin, the same each time that the same thing is found. */
  problem: string;
  /** What went wrong where no HTTP answer came, which could be our own network's fault. */
  silence?: string;
  /** The host has asked for fewer requests. */
  throttled?: boolean;
}

/** What one request showed about a link. */
export type Finding = Valid | Trouble;
