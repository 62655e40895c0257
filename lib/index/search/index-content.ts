import { eq, sql, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { reviews, searchDocuments, searchReviews, searchWords } from "@/db/schema";
import { queueForEmbedding } from "../meaning/queue";
import { termList } from "./term-list";
import type { SearchDocument } from "./text/document";
import { readField, termsIn } from "./text/field";
import { sequenceOf } from "./text/terms";

export { searchDocumentOf, type SearchDocument } from "./text/document";

/** Raise it with any change to how text becomes terms or weights, and stored posts are indexed again. */
export const INDEX_VERSION = 3;

interface Indexed {
  id: number;
  document: SearchDocument;
}

/** Adds these posts to the index, or replaces them there. Call it within `writingContent`. */
export async function indexContent(tx: Transaction, posts: Indexed[]): Promise<void> {
  if (posts.length === 0) return;
  const indexing = tx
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
    });
  const queueing = queueForEmbedding(posts.map(({ id }) => id));
  await tx.execute(sql`with noted as (${noteWords(posts)}), queued as (${queueing}) ${indexing.getSQL()}`);
}

/** A post that is in the index already adds its new words, and counts none of them again. */
function noteWords(posts: Indexed[]): SQL {
  const words = posts.flatMap(({ document }) => document.words);
  const owners = posts.flatMap(({ id, document }) => document.words.map(() => id));
  const indexed = sql`select content_id from ${searchDocuments} where ${among(
    searchDocuments.contentId,
    posts.map(({ id }) => id),
  )}`;
  return sql`
    insert into ${searchWords} (word, uses)
    select word, count(*) filter (where owner not in (${indexed}))
    from unnest(string_to_array(${words.join()}, ','), string_to_array(${owners.join()}, ',')::integer[]) as used (word, owner)
    group by word
    on conflict (word) do update set uses = ${searchWords.uses} + excluded.uses where excluded.uses > 0`;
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
