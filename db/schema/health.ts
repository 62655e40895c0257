import { pgTable, text } from "drizzle-orm/pg-core";
import { moment } from "./columns";

export const jobRuns = pgTable("job_runs", {
  name: text().primaryKey(),
  startedAt: moment().notNull(),
  finishedAt: moment(),
  summary: text(),
  error: text(),
});
