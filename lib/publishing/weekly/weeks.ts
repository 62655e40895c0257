import { and, asc, desc, eq, gte, lt, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { db } from "@/db/connection";
import { content, weekChoices } from "@/db/schema";
import { isMustRead, type View } from "@/lib/index/content/item";
import { mayBePromoted } from "@/lib/index/content/verdict";
import { visible } from "@/lib/index/content/visible";
import { DAY, earlier, isoDay } from "@/lib/platform/time";
import { weekOf, type Week } from "@/lib/platform/weeks";
import { WITH_SOURCE } from "@/lib/search/lists/conditions";

/** What was new on its date. A page of the manual is not, but the notes of a release are. */
export const isNew = sql`(not ${content.undated} and (${content.kind} <> 'docs' or ${content.news} is not null))`;

/** The filters that list all of a week's posts. */
export function postsOf({ start, end }: Week): { since: string; until: string } {
  return { since: isoDay(start), until: isoDay(earlier(end, DAY)) };
}

/** No reviewer has left the post out of the week of this moment. */
function staysIn(moment: PgColumn): SQL {
  const { contentId, choice, weekStart } = weekChoices;
  return sql`not exists (select from ${weekChoices} where ${contentId} = ${content.id} and ${choice} = 'left_out'
    and ${weekStart} = date_trunc('week', ${moment}, 'UTC') offset 0)`;
}

/** The nearest week with anything in it, on one side of the moment at which a week starts. */
export async function nearestWeek(
  side: "before" | "from",
  moment: Date,
  { now }: View,
): Promise<Week | null> {
  const [beyond, towards] = side === "before" ? [lt, desc] : [gte, asc];
  const { posted, mustReadFrom } = content;
  const withChoices = sql`${WITH_SOURCE} join ${weekChoices} on ${weekChoices.contentId} = ${content.id}`;
  const events = [
    { from: WITH_SOURCE, at: posted, counts: and(isNew, staysIn(posted)) },
    { from: WITH_SOURCE, at: mustReadFrom, counts: and(isMustRead(now), staysIn(mustReadFrom)) },
    { from: withChoices, at: weekChoices.weekStart, counts: eq(weekChoices.choice, "picked") },
  ];
  const nearest = events.map(({ from, at, counts }) =>
    db().execute<{ time: number }>(sql`
      select (extract(epoch from ${at}) * 1000)::float8 as time from ${from}
      where ${and(visible(now), mayBePromoted(now), counts, beyond(at, moment))} order by ${towards(at)} limit 1`),
  );
  const times = (await Promise.all(nearest)).flat().map(({ time }) => time);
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
