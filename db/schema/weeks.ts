import { index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { WEEK_CHOICES } from "@/lib/platform/vocabulary";
import { users } from "./accounts";
import { moment } from "./columns";
import { contentId } from "./content";

/** What reviewers have picked for a week's issue, or left out of it. A pick may be older than its week. */
export const weekChoices = pgTable(
  "week_choices",
  {
    weekStart: moment().notNull(),
    contentId: contentId(),
    choice: text({ enum: WEEK_CHOICES }).notNull(),
    /** The reviewer's line on a pick, in Markdown. */
    note: text().notNull(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** Picks stand in the order in which they were made. */
    created: moment().notNull(),
    updated: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.weekStart, table.contentId] }), index().on(table.contentId)],
);
