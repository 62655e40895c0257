import { and, eq, gt, lte, or, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { sourceIsShown } from "@/lib/index/content/visible";
import { settings } from "@/lib/platform/settings";
import { DAY, earlier } from "@/lib/platform/time";

/** A scheduler's run takes only this many, so that an import's links are not all checked in one minute. */
export const LINKS_PER_RUN = 2_000;
export const LINKS_PER_HOST = 50;
const PAGE = 20_000;

export interface DueLink {
  id: number;
  host: string;
}

export const linkHost = sql<string>`split_part(translate(${content.urlKey}, '?#', '//'), '/', 1)`;

export function recheckInterval(): number {
  return settings().CAIRN_RECHECK_DAYS * DAY;
}

/** For a query that joins `content` to `sources`. */
export function wantsCheck(now: Date, all = false): SQL | undefined {
  const isStale = and(content.active, lte(content.lastChecked, earlier(now, recheckInterval())));
  const isDue = or(isStale, lte(content.nextCheck, now));
  return and(sourceIsShown, sql`${content.linkVerdict} is distinct from 'dead'`, all ? undefined : isDue);
}

/** A scheduler's share of what is due: second tries first, then the longest unchecked, and each host in turn. */
export function nextLinks(now: Date): Promise<DueLink[]> {
  const order = sql`${content.nextCheck} nulls last, ${content.lastChecked}`;
  const ranked = db()
    .select({
      id: content.id,
      host: sql<string>`${linkHost}`.as("host"),
      turn: sql<number>`row_number() over (partition by ${linkHost} order by ${order})`.as("turn"),
    })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(wantsCheck(now))
    .as("ranked");
  return db()
    .select({ id: ranked.id, host: ranked.host })
    .from(ranked)
    .where(lte(ranked.turn, LINKS_PER_HOST))
    .orderBy(sql`${ranked.turn}`)
    .limit(LINKS_PER_RUN);
}

/** Everything that is due, a page at a time. `left` counts that page and those after it. */
export async function* allLinks(
  now: Date,
  all?: boolean,
): AsyncGenerator<{ links: DueLink[]; left: number }> {
  for (let after = 0; ;) {
    const links = await db()
      .select({ id: content.id, host: linkHost, left: sql`count(*) over ()`.mapWith(Number) })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(wantsCheck(now, all), gt(content.id, after)))
      .orderBy(content.id)
      .limit(PAGE);
    const last = links.at(-1);
    if (!last) return;
    yield { links, left: last.left };
    after = last.id;
  }
}
