import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { reviews, searchDocuments, searchReviews } from "@/db/schema";
import { termList } from "./term-list";
import type { SearchDocument } from "./document";
import { readField, termsIn } from "@/lib/analysis/text/field";
import { sequenceOf } from "@/lib/analysis/text/terms";

/** Raise it with any change to how text becomes terms or weights, and stored posts are indexed again. */
export const INDEX_VERSION = 4;

interface Indexed {
  id: number;
  document: SearchDocument;
}

/** Adds these posts to the index, or replaces those that have changed. Call it within `writingContent`. */
export async function writeDocuments(tx: Transaction, posts: Indexed[]): Promise<void> {
  if (posts.length === 0) return;
  // Written out, since Drizzle takes longer to build an insert of many rows than Postgres to run it.
  const rows = posts.map(({ id, document: { terms, weights, sequence } }) => {
    return sql`(${id}, ${termList(terms)}, ${weights}, ${sequence})`;
  });
  await tx.execute(sql`
    insert into ${searchDocuments} (content_id, terms, weights, sequence) values ${sql.join(rows, sql`, `)}
    on conflict (content_id) do update set terms = excluded.terms, weights = excluded.weights, sequence = excluded.sequence
    where ${searchDocuments} <> excluded`);
}

/** Call it after a review of this content is saved or moved. A deleted review takes its row with it. */
export async function indexReviews(tx: Transaction, contentId: number): Promise<void> {
  const written = await tx
    .select({ id: reviews.id, text: reviews.review })
    .from(reviews)
    .where(eq(reviews.contentId, contentId));
  if (written.length === 0) return;
  const rows = written.map(({ id, text }) => {
    const field = readField(text);
    return { reviewId: id, terms: termsIn(field), sequence: sequenceOf(field.words) };
  });
  await tx
    .insert(searchReviews)
    .values(rows)
    .onConflictDoUpdate({
      target: searchReviews.reviewId,
      set: { terms: sql`excluded.terms`, sequence: sql`excluded.sequence` },
    });
}
