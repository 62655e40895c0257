import { customType, index, integer, pgTable } from "drizzle-orm/pg-core";
import { termList } from "./columns";
import { contentId } from "./content";
import { reviews } from "./reviews";

// Everything here is derived from content and reviews: see docs/search.md.

const bytes = customType<{ data: Uint8Array }>({ dataType: () => "bytea" });
/** Ordered by bytes, so that a prefix is a range of the index whatever the database's locale. */
const bytewiseText = customType<{ data: string }>({ dataType: () => 'text collate "C"' });

/** A post as search sees it. The columns are those of `SearchDocument`. */
export const searchDocuments = pgTable(
  "search_documents",
  {
    contentId: contentId().primaryKey(),

    terms: termList(),
    weights: bytes().notNull(),
    sequence: bytes().notNull(),
  },
  // A longer pending list makes storing cheaper, but every search reads it from end to end.
  (table) => [index("search_by_term").using("gin", table.terms).with({ gin_pending_list_limit: 8192 })],
);

/** Drafts are here too: whether a review counts is decided when searching. */
export const searchReviews = pgTable(
  "search_reviews",
  {
    reviewId: integer()
      .primaryKey()
      .references(() => reviews.id, { onDelete: "cascade" }),
    terms: termList(),
    sequence: bytes().notNull(),
  },
  (table) => [index("search_reviews_by_term").using("gin", table.terms).with({ fastupdate: false })],
);

/** Words to offer as corrections and completions, once a visible post is found to have them. */
export const searchWords = pgTable("search_words", {
  word: bytewiseText().primaryKey(),
  /** How many posts were about it when they arrived. */
  uses: integer().notNull(),
});
