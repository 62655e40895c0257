import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { REPORT_REASONS } from "@/lib/platform/vocabulary";
import { users } from "./accounts";
import { id, moment } from "./columns";
import { contentId } from "./content";
import { sources } from "./sources";

export const suggestions = pgTable(
  "suggestions",
  {
    id: id(),
    sourceId: integer()
      .notNull()
      .references(() => sources.id, { onDelete: "cascade" }),
    /** The secret in the suggester's status link. */
    token: text().notNull().unique(),
    url: text().notNull(),
    title: text().notNull(),
    contact: text(),
    reason: text().notNull(),
    createdAt: moment().notNull(),
    decidedAt: moment(),
    decisionReason: text(),
  },
  (table) => [index().on(table.sourceId)],
);

export const reports = pgTable(
  "reports",
  {
    id: id(),
    contentId: contentId(),
    reason: text({ enum: REPORT_REASONS }).notNull(),
    details: text().notNull(),
    contact: text(),
    createdAt: moment().notNull(),
    closedAt: moment(),
  },
  (table) => [index().on(table.contentId)],
);

export const auditLog = pgTable("audit_log", {
  id: id(),
  at: moment().notNull(),
  /** Null for the command line and for jobs. */
  actorId: uuid().references(() => users.id),
  actorName: text().notNull(),
  action: text().notNull(),
  /** Words and a path rather than a key, so that the record outlives its subject. */
  subject: text().notNull(),
  path: text(),
  detail: text(),
});
