import { boolean, index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { LEVELS } from "@/lib/platform/vocabulary";
import { users } from "./accounts";
import { id, moment } from "./columns";
import { contentId } from "./content";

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
    level: text({ enum: LEVELS }).notNull(),
    published: boolean().notNull(),
    publishDate: moment(),
    /** Raised by each save, so that a stale tab is noticed. */
    revision: integer().notNull().default(1),
    created: moment().notNull(),
    updated: moment().notNull(),
  },
  (table) => [unique().on(table.contentId, table.userId), index().on(table.publishDate)],
);

export type Review = typeof reviews.$inferSelect;
