import { sql } from "drizzle-orm";
import { customType, index, integer, pgTable, smallint, text } from "drizzle-orm/pg-core";
import { bytes, id, termList } from "./columns";
import { contentId } from "./content";
import { reviews } from "./reviews";

// Everything here is derived from content and reviews: see docs/search.md.

const bits = customType<{ data: string }>({ dataType: () => "bit varying" });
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
  /** How many posts were about it when they arrived, up to a limit. */
  uses: integer().notNull(),
});

/** What writes have left to be counted: see lib/index/content/backlog.ts. */
export const indexBacklog = pgTable("index_backlog", {
  posts: integer().array().notNull(),
  /** Their spellings, parted by commas, and what each adds to its word's uses. */
  words: text().notNull(),
  uses: smallint().notNull(),
  targets: text().array().notNull(),
});

/** How far each post is on its way through the model: see lib/index/meaning/queue.ts. */
export const searchEmbeddings = pgTable(
  "search_embeddings",
  {
    contentId: contentId().primaryKey(),
    stage: smallint().notNull().default(0),
    /** Of its words, so that a write which leaves them as they were does not have it embedded again. */
    digest: text(),
  },
  (table) => [
    index("search_embeddings_waiting")
      .on(table.stage, table.contentId.desc().nullsFirst())
      .where(sql`stage < 2`),
  ],
);

/** The vector of a stretch of a section's prose or, where that has no length, of its title and summary. */
export const searchPassages = pgTable(
  "search_passages",
  {
    id: id(),
    contentId: integer()
      .notNull()
      .references(() => searchEmbeddings.contentId, { onDelete: "cascade" }),
    section: smallint().notNull().default(0),
    start: integer().notNull(),
    length: smallint().notNull(),
    cell: integer().notNull(),
    signs: bits().notNull(),
    vector: bytes().notNull(),
  },
  (table) => [
    index("search_passages_by_post").on(table.contentId),
    // It holds all that a search reads of a cell.
    index("search_passages_by_cell").on(table.cell, table.id, table.contentId, table.signs),
  ],
);

/** Groups of passages that mean much the same: see lib/index/meaning/cells.ts. */
export const searchCells = pgTable("search_cells", { id: id(), centre: bits().notNull() });
