import { and, eq, sql } from "drizzle-orm";
import type { z } from "zod";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { content, reviews, users, type Review } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { refreshReviewDates } from "@/lib/index/content/review-dates";
import { recordAudit } from "@/lib/people/audit-log";
import { privileged, type Actor, type Permitted } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { isWarning, VERDICT_LABELS } from "@/lib/platform/verdicts";
import { findOrAddItem } from "../pasted/find-item";
import { publishDateOf, reviewInput, whichReview, type ReviewInput } from "./input";
import { closeNominations } from "./nominations";

interface Slot {
  item: { id: number; title: string };
  userId: string;
  existing: Review | undefined;
}

/** Reviewers reach their own reviews, and admins anyone's. */
async function reach(
  tx: Queryable,
  actor: Actor,
  wanted: z.output<typeof whichReview>,
): Promise<Result<Slot>> {
  const userId = wanted.userId ?? actor.id;
  const isOwn = userId === actor.id;
  if (!userId) return fail("forbidden", "A review needs an account to stand under.");
  if (!isOwn && actor.role !== "admin")
    return fail("forbidden", "Only an admin can change another's review.");
  const [found] = await tx
    .select({ item: { id: content.id, title: content.title }, existing: reviews })
    .from(content)
    .leftJoin(reviews, and(eq(reviews.contentId, content.id), eq(reviews.userId, userId)))
    .where(eq(content.id, wanted.contentId));
  if (!found) return fail("not_found", "That item is no longer in the index.");
  if (!found.existing && !isOwn) return fail("not_found", "That review no longer exists.");
  return ok({ item: found.item, userId, existing: found.existing ?? undefined });
}

export const findReview = privileged("reviewer", whichReview, async (wanted, { actor }) => {
  const slot = await reach(db(), actor, wanted);
  return slot.ok ? ok(slot.value.existing ?? null) : slot;
});

export const saveReview = privileged("reviewer", reviewInput, async (input, caller) => {
  const replacement = await findReplacement(input, caller);
  if (!replacement.ok) return replacement;
  return writingContent((tx) => writeReview(tx, input, replacement.value, caller));
});

async function findReplacement(input: ReviewInput, caller: Permitted): Promise<Result<number | null>> {
  if (!isWarning(input.verdict) || !input.replacement) return ok(null);
  const found = await findOrAddItem(caller, input.replacement);
  if (!found.ok) return failField("replacement", found.message);
  if (found.value.id === input.contentId) return failField("replacement", "That is the item under review.");
  if (!found.value.listed)
    return failField("replacement", "Readers cannot see that item: it is hidden, off topic or dead.");
  return ok(found.value.id);
}

async function writeReview(
  tx: Transaction,
  input: ReviewInput,
  replacementId: number | null,
  caller: Permitted,
): Promise<Result> {
  const slot = await reach(tx, caller.actor, input);
  if (!slot.ok) return slot;
  const { item, userId, existing } = slot.value;
  if (existing && existing.revision !== input.revision) {
    return fail("stale", "This review was saved from somewhere else after you opened it.");
  }
  const [author] = await tx.select({ name: users.name }).from(users).where(eq(users.id, userId));
  if (!author?.name) return fail("unnamed", "Choose a display name on your account page first.");

  const { now } = caller;
  const { review, verdict, mustRead, level, published } = input;
  const publishDate = publishDateOf(input, existing, now);
  const values = { review, verdict, replacementId, mustRead, level, published, publishDate, updated: now };
  await tx
    .insert(reviews)
    .values({ ...values, contentId: item.id, userId, created: now })
    .onConflictDoUpdate({
      target: [reviews.contentId, reviews.userId],
      set: { ...values, revision: input.revision + 1 },
    });
  if (published) {
    await keepOnTopic(tx, item.id);
    await closeNominations(tx, item.id, now);
  }
  await refreshReviewDates(tx, item.id);
  const subject = { subject: item.title, path: `/content/${item.id}` };
  const detail = `By ${author.name}: ${VERDICT_LABELS[verdict].toLowerCase()}`;
  await recordAudit(tx, caller, published ? "review.publish" : "review.draft", subject, detail);
  return ok();
}

/** What a reviewer has vouched for, no later analysis may filter out. */
async function keepOnTopic(tx: Queryable, contentId: number): Promise<void> {
  const corrections = sql`${content.corrections} || '{"onTopic": true}'`;
  await tx
    .update(content)
    .set({ corrections })
    .where(and(eq(content.id, contentId), content.onTopic));
}

export const deleteReview = privileged("reviewer", whichReview, (wanted, caller) =>
  writingContent(async (tx): Promise<Result> => {
    const slot = await reach(tx, caller.actor, wanted);
    if (!slot.ok) return slot;
    const { item, existing } = slot.value;
    if (!existing) return fail("not_found", "That review no longer exists.");
    await tx.delete(reviews).where(eq(reviews.id, existing.id));
    await refreshReviewDates(tx, item.id);
    await recordAudit(tx, caller, "review.delete", { subject: item.title, path: `/content/${item.id}` });
    return ok();
  }),
);
