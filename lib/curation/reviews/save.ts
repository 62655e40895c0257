import { and, eq, sql } from "drizzle-orm";
import type { z } from "zod";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { content, reviews, users, type Review } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { refreshReviewDates } from "@/lib/index/content/review-dates";
import { recordAudit } from "@/lib/people/audit-log";
import { describeChanges } from "@/lib/people/edits";
import { privileged, type Actor, type Permitted } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";
import { VERDICT_LABELS } from "@/lib/platform/verdicts";
import { publishDateOf, reviewInput, whichReview, type ReviewInput } from "./input";
import { closeNominations } from "./nominations";
import { isShown } from "./published";
import { chooseReplacement, type ChosenReplacement } from "./replacement";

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

export interface SavedReview extends Pick<Review, "contentId" | "published" | "publishDate"> {
  /** Whether readers can see the item, and so the review. */
  isShown: boolean;
  successor: ChosenReplacement["successor"];
}

export const saveReview = privileged("reviewer", reviewInput, async (input, caller) => {
  // Asked first too, so that no link is added for a review that cannot be saved.
  const slot = await slotToWrite(db(), input, caller.actor);
  const replacement = slot.ok ? await chooseReplacement(input, caller) : slot;
  return replacement.ok
    ? writingContent((tx) => writeReview(tx, input, replacement.value, caller))
    : replacement;
});

async function slotToWrite(
  tx: Queryable,
  input: ReviewInput,
  actor: Actor,
): Promise<Result<Slot & { name: string }>> {
  const slot = await reach(tx, actor, input);
  if (!slot.ok) return slot;
  const { userId, existing } = slot.value;
  if (existing && existing.revision !== input.revision) {
    // Having been shown the newer version, the reviewer may replace it.
    const { review, verdict, level, mustRead, revision } = existing;
    const newer = `${mustRead ? "Must-read" : VERDICT_LABELS[verdict]}, ${level}\n\n${review}`;
    const stale = fail("stale", "This review was saved from somewhere else after you opened it.");
    return { ...stale, resend: { newer, revision: String(revision) } };
  }
  const [author] = await tx.select({ name: users.name }).from(users).where(eq(users.id, userId));
  if (!author?.name) return fail("unnamed", "Choose a display name on your account page first.");
  return ok({ ...slot.value, name: author.name });
}

async function writeReview(
  tx: Transaction,
  input: ReviewInput,
  { columns, successor }: ChosenReplacement,
  caller: Permitted,
): Promise<Result<SavedReview>> {
  const slot = await slotToWrite(tx, input, caller.actor);
  if (!slot.ok) return slot;
  const { item, userId, existing, name } = slot.value;
  const { now } = caller;
  const { review, verdict, mustRead, level, published } = input;
  const publishDate = publishDateOf(input, existing, now);
  const said = { review, verdict, mustRead, level, ...columns };
  const isRewritten =
    existing &&
    (existing.editedByAdmin || describeChanges(existing, said) !== "" || (published && !existing.published));
  const editedByAdmin = userId !== caller.actor.id && Boolean(isRewritten);
  const values = { ...said, published, publishDate, editedByAdmin, updated: now };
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
  const changes = existing && describeChanges(existing, { ...said, published, publishDate });
  const detail = `By ${name}: ${changes || VERDICT_LABELS[verdict].toLowerCase()}`;
  await recordAudit(tx, caller, published ? "review.publish" : "review.draft", subject, detail);
  return ok({
    contentId: item.id,
    published,
    publishDate,
    successor,
    isShown: await isShown(item.id, now, tx),
  });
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
    await recordAudit(
      tx,
      caller,
      "review.delete",
      { subject: item.title, path: `/content/${item.id}` },
      describeChanges(existing, { review: "" }),
    );
    return ok();
  }),
);
