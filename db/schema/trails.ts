import { boolean, index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { LEVELS } from "@/lib/platform/vocabulary";
import { users } from "./accounts";
import { id, moment } from "./columns";
import { contentId } from "./content";

export const trails = pgTable("trails", {
  id: id(),
  slug: text().notNull().unique(),
  title: text().notNull(),
  goal: text().notNull(),
  level: text({ enum: LEVELS }).notNull(),
  /** Null for a starter trail, which admins look after. */
  ownerId: uuid().references(() => users.id),
  published: boolean().notNull().default(false),
  updated: moment().notNull(),
});

export const trailSteps = pgTable(
  "trail_steps",
  {
    trailId: integer()
      .notNull()
      .references(() => trails.id, { onDelete: "cascade" }),
    contentId: contentId(),
    position: integer().notNull(),
    note: text().notNull(),
    /** The trouble that the owner was last told of, so that they hear of each once. */
    reportedTrouble: text(),
  },
  (table) => [primaryKey({ columns: [table.trailId, table.contentId] }), index().on(table.contentId)],
);

export type Trail = typeof trails.$inferSelect;
