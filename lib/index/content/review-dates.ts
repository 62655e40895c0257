import { eq, sql, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { content, reviews } from "@/db/schema";
import { indexReviews } from "../terms/store";

/** Call it, within `writingContent`, after any change to an item's reviews. */
export async function refreshReviewDates(tx: Transaction, contentId: number): Promise<void> {
  const firstPublished = (which: SQL): SQL =>
    sql`(select min(publish_date) from ${reviews} where content_id = ${contentId} and published and ${which})`;
  await tx
    .update(content)
    .set({ reviewedFrom: firstPublished(sql`true`), mustReadFrom: firstPublished(sql`must_read`) })
    .where(eq(content.id, contentId));
  await indexReviews(tx, contentId);
}
