import { sql } from "drizzle-orm";
import { boolean, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { id, moment } from "./columns";
import { sources } from "./sources";

export const outbox = pgTable(
  "outbox",
  {
    id: id(),
    messageId: text().notNull().unique(),
    recipient: text().notNull(),
    subject: text().notNull(),
    body: text().notNull(),
    /** Holds a sign-in link, so its body is dropped once sent. */
    secret: boolean().notNull().default(false),
    /** Set on mail that holds a source's contact, so that it goes when they do. */
    sourceId: integer().references(() => sources.id, { onDelete: "cascade" }),
    createdAt: moment().notNull(),
    /** Also the lease: a sender moves it on before it tries. */
    nextAttempt: moment().notNull(),
    attempts: integer().notNull().default(0),
    lastError: text(),
    sentAt: moment(),
    /** When the server refused it for good. Only an admin sends it again. */
    refusedAt: moment(),
  },
  (table) => [
    index("outbox_due")
      .on(table.nextAttempt)
      .where(sql`sent_at is null`),
  ],
);

export const rateLimits = pgTable("rate_limits", {
  key: text().primaryKey(),
  count: integer().notNull(),
  resetsAt: moment().notNull(),
});

/** What every instance must agree on: generated secrets, and whether the starter data went in. */
export const installation = pgTable("installation", {
  key: text().primaryKey(),
  value: text().notNull(),
});
