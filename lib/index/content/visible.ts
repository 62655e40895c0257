import { and, lte, sql, type SQL } from "drizzle-orm";
import type { Moment } from "@/db/prepared";
import { content, reviews, sources } from "@/db/schema";

/** The `hiddenReason` of a post that only its page gave, once that page may no longer be used. */
export const PAGE_WITHDRAWN = "Its archive is turned off, or its page is closed to robots.";

export const sourceIsShown: SQL = sql`(${sources.status} = 'approved' and ${sources.active})`;

/** The one definition of "visible", for a query that joins `content` to `sources`. */
export function visible(now: Moment): SQL {
  return sql`(${sourceIsShown} and ${content.listed} and ${lte(content.posted, now)})`;
}

/** Visible but for its link. Such an item keeps its own page, so that its reviews keep their worth. */
export function hasPage(now: Moment): SQL {
  return sql`(${sourceIsShown} and ${content.onTopic} and ${content.hiddenReason} is null and ${lte(content.posted, now)})`;
}

export function reviewIsPublished(now: Moment): SQL {
  return sql`${and(reviews.published, lte(reviews.publishDate, now))}`;
}
