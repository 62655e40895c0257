import { and, desc, eq, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, reviews, sources, users } from "@/db/schema";
import { reviewIsPublished, hasPage, visible } from "@/lib/index/content/visible";
import type { Level } from "@/lib/platform/vocabulary";

export const REVIEWS_PER_PAGE = 25;

export interface PublishedReview {
  id: number;
  reviewer: string;
  /** Markdown. */
  text: string;
  mustRead: boolean;
  level: Level;
  published: Date;
  content: { id: number; title: string; url: string };
}

interface Selection {
  /** Only this item's reviews, which outlive its link. */
  contentId?: number;
  /** Only those that come after this review. */
  after?: number;
}

/** The latest first. */
export function publishedReviews({ contentId, after }: Selection, now: Date): Promise<PublishedReview[]> {
  const older = sql`(${reviews.publishDate}, ${reviews.id}) < (select publish_date, id from ${reviews} where id = ${after})`;
  return db()
    .select({
      id: reviews.id,
      reviewer: sql<string>`${users.name}`,
      text: reviews.review,
      mustRead: reviews.mustRead,
      level: reviews.level,
      published: sql`${reviews.publishDate}`.mapWith(reviews.publishDate),
      content: { id: content.id, title: content.title, url: content.url },
    })
    .from(reviews)
    .innerJoin(users, eq(users.id, reviews.userId))
    .innerJoin(content, eq(content.id, reviews.contentId))
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(
      and(
        reviewIsPublished(now),
        contentId ? and(eq(content.id, contentId), hasPage(now)) : visible(now),
        after ? older : undefined,
      ),
    )
    .orderBy(desc(reviews.publishDate), desc(reviews.id))
    .limit(REVIEWS_PER_PAGE);
}
