import { sql } from "drizzle-orm";
import { boolean, index, integer, jsonb, pgTable, primaryKey, smallint, text } from "drizzle-orm/pg-core";
import type { Layout } from "@/lib/reading/pages/anatomy";
import { bytes, moment } from "./columns";
import { sources } from "./sources";

// Where the reading of each blog has got to: see docs/archives.md. None of it is backed up.

/** The part of a site that was approved. */
export interface ArchiveScope {
  origin: string;
  /** The folder that posts are in, with a slash at each end. */
  path: string;
  home: string;
  /** Set where others' posts are mixed in. Then only what the lists at this path show is the source's. */
  listPath?: string;
  tag?: string;
  /** The folders that the feed's posts are in, where `path` holds more than those. */
  folders?: string[];
  /** And so are folders beside those that are named as writings are, such as `/til/`. */
  withWritings?: boolean;
  /** Folders outside `path`, in which only what the lists within it show is the source's. */
  beyond?: string[];
  /** In these folders, a post that is credited to someone else is not the source's. */
  author?: { name: string; folders: string[] };
}

/** How the addresses of one shape, such as `/blog/0000/*`, have turned out. */
export interface ShapeRecord {
  hasPosts?: boolean;
  /** Requests in a row that brought nothing. */
  misses: number;
  /** The server redirects these to the same address with a slash. */
  wantsSlash?: boolean;
}

const sourceId = () =>
  integer()
    .notNull()
    .references(() => sources.id, { onDelete: "cascade" });

export const archives = pgTable("archives", {
  sourceId: sourceId().primaryKey(),
  /** Null where there is no archive to read, and `note` says why. */
  scope: jsonb().$type<ArchiveScope>(),
  note: text(),
  layout: jsonb().$type<Layout>(),
  shapes: jsonb().$type<Record<string, ShapeRecord>>().notNull().default({}),
  /** Whether the feed had the whole text of each post that was compared with its page. */
  feedIsWhole: boolean().notNull().default(true),
  /** The feed's digest when its posts were last queued. */
  feedDigest: text(),
  /** How many times its sitemaps and lists have been started on, and when next. */
  looks: integer().notNull().default(0),
  nextLook: moment().notNull(),
  /** When to go on with its queue. Null when that is empty. */
  resumeAt: moment(),
  hasSitemap: boolean().notNull().default(false),
  addresses: integer().notNull().default(0),
  posts: integer().notNull().default(0),
  requests: integer().notNull().default(0),
  /** Requests of this look that brought nothing. */
  wasted: integer().notNull().default(0),
  /** Requests in a row that the server failed. */
  failures: integer().notNull().default(0),
});

export const archivePages = pgTable(
  "archive_pages",
  {
    sourceId: sourceId(),
    key: text().notNull(),
    url: text().notNull(),
    /** A "page" may be a post. A "list" is read only for its links. */
    kind: text({ enum: ["page", "list", "sitemap", "feed"] }).notNull(),
    shape: text().notNull(),
    /** The lowest is read first. */
    rank: smallint().notNull(),
    /** How many pages in a row that brought nothing led here. */
    depth: smallint().notNull().default(0),
    /** Whether a sitemap or a list has shown it, as opposed to a feed or a link in a post. */
    listed: boolean().notNull().default(false),
    /** Whether a list has shown it, which a sitemap that is wrong or partial cannot stand in for. */
    linked: boolean().notNull().default(false),
    /** A "held" page waits, with its bytes, until the site's layout is known. */
    state: text({ enum: ["queued", "held", "post", "read", "skipped"] })
      .notNull()
      .default("queued"),
    reason: text(),
    attempts: smallint().notNull().default(0),
    lastmod: text(),
    /** That of the feed's entry when the page was queued. */
    fingerprint: text(),
    heldBytes: bytes(),
    heldType: text(),
  },
  (table) => [
    primaryKey({ columns: [table.sourceId, table.key] }),
    // By a hash, so that the first few pages come from all over the site.
    index("archive_queue")
      .on(table.sourceId, table.rank, sql`hashtext(key)`)
      .where(sql`state = 'queued'`),
    index("archive_held")
      .on(table.sourceId)
      .where(sql`state = 'held'`),
  ],
);

/** What all processes must agree on to be one guest at a host. */
export const archiveHosts = pgTable("archive_hosts", {
  host: text().primaryKey(),
  nextRequest: moment().notNull(),
  leasedUntil: moment(),
  leasedBy: integer(),
  robots: text(),
  robotsAt: moment(),
});

export type Archive = typeof archives.$inferSelect;
export type ArchivePage = typeof archivePages.$inferSelect;
