import { z } from "zod";
import type { Review } from "@/db/schema";
import { isNestedTooDeeply, TOO_DEEP } from "@/lib/platform/markdown-limits";
import { isoDay } from "@/lib/platform/time";
import { isWarning, VERDICTS } from "@/lib/platform/verdicts";
import { LEVELS } from "@/lib/platform/vocabulary";
import { field } from "@/lib/reading/typed-input";

const MAX_REVIEW_LENGTH = 10_000;

/** Without `userId` it is the caller's own review. */
export const whichReview = z.object({ contentId: field.id, userId: field.optional(field.userId) });

export const reviewInput = whichReview
  .extend({
    /** The revision that the form was filled in from: 0 for a new review. */
    revision: z.coerce.number().int().min(0).default(0),
    review: field
      .paragraphs(MAX_REVIEW_LENGTH)
      .refine((text) => text.length > MAX_REVIEW_LENGTH || !isNestedTooDeeply(text), TOO_DEEP),
    verdict: z.enum(VERDICTS, "Choose a verdict.").default("recommended"),
    /** A link, or an item's id. */
    replacement: field.line(2000),
    /** For a page that Cairn cannot read. */
    replacementTitle: field.optional(field.line(300)),
    mustRead: field.flag,
    level: z.enum(LEVELS, "Choose who it is for."),
    published: field.flag,
    publishDate: field.optional(field.day),
  })
  .refine(({ verdict, mustRead }) => !(isWarning(verdict) && mustRead), {
    path: ["mustRead"],
    message: "Only what you recommend can be a must-read.",
  })
  .refine(({ verdict, published, review }) => !(isWarning(verdict) && published) || review !== "", {
    path: ["review"],
    message: "Say why, for its readers and its author.",
  });

export type ReviewInput = z.output<typeof reviewInput>;

/** A form gives only a day, so the exact time is kept for as long as the day is. */
export function publishDateOf(input: ReviewInput, existing: Review | undefined, now: Date): Date | null {
  if (!input.publishDate) return input.published ? now : null;
  const day = isoDay(input.publishDate);
  const before = existing?.publishDate;
  if (!before || isoDay(before) !== day) return isoDay(now) === day ? now : input.publishDate;
  // A change of mind is news, and feeds go by this date.
  const isNews = input.verdict !== existing.verdict || (input.mustRead && !existing.mustRead);
  return isNews && input.published && before < now ? now : before;
}
