import { and, gt, inArray, isNull } from "drizzle-orm";
import { z } from "zod";
import { db, type Transaction } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { reviews, users } from "@/db/schema";
import { lockContent } from "@/lib/index/content/lock";
import { refreshReviewDates } from "@/lib/index/content/review-dates";
import { closeAccount } from "@/lib/people/accounts/people";
import { privileged } from "@/lib/people/permissions";
import { ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";

/** Gives how many of their reviews were scheduled, and are drafts now. */
export const removePerson = privileged("admin", z.object({ email: field.email }), ({ email }, caller) =>
  exclusively("accounts", async (tx): Promise<Result<number>> => {
    const closed = await closeAccount(tx, caller, email);
    return closed.ok ? ok(await unscheduleReviews(tx, caller.now)) : closed;
  }),
);

/** What a removed member had published stays, but nothing more appears in their name. */
export async function unscheduleReviews(tx: Transaction, now: Date): Promise<number> {
  await lockContent(tx);
  const removed = db().select({ id: users.id }).from(users).where(isNull(users.role));
  const scheduled = await tx
    .update(reviews)
    .set({ published: false })
    .where(and(reviews.published, gt(reviews.publishDate, now), inArray(reviews.userId, removed)))
    .returning({ contentId: reviews.contentId });
  for (const { contentId } of scheduled) await refreshReviewDates(tx, contentId);
  return scheduled.length;
}
