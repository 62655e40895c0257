import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, reviews } from "@/db/schema";
import { reviewsOf, type PublishedReview } from "@/lib/curation/reviews/published";
import { loadItems, type Item, type View } from "@/lib/index/content/item";
import { reviewIsPublished } from "@/lib/index/content/visible";
import { conditionsOf, WITH_SOURCE } from "@/lib/search/lists/conditions";
import { readCursor, writeCursor } from "@/lib/search/cursor";
import { DEFAULT_LIMIT, type Filters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { readPlaces } from "@/lib/search/lists/order";
import { ok, type Result } from "@/lib/platform/result";

export interface FeedEntry extends Item {
  /** The latest first. */
  reviews: PublishedReview[];
  /** When it became news to this feed. Null for an undated post. */
  date: Date | null;
}

export interface FeedEntries {
  items: FeedEntry[];
  next: string | null;
}

/** One page of a feed. In a feed of reviews or must-reads the news is the review, however old the post. */
export async function feedEntries(filters: Filters, view: View): Promise<Result<FeedEntries>> {
  const { q, sort = "newest", reviewed, must_read } = filters;
  const isOfReviews = reviewed || must_read;
  const find = isOfReviews && !q && sort === "newest" ? latestReviewed : findContent;
  const found = await find(filters, view);
  if (!found.ok) return found;
  const reviewedIds = found.value.items.filter(({ verdict }) => verdict).map(({ id }) => id);
  const published = await reviewsOf(reviewedIds, view.now);
  const items = found.value.items.map((item) => {
    const own = published.filter((review) => review.content.id === item.id);
    const news = isOfReviews ? own.find((review) => review.mustRead || !must_read) : undefined;
    return { ...item, reviews: own, date: news?.published ?? (item.undated ? null : item.posted) };
  });
  return ok({ items, next: found.value.next });
}

async function latestReviewed(
  filters: Filters,
  view: View,
): Promise<Result<{ items: Item[]; next: string | null }>> {
  const { limit = DEFAULT_LIMIT, must_read } = filters;
  const cursor = readCursor(filters.cursor, "reviewed");
  if (!cursor.ok) return cursor;
  const after = cursor.value && [new Date(cursor.value.posted).toISOString(), cursor.value.id];
  const latest = sql`max(${reviews.publishDate})`;
  const places = await readPlaces(
    db(),
    sql`select 0 as rank, (extract(epoch from ${latest}) * 1000)::float8 as posted, ${content.id}
      from ${WITH_SOURCE} join ${reviews} on ${reviews.contentId} = ${content.id}
      where ${conditionsOf(filters, view)} and ${reviewIsPublished(view.now)} and ${must_read ? reviews.mustRead : sql`true`}
      group by ${content.id} ${after && sql`having (${latest}, ${content.id}) < ${after}`}
      order by ${latest} desc, ${content.id} desc limit ${limit + 1}`,
  );
  const last = places[limit - 1];
  return ok({
    items: await loadItems(
      places.slice(0, limit).map(({ id }) => id),
      view,
    ),
    next: last && places.length > limit ? writeCursor({ list: "reviewed", ...last }) : null,
  });
}
