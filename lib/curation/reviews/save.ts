import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { content, reviews, users, type Review } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { refreshReviewDates } from "@/lib/index/content/review-dates";
import { recordAudit } from "@/lib/people/audit-log";
import { privileged, type Actor } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";
import { isoDay } from "@/lib/platform/time";
import { LEVELS } from "@/lib/platform/vocabulary";
import { field } from "@/lib/reading/typed-input";

const MAX_REVIEW_LENGTH = 10_000;

/** Without `userId` it is the caller's own review. */
const whichReview = z.object({ contentId: field.id, userId: field.optional(field.userId) });

const reviewInput = whichReview.extend({
  /** The revision that the form was filled in from: 0 for a new review. */
  revision: z.coerce.number().int().min(0).default(0),
  review: field.paragraphs(MAX_REVIEW_LENGTH),
  mustRead: field.flag,
  level: z.enum(LEVELS, "Choose who it is for."),
  published: field.flag,
  publishDate: field.optional(field.day),
});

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

export const saveReview = privileged("reviewer", reviewInput, (input, caller) =>
  writingContent(async (tx): Promise<Result> => {
    const slot = await reach(tx, caller.actor, input);
    if (!slot.ok) return slot;
    const { item, userId, existing } = slot.value;
    if (existing && existing.revision !== input.revision) {
      return fail("stale", "This review was saved from somewhere else after you opened it.");
    }
    const [author] = await tx.select({ name: users.name }).from(users).where(eq(users.id, userId));
    if (!author?.name) return fail("unnamed", "Choose a display name on your account page first.");

    const { now } = caller;
    const { review, mustRead, level, published } = input;
    const publishDate = publishDateOf(input, existing, now);
    const values = { review, mustRead, level, published, publishDate, updated: now };
    await tx
      .insert(reviews)
      .values({ ...values, contentId: item.id, userId, created: now })
      .onConflictDoUpdate({
        target: [reviews.contentId, reviews.userId],
        set: { ...values, revision: input.revision + 1 },
      });
    if (published) await keepOnTopic(tx, item.id);
    await refreshReviewDates(tx, item.id);
    const subject = { subject: item.title, path: `/content/${item.id}` };
    await recordAudit(
      tx,
      caller,
      published ? "review.publish" : "review.draft",
      subject,
      `By ${author.name}`,
    );
    return ok();
  }),
);

/** What a reviewer has vouched for, no later analysis may filter out. */
async function keepOnTopic(tx: Queryable, contentId: number): Promise<void> {
  const corrections = sql`${content.corrections} || '{"onTopic": true}'`;
  await tx
    .update(content)
    .set({ corrections })
    .where(and(eq(content.id, contentId), content.onTopic));
}

/** A form gives only a day, so the exact time is kept for as long as the day is. */
function publishDateOf(
  input: z.output<typeof reviewInput>,
  existing: Review | undefined,
  now: Date,
): Date | null {
  if (!input.publishDate) return input.published ? now : null;
  const day = isoDay(input.publishDate);
  return [existing?.publishDate, now].find((time) => time && isoDay(time) === day) ?? input.publishDate;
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
