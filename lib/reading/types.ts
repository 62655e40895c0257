import type { Kind } from "@/lib/platform/vocabulary";

/** Bytes as they arrived, with what is known about where they came from. */
export interface Download {
  bytes: Uint8Array;
  url?: string;
  contentType?: string;
}

/** What stands under one heading, up to the next of any depth. */
export interface Section {
  /** Empty for what comes before the first heading. */
  heading: string;
  /** 1 to 6, as in HTML, or 0 without a heading. */
  depth: number;
  /** The fragment that leads to it, without its `#`. */
  anchor: string | null;
  /** A line per block, with inline code between backticks. */
  prose: string;
  /** Code blocks, with their line breaks. */
  code: string[];
}

/** The whole of a post, kept for indexing and never shown. */
export interface Body {
  sections: Section[];
  /** Absolute http(s) addresses that the post links to. */
  links: string[];
}

export interface Entry {
  url: string;
  guid: string | null;
  title: string;
  published: Date | null;
  author: string | null;
  /** As the feed wrote them. */
  tags: string[];
  /** Plain text of about 300 characters, or empty. */
  summary: string;
  body: Body;
  /** Set where the entry itself shows it: an audio enclosure, a video. */
  kind: Kind | null;
  durationSeconds: number | null;
}

export interface Feed {
  title: string;
  siteUrl: string | null;
  /** The address that the feed gives for itself. */
  selfUrl: string | null;
  generator: string | null;
  ttlMinutes: number | null;
  /** Where older entries are: RFC 5005's `next` or `prev-archive`, or JSON Feed's `next_url`. */
  olderUrl: string | null;
  /** Where it says that it has moved, as a podcast does with `itunes:new-feed-url`. */
  newUrl: string | null;
  entries: Entry[];
  /** Only its start was read, and it has more entries. */
  isPartial?: boolean;
  /** The addresses of entries that were left out for not being posts. */
  notPosts: string[];
  /** Why each unusable entry was left out. */
  skipped: string[];
}

/** What a web page says about itself. */
export interface Page {
  title: string | null;
  description: string | null;
  published: Date | null;
  author: string | null;
  tags: string[];
  siteName: string | null;
  /** What its `<meta>` tags ask of robots, such as "noindex, nofollow". */
  robots: string;
  /** Whether it is marked as a single article or video, rather than a site's front. */
  isSinglePost: boolean;
  /** The address that it gives as its own, or as the original's. */
  canonical: string | null;
  /** The feeds that it advertises, best first. */
  feedUrls: string[];
  body: Body;
}
