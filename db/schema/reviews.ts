import { sql } from "drizzle-orm";
import { boolean, index, integer, pgTable, primaryKey, text, unique, uuid } from "drizzle-orm/pg-core";
import { VERDICTS } from "@/lib/platform/verdicts";
import { LEVELS } from "@/lib/platform/vocabulary";
import { users } from "./accounts";
import { id, moment } from "./columns";
import { content, contentId } from "./content";

export const reviews = pgTable(
  "reviews",
  {
    id: id(),
    contentId: contentId(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** Markdown. */
    review: text().notNull(),
    mustRead: boolean().notNull(),
    verdict: text({ enum: VERDICTS }).notNull().default("recommended"),
    /** What to read instead, when the verdict is a warning. */
    replacementId: integer().references(() => content.id, { onDelete: "set null" }),
    /** A draft's replacement that Cairn lacks. It is added when the review is published. */
    replacementUrl: text(),
    replacementTitle: text(),
    /** An admin has changed what it says, and its reviewer has not saved it since. */
    editedByAdmin: boolean().notNull().default(false),
    level: text({ enum: LEVELS }).notNull(),
    published: boolean().notNull(),
    publishDate: moment(),
    /** Raised by each save, so that a stale tab is noticed. */
    revision: integer().notNull().default(1),
    created: moment().notNull(),
    updated: moment().notNull(),
  },
  (table) => [
    unique().on(table.contentId, table.userId),
    index().on(table.publishDate),
    index("reviews_warnings")
      .on(table.contentId)
      .where(sql`verdict <> 'recommended'`),
    index("reviews_replacements")
      .on(table.replacementId)
      .where(sql`replacement_id is not null`),
  ],
);

/** What a reviewer has passed over, which their shortlists then leave out. */
export const reviewSkips = pgTable(
  "review_skips",
  {
    userId: uuid()
      .notNull()
      .references(() => users.id),
    contentId: contentId(),
    skippedAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.contentId] }), index().on(table.contentId)],
);

export type Review = typeof reviews.$inferSelect;
