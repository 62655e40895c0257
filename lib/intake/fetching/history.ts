import { and, desc, eq, lte, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, fetchHistory } from "@/db/schema";

const FETCHES_KEPT = 20;
const RECENT_POSTS = 10;

export interface PastFetch {
  at: Date;
  ok: boolean;
  message: string;
}

/** Newest first. */
export function recentFetches(sourceId: number): Promise<PastFetch[]> {
  const { at, ok, message } = fetchHistory;
  return db()
    .select({ at, ok, message })
    .from(fetchHistory)
    .where(eq(fetchHistory.sourceId, sourceId))
    .orderBy(desc(fetchHistory.id))
    .limit(FETCHES_KEPT);
}

export async function recentPostDates(sourceId: number, now: Date): Promise<Date[]> {
  const posts = await db()
    .select({ posted: content.posted })
    .from(content)
    .where(and(eq(content.sourceId, sourceId), lte(content.posted, now)))
    .orderBy(desc(content.posted))
    .limit(RECENT_POSTS);
  return posts.map(({ posted }) => posted);
}

export async function pruneFetchHistory(): Promise<number> {
  const { count } = await db().execute(sql`
    delete from ${fetchHistory} where id in (
      select id from (
        select id, row_number() over (partition by source_id order by id desc) as age from ${fetchHistory}
      ) ranked where age > ${FETCHES_KEPT})`);
  return count;
}
