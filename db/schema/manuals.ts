import { sql } from "drizzle-orm";
import {
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  smallint,
  text,
  unique,
} from "drizzle-orm/pg-core";
import type { Inventory } from "@/lib/reading/manuals/inventory";
import type { DocumentedName, DraftPage } from "@/lib/reading/manuals/types";
import { bytes, id, moment, textList } from "./columns";

/** The documentation of Django or of a package. Its sections are searched, and are in no list or feed. */
export const manuals = pgTable(
  "manuals",
  {
    id: id(),
    package: text().notNull(),
    release: text(),
    /** What its pages' paths are relative to. */
    url: text().notNull(),
    /** When its sections were last stored, if they have been. */
    readAt: moment(),
    /** Raised when its sections or their vectors change, so that each running site loads it again. */
    revision: integer().notNull().default(0),

    /** The approved address of its site or its zip. Null for one that came from a file, which is not read again. */
    readFrom: text(),
    /** One of Django's that Cairn chose itself, and removes when its release is too old. */
    automatic: boolean().notNull().default(false),
    nextRead: moment(),
    etag: text(),
    lastModified: text(),
    /** Reads in a row that failed. */
    failures: integer().notNull().default(0),
    lastError: text(),
  },
  (table) => [unique().on(table.package, table.release).nullsNotDistinct()],
);

/** Stored and embedded once, however many releases have it. */
export const manualSections = pgTable(
  "manual_sections",
  {
    id: id(),
    digest: text().notNull().unique(),
    /** From the page's title down to its own. */
    headings: textList(),
    prose: text().notNull(),
    code: textList(),
    /** Those of its passages, end to end, once it has been through the model. */
    vectors: bytes(),
  },
  (table) => [
    index("manual_sections_waiting")
      .on(table.id)
      .where(sql`vectors is null`),
  ],
);

/** Where a section stands in a manual. */
export const manualPlaces = pgTable(
  "manual_places",
  {
    manualId: integer()
      .notNull()
      .references(() => manuals.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    sectionId: integer()
      .notNull()
      .references(() => manualSections.id),
    path: text().notNull(),
    anchor: text(),
    names: jsonb().$type<DocumentedName[]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.manualId, table.position] }), index().on(table.sectionId)],
);

/** A reading of a manual's site that is under way. Its pages are stored together at the end. It is not backed up. */
export const manualCrawls = pgTable("manual_crawls", {
  id: id(),
  manualId: integer()
    .notNull()
    .unique()
    .references(() => manuals.id, { onDelete: "cascade" }),
  /** The folder that is read, once the front page has shown it. */
  root: text(),
  /** Where the front page says that the site was built, and in what language. A page that differs is another edition's. */
  edition: text(),
  isManual: boolean().notNull().default(false),
  inventory: jsonb().$type<Inventory>(),
  bytes: integer().notNull().default(0),
});

export const manualQueue = pgTable(
  "manual_queue",
  {
    id: id(),
    crawlId: integer()
      .notNull()
      .references(() => manualCrawls.id, { onDelete: "cascade" }),
    key: text().notNull(),
    url: text().notNull(),
    kind: text({ enum: ["home", "inventory", "sitemap", "search", "page"] }).notNull(),
    state: text({ enum: ["queued", "done", "failed"] })
      .notNull()
      .default("queued"),
    attempts: smallint().notNull().default(0),
    page: jsonb().$type<DraftPage>(),
  },
  (table) => [unique().on(table.crawlId, table.key)],
);

export type ManualCrawl = typeof manualCrawls.$inferSelect;
export type QueuedAddress = typeof manualQueue.$inferSelect;
export type Manual = typeof manuals.$inferSelect;
