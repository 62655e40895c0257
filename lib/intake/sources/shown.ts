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

/** A source that stands for one suggested link gives that link away, so it goes when its post does. */
function isListed(now: Date): SQL {
  const hasPost = sql`exists (select from ${content} where ${content.sourceId} = ${sources.id} and ${hasPage(now)})`;
  return sql`${sourceIsShown} and (${type} <> 'manual' or ${origin} <> 'suggestion' or ${hasPost})`;
}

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
    .where(and(isListed(now), which));
}

/** By slug, which is also the cursor. */
export async function shownSources(
  { after, limit, ofKind }: { after?: string; limit: number; ofKind?: Source["kind"] },
  now: Date,
): Promise<{ items: CountedSource[]; next: string | null }> {
  const which = and(after ? sql`${slug} > ${after}` : undefined, ofKind ? eq(kind, ofKind) : undefined);
  const rows = await countedSources(which, now)
    .orderBy(slug)
    .limit(limit + 1);
  return { items: rows.slice(0, limit), next: rows.length > limit ? (rows[limit - 1]?.slug ?? null) : null };
}

export async function shownSource(wanted: string, now: Date): Promise<CountedSource | undefined> {
  return (await countedSources(eq(slug, wanted), now))[0];
}

export function allShownSources(now: Date): Promise<ShownSource[]> {
  return db().select(shownColumns).from(sources).where(isListed(now)).orderBy(slug);
}
