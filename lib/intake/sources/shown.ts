import { and, eq, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources, type Source } from "@/db/schema";
import { sourceTitle } from "@/lib/index/content/source-title";
import { hasPage, sourceIsShown, visible } from "@/lib/index/content/visible";

/** Counting stops here, so that a page of sources costs the same however large they grow. */
export const MOST_COUNTED = 500;

/** A source as readers see it. Nothing private may be added here. */
export type ShownSource = Pick<Source, "slug" | "title" | "url" | "siteUrl" | "type" | "kind" | "origin">;

export interface CountedSource extends ShownSource {
  posts: number;
  latest: Date | null;
}

const { slug, url, siteUrl, type, kind, origin } = sources;
const shownColumns = { slug, title: sourceTitle, url, siteUrl, type, kind, origin };

const ownPosts = sql`select from ${content} where ${content.sourceId} = ${sources.id}`;

/** A source with nothing to show is in no list that readers see. */
const isListed = (now: Date): SQL => sql`${sourceIsShown} and exists (${ownPosts} and ${visible(now)})`;

/** A manual source may stand for one link and give it away, so its page goes when its last post's does. */
function hasOwnPage(now: Date): SQL {
  return sql`${sourceIsShown} and (${type} <> 'manual' or exists (${ownPosts} and ${hasPage(now)}))`;
}

const standsForOneLink = sql`(${origin} = 'suggestion' or exists (${ownPosts} and ${content.urlKey} = ${sources.urlKey}))`;

function countedSources(which: SQL | undefined, now: Date) {
  const own = sql`from ${content} where ${content.sourceId} = ${sources.id} and ${visible(now)}`;
  return db()
    .select({
      ...shownColumns,
      posts: sql<number>`(select count(*)::int from (select ${own} limit ${MOST_COUNTED}) counted)`,
      latest:
        sql`(select ${content.posted} ${own} and not ${content.undated} order by 1 desc limit 1)`.mapWith(
          content.posted,
        ),
    })
    .from(sources)
    .where(which);
}

interface Wanted {
  after?: string;
  limit: number;
  ofKind?: Source["kind"];
  /** Also those with nothing to show, but for any whose address is that of a hidden post. */
  withEmpty?: boolean;
}

/** By slug, which is also the cursor. */
export async function shownSources(
  { after, limit, ofKind, withEmpty }: Wanted,
  now: Date,
): Promise<{ items: CountedSource[]; next: string | null }> {
  const which = and(
    withEmpty ? sql`(${hasOwnPage(now)} or (${sourceIsShown} and not ${standsForOneLink}))` : isListed(now),
    after ? sql`${slug} > ${after}` : undefined,
    ofKind ? eq(kind, ofKind) : undefined,
  );
  const rows = await countedSources(which, now)
    .orderBy(slug)
    .limit(limit + 1);
  return { items: rows.slice(0, limit), next: rows.length > limit ? (rows[limit - 1]?.slug ?? null) : null };
}

export async function shownSource(wanted: string, now: Date): Promise<CountedSource | undefined> {
  return (await countedSources(and(eq(slug, wanted), hasOwnPage(now)), now))[0];
}

export function allShownSources(now: Date): Promise<ShownSource[]> {
  return db().select(shownColumns).from(sources).where(isListed(now)).orderBy(slug);
}

/** For a feed reader: those that are listed, and those that have yet to be read for the first time. */
export function feedsToFollow(now: Date): Promise<ShownSource[]> {
  const isUnread = sql`${sourceIsShown} and ${sources.lastChecked} is null and ${sources.failures} = 0`;
  return db()
    .select(shownColumns)
    .from(sources)
    .where(and(eq(type, "feed"), sql`(${isListed(now)} or ${isUnread})`))
    .orderBy(slug);
}
