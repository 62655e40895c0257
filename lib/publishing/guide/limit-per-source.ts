import { and, desc, eq, notInArray, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import type { View } from "@/lib/index/content/item";
import { mayBePromoted } from "@/lib/index/content/verdict";
import { visible } from "@/lib/index/content/visible";

const PER_SOURCE = 2;
const SCANNED_PER_ROUND = 40;

export const NEWEST = [desc(content.posted), desc(content.id)];

/** The first few picks in some order, with no source having more than its share however much it posts. */
export async function idsLimitedPerSource(
  which: SQL | undefined,
  order: SQL[],
  wanted: number,
  view: View,
  share = PER_SOURCE,
): Promise<number[]> {
  const chosen: { id: number; sourceId: number }[] = [];
  const hasItsShare = (sourceId: number): boolean =>
    chosen.filter((row) => row.sourceId === sourceId).length >= share;
  const ids = (): number[] => chosen.map(({ id }) => id);

  while (chosen.length < wanted) {
    const full = chosen.map(({ sourceId }) => sourceId).filter(hasItsShare);
    const rows = await db()
      .select({ id: content.id, sourceId: content.sourceId })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(
        and(
          visible(view.now),
          mayBePromoted(view.now),
          which,
          notInArray(content.sourceId, full),
          notInArray(content.id, ids()),
        ),
      )
      .orderBy(...order)
      .limit(SCANNED_PER_ROUND);
    for (const row of rows) if (chosen.length < wanted && !hasItsShare(row.sourceId)) chosen.push(row);
    if (rows.length < SCANNED_PER_ROUND) break;
  }
  return ids();
}
