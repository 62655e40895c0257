import { bigint, boolean, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { moment } from "./columns";
import { sources } from "./sources";

export const fetchHistory = pgTable(
  "fetch_history",
  {
    // Not the usual id: at a row per source per hour, an integer would run out.
    id: bigint({ mode: "number" }).primaryKey().generatedByDefaultAsIdentity(),
    sourceId: integer()
      .notNull()
      .references(() => sources.id, { onDelete: "cascade" }),
    at: moment().notNull(),
    ok: boolean().notNull(),
    message: text().notNull(),
  },
  (table) => [index().on(table.sourceId, table.id)],
);

export const jobRuns = pgTable("job_runs", {
  name: text().primaryKey(),
  startedAt: moment().notNull(),
  finishedAt: moment(),
  summary: text(),
  error: text(),
});
