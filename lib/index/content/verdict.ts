import { lte, sql, type SQL } from "drizzle-orm";
import type { Moment } from "@/db/prepared";
import { content, reviews, sources } from "@/db/schema";
import type { Verdict } from "@/lib/platform/verdicts";
import { reviewIsPublished, visible } from "./visible";

/** What to read instead of an item. */
export interface Replacement {
  id: number;
  title: string;
  url: string;
}

const warnings = (now: Moment): SQL =>
  sql`from ${reviews} where ${reviews.verdict} <> 'recommended' and ${reviewIsPublished(now)}`;

/** A published review calls it outdated or not recommended. One warning outweighs any praise. */
export function isWarnedAgainst(now: Moment): SQL {
  return sql`(${content.id} in (select ${reviews.contentId} ${warnings(now)}))`;
}

/** Every list of picks asks this of its items. */
export function mayBePromoted(now: Moment): SQL {
  return sql`(not ${isWarnedAgainst(now)})`;
}

function latestWarning(column: SQL, now: Moment): SQL {
  return sql`(select ${column} ${warnings(now)} and ${reviews.contentId} = ${content.id} and ${column} is not null
    order by ${reviews.publishDate} desc, ${reviews.id} desc limit 1)`;
}

/** The latest warning if there is one, and null for an item with no published review. */
export function verdictOf(now: Moment): SQL<Verdict | null> {
  return sql`case when ${lte(content.reviewedFrom, now)}
    then coalesce(${latestWarning(sql`${reviews.verdict}`, now)}, 'recommended') end`;
}

/** Null unless readers may see the item with this id, and no review warns against it in turn. */
export function replacementWithId(id: SQL, now: Moment): SQL<Replacement | null> {
  // In two steps, because `id` speaks of the outer query's `content`, which the inner one hides.
  return sql`(select found.item from (select ${id} as id) wanted, lateral (
    select json_build_object('id', ${content.id}, 'title', ${content.title}, 'url', ${content.url}) as item
    from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
    where ${content.id} = wanted.id and ${visible(now)} and ${mayBePromoted(now)}) found)`;
}

export function replacementOf(now: Moment): SQL<Replacement | null> {
  return sql`case when ${lte(content.reviewedFrom, now)}
    then ${replacementWithId(latestWarning(sql`${reviews.replacementId}`, now), now)} end`;
}
