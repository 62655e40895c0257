import { and, desc, eq, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { prepared } from "@/db/prepared";
import { content, sources } from "@/db/schema";
import { isMustRead, loadItems, readerLevel, type Item, type View } from "@/lib/index/content/item";
import { visible } from "@/lib/index/content/visible";
import { LEVELS, type Level } from "@/lib/platform/vocabulary";
import { WITH_SOURCE } from "@/lib/search/lists/conditions";

const PER_LEVEL = 10;

// In the order of their index, so that Postgres never looks through the other posts for one.
const readAny = prepared<{ now: Date }>(
  (value) => sql`select 1 from ${WITH_SOURCE} where ${visible(value("now"))} and ${isMustRead(value("now"))}
    order by ${content.mustReadFrom} limit 1`,
  { keepPlan: true },
);

export async function hasMustReads({ now }: View): Promise<boolean> {
  return (await readAny({ now })).length > 0;
}

/** The latest must-reads of each level that has any. Unlike the `level` filter, it lists each item once. */
export async function mustReadsByLevel(view: View): Promise<{ level: Level; items: Item[] }[]> {
  const { now } = view;
  const groups = LEVELS.map(async (level) => {
    const rows = await db()
      .select({ id: content.id })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(visible(now), isMustRead(now), eq(readerLevel(now), level)))
      .orderBy(desc(content.mustReadFrom), desc(content.id))
      .limit(PER_LEVEL);
    return {
      level,
      items: await loadItems(
        rows.map(({ id }) => id),
        view,
      ),
    };
  });
  return (await Promise.all(groups)).filter(({ items }) => items.length > 0);
}
