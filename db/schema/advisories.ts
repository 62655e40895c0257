// What Cairn copies daily about Python's packages. None of it is backed up.
import { boolean, index, integer, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import type { Span } from "@/lib/reading/advisories/affected";
import { moment, textList } from "./columns";

/** One flaw in one package. */
export const advisories = pgTable(
  "advisories",
  {
    package: text().notNull(),
    /** The name that Cairn first knew it by. Feeds use it, so a new record of an old flaw is not news. */
    firstName: text().notNull(),
    id: text().notNull(),
    aliases: textList(),
    summary: text().notNull(),
    published: moment(),
    spans: jsonb().$type<Span[]>().notNull(),
  },
  (table) => [index().on(table.package)],
);

/** A single row: how old the advisories are, and when to ask for them again. */
export const advisoryLoads = pgTable("advisory_loads", {
  only: boolean().primaryKey().default(true),
  /** When they were last loaded, or found unchanged. */
  loadedAt: moment(),
  newestRecord: moment(),
  /** The address that the rest is about. */
  url: text(),
  etag: text(),
  lastModified: text(),
  /** Also the lease: a job moves it on before it tries. */
  nextAttempt: moment(),
  failures: integer().notNull().default(0),
  lastError: text(),
});

/** The newest release of a package in Cairn's table, as the package index gave it. */
export const packageReleases = pgTable("package_releases", {
  name: text().primaryKey(),
  /** Null until the index has given one. */
  version: text(),
  released: moment(),
  django: textList(),
  /** Also the lease. */
  nextAttempt: moment().notNull(),
  lastError: text(),
});

export type AdvisoryLoad = typeof advisoryLoads.$inferSelect;
