import { boolean, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { textList } from "./columns";

export const topics = pgTable("topics", {
  slug: text().primaryKey(),
  name: text().notNull(),
  description: text().notNull(),
  aliases: textList(),
  /** A merged topic keeps its row, so that its address redirects and seeding does not bring it back. */
  mergedInto: text(),
  /** Touched by an admin, so seeding leaves it alone. */
  edited: boolean().notNull().default(false),
});

export const packages = pgTable("packages", {
  /** As PyPI normalises it. */
  name: text().primaryKey(),
  summary: text().notNull(),
  purpose: text().notNull(),
  docs: text().notNull(),
  imports: textList(),
  aliases: textList(),
  /** Null in a row from before the column, until `completePackages` fills it. */
  ambiguousNames: text().array(),
  /** Set once it is abandoned or absorbed. */
  useInstead: text(),
  edited: boolean().notNull().default(false),
});

export const releases = pgTable(
  "releases",
  {
    project: text({ enum: ["django", "python"] }).notNull(),
    version: text().notNull(),
    /** YYYY-MM-DD, or YYYY-MM while only the month is known. */
    released: text().notNull(),
    endOfSupport: text(),
    lts: boolean().notNull().default(false),
    python: textList(),
    edited: boolean().notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.project, table.version] })],
);

export type Release = typeof releases.$inferSelect;
