import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { reviews, searchDocuments, searchReviews } from "@/db/schema";
import { termList } from "./term-list";
import type { SearchDocument } from "./document";
import { readField, termsIn } from "@/lib/analysis/text/field";
import { sequenceOf } from "@/lib/analysis/text/terms";
import { noteWords } from "./spellings";

/** Raise it with any change to how text becomes terms or weights, and stored posts are indexed again. */
export const INDEX_VERSION = 4;

interface Indexed {
  id: number;
  document: SearchDocument;
}

/** Adds these posts to the index, or replaces them there. Call it within `writingContent`. */
export async function indexContent(tx: Transaction, posts: Indexed[]): Promise<void> {
  // In this order, since words are counted only for posts that are not in the index yet.
  await Promise.all([noteWords(tx, posts), writeDocuments(tx, posts)]);
}

/** The same, but for their spellings. */
export async function writeDocuments(tx: Transaction, posts: Indexed[]): Promise<void> {
  if (posts.length === 0) return;
  await tx
    .insert(searchDocuments)
    .values(
      posts.map(({ id, document: { terms, weights, sequence } }) => ({
        contentId: id,
        terms: termList(terms),
        weights,
        sequence,
      })),
    )
    .onConflictDoUpdate({
      target: searchDocuments.contentId,
      set: { terms: sql`excluded.terms`, weights: sql`excluded.weights`, sequence: sql`excluded.sequence` },
      setWhere: sql`${searchDocuments} <> excluded`,
    });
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
