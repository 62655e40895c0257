import { eq, sql, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { prepared, type Moment } from "@/db/prepared";
import { content, contentAliases, contentLinks, sources } from "@/db/schema";
import { addressKey } from "@/lib/reading/addresses";
import { PRECEDENCE } from "../content/source-precedence";
import { visible } from "../content/visible";

const VERSIONED_DOCS = /^(https?:\/\/docs\.djangoproject\.com)\/[\w-]+\/[\w.]+\//;

/** A link to a section of a post, or to any version of a page of Django's manual, cites that page. */
export function targetKey(link: string): string {
  return addressKey(link.replace(/#.*/, "").replace(VERSIONED_DOCS, "$1/en/stable/"));
}

/** Gives the targets that are no longer linked to. */
const replaceLinks = prepared<{ ids: number[]; from: number[]; to: string[] }, { key: string }>(
  (value) => sql`
    with links as (select * from unnest(${value("from")}::integer[], ${value("to")}::text[])),
      added as (insert into ${contentLinks} (content_id, target_key) select * from links on conflict do nothing)
    delete from ${contentLinks}
    where content_id = any(${value("ids")}::integer[]) and (content_id, target_key) not in (select * from links)
    returning target_key as key`,
);

/** Replaces what these posts link to, and gives the keys of the targets whose counts that may change. */
export async function recordLinks(
  tx: Transaction,
  posts: { id: number; links: string[] }[],
): Promise<string[]> {
  const ids = posts.map(({ id }) => id);
  const links = posts.flatMap(({ id, links }) =>
    [...new Set(links.map(targetKey))].map((key) => ({ id, key })),
  );
  const dropped = await replaceLinks(
    { ids, from: links.map(({ id }) => id), to: links.map(({ key }) => key) },
    tx,
  );
  return [...new Set([...links, ...dropped].map(({ key }) => key))];
}

/** Of the posts with these ids, and of those at these keys. */
export async function recountCitations(tx: Transaction, ids: SQL, keys: SQL, now: Date): Promise<void> {
  await tx.execute(recounting(sql`${ids} union ${targetsOf(keys)}`, now));
}

/** Call it when posts come into view or go out of it, since only visible posts cite. */
export async function recountCitedBy(tx: Transaction, citing: SQL, now: Date): Promise<void> {
  const keys = tx
    .select({ key: contentLinks.targetKey })
    .from(contentLinks)
    .innerJoin(content, eq(content.id, contentLinks.contentId))
    .where(citing);
  await tx.execute(recounting(targetsOf(sql`${keys}`), now));
}

/** Catches what no write announces, such as a citing post whose date has come. */
export async function recountAllCitations(tx: Transaction, now: Date): Promise<void> {
  const linked = targetsOf(sql`select ${contentLinks.targetKey} from ${contentLinks}`);
  await tx.execute(recounting(sql`select id from ${content} where cited_by > 0 union ${linked}`, now));
}

function targetsOf(keys: SQL): SQL {
  return sql`select id from ${content} where url_key = any(array(${keys}))
    union select content_id from ${contentAliases} where url_key = any(array(${keys}))`;
}

/** The `from` and `where` of the visible posts, of other publishers, that link to an outer query's `cited`. */
export function citingPosts(now: Moment): SQL {
  // `offset 0` holds the planner to this order. While tables grow faster than their statistics, as in a
  // first fetch, it may otherwise read every post for each one that it counts.
  return sql`
    from (select * from ${contentLinks} where target_key = any(
      array(select url_key from ${contentAliases} where content_id = cited.id) || cited.url_key) offset 0) ${contentLinks}
    cross join lateral (select * from ${content} where id = ${contentLinks.contentId} offset 0) ${content}
    cross join lateral (select * from ${sources} where id = ${content.sourceId} offset 0) ${sources}
    where ${visible(now)}
      and ${content.sourceId} <> cited.source_id
      and (${sources.siteKey} = (select site_key from ${sources} own where own.id = cited.source_id)) is not true
      and ${content.precedence} <> ${PRECEDENCE.copy}`;
}

function recounting(ids: SQL, now: Moment): SQL {
  const citers = sql`select count(distinct ${content.sourceId}) ${citingPosts(now)}`;
  return sql`
    with counts as materialized (
      select cited.id, (${citers}) as cited_by from ${content} cited where cited.id = any(array(${ids}))
    )
    update ${content} set cited_by = counts.cited_by
    from counts where ${content.id} = counts.id and ${content.citedBy} <> counts.cited_by`;
}
