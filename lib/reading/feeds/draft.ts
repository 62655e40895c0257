import type { Feed } from "../types";

/** A post's text. RSS does not say whether it is HTML, so there it is "unknown". */
export interface Markup {
  format: "html" | "text" | "unknown";
  source: string;
  /** What its relative links resolve against, if not the post's own address. */
  base?: string | null;
}

/** An entry as any format states it, before its text is read and its values are bounded. */
export interface DraftEntry {
  /** Resolved addresses of the post, best first. */
  links: (string | null)[];
  media: { url: string; type: string } | null;
  guid: string | undefined;
  title: string;
  /** Best first. */
  dates: (string | undefined)[];
  authors: string[];
  tags: string[];
  summary: Markup | undefined;
  content: Markup | undefined;
  duration: string | undefined;
}

export interface DraftFeed extends Omit<Feed, "entries" | "notPosts" | "skipped"> {
  entries: DraftEntry[];
}
