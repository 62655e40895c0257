import { boolean, index, integer, jsonb, pgTable, smallint, text } from "drizzle-orm/pg-core";
import { KINDS, SOURCE_TYPES } from "@/lib/platform/vocabulary";
import { id, moment } from "./columns";

/** What an admin accepts by releasing a held source. */
export interface HeldChange {
  url: string;
  servedFrom: string;
  postSites: string[];
  feedTitle?: string;
  spamTitles?: string[];
}

export const sources = pgTable(
  "sources",
  {
    id: id(),
    slug: text().notNull().unique(),
    title: text().notNull(),
    url: text().notNull(),
    urlKey: text().notNull().unique(),
    siteUrl: text(),
    siteKey: text(),
    type: text({ enum: SOURCE_TYPES }).notNull(),
    /** The kind of its content, where an entry does not show its own. */
    kind: text({ enum: KINDS }).notNull().default("article"),
    /** Whether off-topic posts are filtered out. */
    scope: text({ enum: ["filter", "everything"] }).notNull(),
    /** Carries other people's posts. */
    aggregator: boolean().notNull().default(false),
    /** How it came to be here. */
    origin: text({ enum: ["starter", "suggestion", "admin", "pyvideo"] }).notNull(),
    /** Never public. */
    contact: text(),
    createdAt: moment().notNull(),

    status: text({ enum: ["pending", "approved", "declined"] }).notNull(),
    /** An inactive source is neither fetched nor shown. */
    active: boolean().notNull(),
    /** A paused source is shown but not fetched. */
    paused: boolean().notNull().default(false),
    /** Whether its pages are read, as well as its feed. */
    readsArchive: boolean().notNull().default(true),

    lastChecked: moment(),
    /** No fetch before this: backoff, or the server's own wish. */
    nextFetch: moment(),
    leasedUntil: moment(),
    /** The Postgres backend that took the lease: see lib/intake/fetching/lease.ts. */
    leasedBy: integer(),
    etag: text(),
    lastModified: text(),
    /** Of the feed as last stored, for servers that send no validators. */
    digest: text(),
    /** When it was last read whole, whatever the validators and the digest said. */
    readAt: moment(),
    /** What the feed last gave as its title and its home page. An admin may have chosen others. */
    feedTitle: text(),
    feedSiteUrl: text(),
    ttlMinutes: integer(),
    /** Tries left at its back catalogue: none once that is in. */
    backfillsLeft: smallint().notNull().default(3),
    /** The site that answered last time. Null until a fetch has succeeded. */
    servedFrom: text(),
    /** The sites that its posts are known to be on. */
    postSites: text().array(),
    /** Titles that looked like spam, and that an admin has let through. */
    acceptedTitles: text().array(),
    failures: integer().notNull().default(0),
    failingSince: moment(),
    lastError: text(),
    /** Why nothing more is published from it until an admin has looked. */
    holdReason: text(),
    heldChange: jsonb().$type<HeldChange>(),
  },
  (table) => [index().on(table.siteKey), index().on(table.title)],
);

/** Addresses that a source has left, so that it is still known by them. */
export const sourceAliases = pgTable("source_aliases", {
  urlKey: text().primaryKey(),
  sourceId: integer()
    .notNull()
    .references(() => sources.id, { onDelete: "cascade" }),
});

export type Source = typeof sources.$inferSelect;
