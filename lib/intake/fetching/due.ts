import { and, eq, isNull, lte, not, or, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { sources } from "@/db/schema";
import { sourceIsShown } from "@/lib/index/content/visible";
import { settings } from "@/lib/platform/settings";
import { earlier, HOUR } from "@/lib/platform/time";

export interface DueSource {
  id: number;
  host: string;
}

/** The shortest time between two fetches of a feed. */
export function fetchInterval(): number {
  return (settings().CAIRN_FETCH_HOURS ?? 1) * HOUR;
}

export const isFetchable = and(
  eq(sources.type, "feed"),
  sourceIsShown,
  not(sources.paused),
  isNull(sources.holdReason),
);

export function isDue(now: Date): SQL | undefined {
  return and(
    or(isNull(sources.lastChecked), lte(sources.lastChecked, earlier(now, fetchInterval()))),
    or(isNull(sources.nextFetch), lte(sources.nextFetch, now)),
  );
}

/** Longest waiting first. */
export async function dueSources(
  now: Date,
  { all, ids }: { all?: boolean; ids?: number[] } = {},
): Promise<DueSource[]> {
  const rows = await db()
    .select({ id: sources.id, url: sources.url })
    .from(sources)
    .where(and(isFetchable, all ? undefined : isDue(now), ids && among(sources.id, ids)))
    .orderBy(sql`${sources.lastChecked} nulls first`, sources.id);
  return rows.map(({ id, url }) => ({ id, host: new URL(url).host }));
}
