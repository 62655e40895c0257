import { desc, eq, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { fetchHistory } from "@/db/schema";

const FETCHES_KEPT = 20;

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

export async function pruneFetchHistory(): Promise<number> {
  const { count } = await db().execute(sql`
    delete from ${fetchHistory} where id in (
      select id from (
        select id, row_number() over (partition by source_id order by id desc) as age from ${fetchHistory}
      ) ranked where age > ${FETCHES_KEPT})`);
  return count;
}
