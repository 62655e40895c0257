import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, primaryKey, text, unique } from "drizzle-orm/pg-core";
import type { DocumentedName } from "@/lib/reading/manuals/types";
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

export type Manual = typeof manuals.$inferSelect;
