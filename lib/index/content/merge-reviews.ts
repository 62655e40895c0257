import { and, eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { reviews, reviewSkips, users, type Content, type Review } from "@/db/schema";
import { aboutContent, CAIRN, recordAudit } from "@/lib/people/audit-log";
import { queueMail } from "@/lib/people/mail/queue";

/** A reviewer has one review of a post, so where they reviewed both rows, the two become one. */
export async function moveReviews(tx: Transaction, keep: Content, drop: Content, now: Date): Promise<void> {
  const isShown = ({ published, publishDate }: Review): boolean =>
    published && publishDate !== null && publishDate <= now;
  const kept = await tx.select().from(reviews).where(eq(reviews.contentId, keep.id));

  for (const moving of await tx.select().from(reviews).where(eq(reviews.contentId, drop.id))) {
    const staying = kept.find(({ userId }) => userId === moving.userId);
    if (!staying) continue;
    if (isShown(staying) === isShown(moving)) {
      await tx
        .update(reviews)
        .set(joined(staying, moving, isShown(moving)))
        .where(eq(reviews.id, staying.id));
      await tx.delete(reviews).where(eq(reviews.id, moving.id));
    } else {
      await handBack(tx, isShown(moving) ? staying : moving, keep, now);
    }
  }
  await tx.update(reviews).set({ contentId: keep.id }).where(eq(reviews.contentId, drop.id));
  await moveReplacements(tx, keep, drop);
  await moveSkips(tx, keep, drop);
}

async function moveReplacements(tx: Transaction, keep: Content, drop: Content): Promise<void> {
  await tx.update(reviews).set({ replacementId: keep.id }).where(eq(reviews.replacementId, drop.id));
  const replacesItself = and(eq(reviews.contentId, keep.id), eq(reviews.replacementId, keep.id));
  await tx.update(reviews).set({ replacementId: null }).where(replacesItself);
}

async function moveSkips(tx: Transaction, keep: Content, drop: Content): Promise<void> {
  for (const skip of await tx.select().from(reviewSkips).where(eq(reviewSkips.contentId, drop.id))) {
    await tx
      .insert(reviewSkips)
      .values({ ...skip, contentId: keep.id })
      .onConflictDoNothing();
  }
}

export function joinedText(first: string, second: string): string {
  return [...new Set([first, second])].filter(Boolean).join("\n\n");
}

function joined(a: Review, b: Review, areShown: boolean): Partial<Review> {
  const [newer, older] = a.updated >= b.updated ? [a, b] : [b, a];
  const dates = [a, b].flatMap(({ publishDate }) => publishDate?.getTime() ?? []);
  // Nothing may show sooner than its writer meant.
  const date = areShown ? Math.min(...dates) : Math.max(...dates);
  return {
    review: joinedText(newer.review, older.review),
    mustRead: (a.mustRead || b.mustRead) && newer.verdict === "recommended",
    verdict: newer.verdict,
    replacementId: newer.replacementId,
    level: newer.level,
    published: a.published && b.published,
    publishDate: dates.length > 0 ? new Date(date) : null,
    revision: a.revision + 1,
    updated: newer.updated,
  };
}

/**
 * Joining a draft to a published review would either publish the one or withdraw the other. The
 * draft goes back to its writer instead, with a copy in the audit log.
 */
async function handBack(tx: Transaction, draft: Review, post: Content, now: Date): Promise<void> {
  await tx.delete(reviews).where(eq(reviews.id, draft.id));
  await recordAudit(tx, { actor: CAIRN, now }, "review.return", aboutContent(post), draft.review);
  const [writer] = await tx.select({ email: users.email }).from(users).where(eq(users.id, draft.userId));
  const body = `Two entries that you reviewed are the same article, “${post.title}”, and have been merged. Your published review stands. This was your unpublished one:\n\n${draft.review}\n`;
  if (writer) await queueMail(tx, writer.email, { subject: `Your draft review of ${post.title}`, body }, now);
}
