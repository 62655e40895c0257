import { boolean, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { REPORT_REASONS, REQUEST_KINDS } from "@/lib/platform/vocabulary";
import { users } from "./accounts";
import { id, moment } from "./columns";
import { content, contentId } from "./content";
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
    /** What was at the address when it was sent. Null where Cairn did not look. */
    found: text({ enum: ["feed", "site", "manual", "nothing", "no_such_host"] }),
    /** The same in a sentence, with the cause if there was nothing to read. */
    finding: text(),
    decidedAt: moment(),
    decisionReason: text(),
  },
  (table) => [index().on(table.sourceId)],
);

/** What a suggester has asked for on their private page. An admin decides, since they need not be the author. */
export const sourceRequests = pgTable(
  "source_requests",
  {
    id: id(),
    suggestionId: integer()
      .notNull()
      .references(() => suggestions.id, { onDelete: "cascade" }),
    kind: text({ enum: REQUEST_KINDS }).notNull(),
    /** The post to show. */
    contentId: integer().references(() => content.id, { onDelete: "cascade" }),
    /** The source's corrected title and address. */
    title: text(),
    url: text(),
    details: text().notNull(),
    createdAt: moment().notNull(),
    decidedAt: moment(),
    granted: boolean(),
    /** The admin's words. */
    answer: text(),
  },
  (table) => [index().on(table.suggestionId), index().on(table.contentId)],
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

export type Report = typeof reports.$inferSelect;
export type SourceRequest = typeof sourceRequests.$inferSelect;
export type Suggestion = typeof suggestions.$inferSelect;
