import { and, desc, eq, sql, type SQL } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { among } from "@/db/operators";
import { content, reviews, sources, users } from "@/db/schema";
import { replacementWithId, reviewByline, type Replacement } from "@/lib/index/content/verdict";
import { reviewIsPublished, hasPage, visible } from "@/lib/index/content/visible";
import type { Verdict } from "@/lib/platform/verdicts";
import type { Level } from "@/lib/platform/vocabulary";
import { reviewerSlugs } from "./reviewers";

export const REVIEWS_PER_PAGE = 25;

export interface PublishedReview {
  id: number;
  reviewer: string;
  /** Their page is /reviewers/<slug>. */
  reviewerSlug: string;
  /** Markdown. */
  text: string;
  verdict: Verdict;
  replacement: Replacement | null;
  mustRead: boolean;
  level: Level;
  published: Date;
  content: { id: number; title: string; url: string };
}

interface Selection {
  /** Only this item's reviews, which outlive its link. */
  contentId?: number;
  /** Only this reviewer's, likewise. */
  userId?: string;
  /** Only those that come after this review. */
  after?: number;
}

/** One page, the latest first. */
export function publishedReviews(
  { contentId, userId, after }: Selection,
  now: Date,
): Promise<PublishedReview[]> {
  const older = sql`(${reviews.publishDate}, ${reviews.id}) < (select publish_date, id from ${reviews} where id = ${after})`;
  const which = and(
    contentId || userId ? hasPage(now) : visible(now),
    contentId ? eq(content.id, contentId) : undefined,
    userId ? eq(users.id, userId) : undefined,
    after ? older : undefined,
  );
  return selectReviews(which, now, REVIEWS_PER_PAGE);
}

/** Every published review of these items, the latest first. Callers choose ids that readers may see. */
export async function reviewsOf(contentIds: number[], now: Date): Promise<PublishedReview[]> {
  return contentIds.length > 0 ? selectReviews(among(content.id, contentIds), now) : [];
}

async function selectReviews(which: SQL | undefined, now: Date, limit?: number): Promise<PublishedReview[]> {
  const all = db()
    .select({
      id: reviews.id,
      userId: users.id,
      reviewer: reviewByline,
      text: reviews.review,
      verdict: reviews.verdict,
      replacement: replacementWithId(sql`${reviews.replacementId}`, now),
      mustRead: reviews.mustRead,
      level: reviews.level,
      published: sql`${reviews.publishDate}`.mapWith(reviews.publishDate),
      content: { id: content.id, title: content.title, url: content.url },
    })
    .from(reviews)
    .innerJoin(users, eq(users.id, reviews.userId))
    .innerJoin(content, eq(content.id, reviews.contentId))
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(reviewIsPublished(now), which))
    .orderBy(desc(reviews.publishDate), desc(reviews.id));
  const rows = await (limit ? all.limit(limit) : all);
  const slugs = rows.length > 0 ? await reviewerSlugs() : undefined;
  return rows.map(({ userId, ...review }) => ({ ...review, reviewerSlug: slugs?.get(userId)?.slug ?? "" }));
}

/** Whether readers can open an item's page, which is where its reviews are. */
export async function isShown(contentId: number, now: Date, from: Queryable = db()): Promise<boolean> {
  const rows = await from
    .select({ id: content.id })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(eq(content.id, contentId), hasPage(now)));
  return rows.length > 0;
}
