import { boolean, index, integer, pgTable, primaryKey, smallint, text } from "drizzle-orm/pg-core";
import { id, moment } from "./columns";
import { sources } from "./sources";

export const authors = pgTable("authors", {
  id: id(),
  slug: text().notNull().unique(),
  name: text().notNull(),
  /** An admin chose the name, so no feed's spelling replaces it. */
  edited: boolean().notNull().default(false),
  /** They have no page, and their name is no link. */
  hidden: boolean().notNull().default(false),
});

const authorId = () => integer().references(() => authors.id, { onDelete: "cascade" });

/** The `nameKey` of each name that an author goes by. Where namesakes share one, it means the first of them. */
export const authorNames = pgTable(
  "author_names",
  { key: text().notNull(), authorId: authorId().notNull() },
  (table) => [primaryKey({ columns: [table.key, table.authorId] }), index().on(table.authorId)],
);

/** Every slug that an author has had, today's included. */
export const authorSlugs = pgTable(
  "author_slugs",
  { slug: text().primaryKey(), authorId: authorId().notNull() },
  (table) => [index().on(table.authorId)],
);

/**
 * Each name in each byline of a source, and whose it is. Posts find theirs by source and byline, so a blog's
 * thousandth post adds no row, and no fetch has a reason to change one.
 */
export const credits = pgTable(
  "credits",
  {
    sourceId: integer()
      .notNull()
      .references(() => sources.id, { onDelete: "cascade" }),
    /** A post's `author`. It, `name` and `key` are empty for the posts that name nobody. */
    byline: text().notNull(),
    position: smallint().notNull(),
    name: text().notNull(),
    /** The name's `nameKey`. Within a source, one key is one author. */
    key: text().notNull(),
    /** Null for what is not a full name, until an admin says whose it is. */
    authorId: integer().references(() => authors.id),
  },
  (table) => [
    primaryKey({ columns: [table.sourceId, table.byline, table.position] }),
    index().on(table.authorId),
  ],
);

/** Someone has asked for an author's page to go. The row goes once an admin has decided. */
export const pageRequests = pgTable("page_requests", {
  id: id(),
  authorId: authorId().notNull(),
  contact: text().notNull(),
  details: text().notNull(),
  createdAt: moment().notNull(),
});

export type Author = typeof authors.$inferSelect;
export type Credit = typeof credits.$inferSelect;
