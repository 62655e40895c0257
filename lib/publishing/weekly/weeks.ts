import { and, asc, desc, eq, gte, lt, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { isMustRead, type View } from "@/lib/index/content/item";
import { visible } from "@/lib/index/content/visible";
import { weekOf, type Week } from "@/lib/platform/weeks";

/** What was new on its date. A page of the manual is not, but the notes of a release are. */
export const isNew = sql`(not ${content.undated} and (${content.kind} <> 'docs' or ${content.news} is not null))`;

/** The nearest week with anything in it, on one side of the moment at which a week starts. */
export async function nearestWeek(
  side: "before" | "from",
  moment: Date,
  { now }: View,
): Promise<Week | null> {
  const [beyond, towards] = side === "before" ? [lt, desc] : [gte, asc];
  const events = [
    { at: content.posted, counts: isNew },
    { at: content.mustReadFrom, counts: isMustRead(now) },
  ];
  const nearest = events.map(({ at, counts }) =>
    db()
      .select({ at })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(visible(now), counts, beyond(at, moment)))
      .orderBy(towards(at))
      .limit(1),
  );
  const times = (await Promise.all(nearest)).flat().flatMap(({ at }) => at?.getTime() ?? []);
  if (times.length === 0) return null;
  return weekOf(new Date(side === "before" ? Math.max(...times) : Math.min(...times)));
}

/** The latest weeks that are over and have anything in them, the latest first. */
export async function finishedWeeks(most: number, view: View): Promise<Week[]> {
  const weeks: Week[] = [];
  while (weeks.length < most) {
    const week = await nearestWeek("before", (weeks.at(-1) ?? weekOf(view.now)).start, view);
    if (!week) break;
    weeks.push(week);
  }
  return weeks;
}
