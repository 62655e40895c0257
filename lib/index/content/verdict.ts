import { lte, sql, type SQL } from "drizzle-orm";
import type { Moment } from "@/db/prepared";
import { content, reviews, sources, users } from "@/db/schema";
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

const LONGEST_CHAIN = 10;

/** The item with this id or, where a review warns against it in turn, what that says to read. Null if readers can see none. */
export function replacementWithId(id: SQL, now: Moment): SQL<Replacement | null> {
  // In two steps, because `id` speaks of the outer query's `content`, which the inner ones hide.
  return sql`(select found.item from (select ${id} as id) wanted, lateral (
    with recursive chain (id, step) as (
      select wanted.id, 1 where wanted.id is not null
      union all
      select ${latestWarning(sql`${reviews.replacementId}`, now)}, step + 1
      from chain join ${content} on ${content.id} = chain.id where step < ${sql.raw(String(LONGEST_CHAIN))})
    select json_build_object('id', ${content.id}, 'title', ${content.title}, 'url', ${content.url}) as item
    from chain join ${content} on ${content.id} = chain.id join ${sources} on ${sources.id} = ${content.sourceId}
    where ${visible(now)} and ${mayBePromoted(now)} limit 1) found)`;
}

export function replacementOf(now: Moment): SQL<Replacement | null> {
  return sql`case when ${lte(content.reviewedFrom, now)}
    then ${replacementWithId(latestWarning(sql`${reviews.replacementId}`, now), now)} end`;
}

/** For a query that joins `reviews` to `users`. An admin's words must not pass for the reviewer's. */
export const reviewByline = sql<string>`(${users.name} || case when ${reviews.editedByAdmin} then ' (edited by an admin)' else '' end)`;
