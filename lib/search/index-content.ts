import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { reviews, searchDocuments, searchReviews, searchWords } from "@/db/schema";
import { readField, type SearchDocument } from "@/lib/analysis/search/document";
import { sequenceOf } from "@/lib/analysis/search/terms";
import { termList } from "./term-list";

export { searchDocumentOf, type SearchDocument } from "@/lib/analysis/search/document";

/** Raise it with any change to how text becomes terms or weights, and stored posts are indexed again. */
export const INDEX_VERSION = 2;

interface Indexed {
  id: number;
  document: SearchDocument;
}

/** Adds these posts to the index, or replaces them there. Call it within `writingContent`. */
export async function indexContent(tx: Transaction, posts: Indexed[]): Promise<void> {
  if (posts.length === 0) return;
  const ids = posts.map(({ id }) => id);
  const replaced = await tx
    .delete(searchDocuments)
    .where(among(searchDocuments.contentId, ids))
    .returning({ id: searchDocuments.contentId });
  await tx.insert(searchDocuments).values(
    posts.map(({ id, document: { terms, weights, sequence } }) => ({
      contentId: id,

      terms: termList(terms),
      weights,
      sequence,
    })),
  );
  await noteWords(tx, posts, new Set(replaced.map(({ id }) => id)));
}

async function noteWords(tx: Transaction, posts: Indexed[], counted: Set<number>): Promise<void> {
  const uses = new Map<string, number>();
  for (const { id, document } of posts) {
    for (const word of document.words) uses.set(word, (uses.get(word) ?? 0) + (counted.has(id) ? 0 : 1));
  }
  await tx.execute(sql`
    insert into ${searchWords} (word, uses)
    select * from unnest(${sql.param([...uses.keys()])}::text[], ${sql.param([...uses.values()])}::integer[])
    on conflict (word) do update set uses = ${searchWords.uses} + excluded.uses where excluded.uses > 0`);
}

/** Call it after a review of this content is saved or moved. A deleted review takes its row with it. */
export async function indexReviews(tx: Transaction, contentId: number): Promise<void> {
  const written = await tx
    .select({ id: reviews.id, text: reviews.review })
    .from(reviews)
    .where(eq(reviews.contentId, contentId));
  if (written.length === 0) return;
  const rows = written.map(({ id, text }) => {
    const { counts, words } = readField(text);
    return { reviewId: id, terms: [...counts.keys()], sequence: sequenceOf(words) };
  });
  await tx
    .insert(searchReviews)
    .values(rows)
    .onConflictDoUpdate({
      target: searchReviews.reviewId,
      set: { terms: sql`excluded.terms`, sequence: sql`excluded.sequence` },
    });
}
