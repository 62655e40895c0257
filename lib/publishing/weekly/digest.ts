import { and, desc, eq, gte, lt, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, merit, sources } from "@/db/schema";
import { isMustRead, isReviewed, loadItems, type Item, type View } from "@/lib/index/content/item";
import { mayBePromoted } from "@/lib/index/content/verdict";
import { visible } from "@/lib/index/content/visible";
import type { Week } from "@/lib/platform/weeks";
import { groupByTopic, type TopicGroup } from "../guide/by-topic";
import { NEWEST } from "../guide/limit-per-source";
import { foldNews, type FoldedNews } from "./news";
import { isNew } from "./weeks";

const MOST_MUST_READS = 20;
const CANDIDATES = 300;
const SHARES = { topics: 12, perTopic: 4, perSourceInTopic: 2, perSource: 3 };

export interface Digest {
  week: Week;
  /** Whatever their age, those that became must-reads in this week. */
  mustReads: Item[];
  topics: TopicGroup<Item>[];
  news: FoldedNews;
  /** How many more posts the week had, news aside. */
  leftOut: number;
}

export async function weeklyDigest(week: Week, view: View): Promise<Digest> {
  const { now } = view;
  const { id, sourceId, topics, posted, mustReadFrom } = content;
  const within = (moment: typeof posted | typeof mustReadFrom): SQL =>
    sql`(${gte(moment, week.start)} and ${lt(moment, week.end)})`;
  const select = (which: SQL | undefined, order: SQL[], most: number) =>
    db()
      .select({ id, sourceId, topics, total: sql<number>`count(*) over ()::int` })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(visible(now), mayBePromoted(now), which))
      .orderBy(...order)
      .limit(most);

  const isPicked = sql`(${isMustRead(now)} and ${within(mustReadFrom)})`;
  const isOther = sql`${isNew} and ${within(posted)} and ${isPicked} is not true`;
  const best = [desc(sql`${isReviewed(now)} is true`), desc(merit), ...NEWEST];
  const [picked, candidates, news] = await Promise.all([
    select(isPicked, [desc(mustReadFrom), desc(id)], MOST_MUST_READS),
    select(sql`${isOther} and ${content.news} is null`, best, CANDIDATES),
    foldNews(isOther, view),
  ]);

  const groups = groupByTopic(candidates, view.taxonomy, SHARES);
  const shown = groups.flatMap(({ posts }) => posts);
  const items = await loadItems(
    [...picked, ...shown].map((row) => row.id),
    view,
  );
  const itemsOf = (rows: { id: number }[]): Item[] =>
    rows.flatMap((row) => items.filter((item) => item.id === row.id));
  return {
    week,
    mustReads: itemsOf(picked),
    topics: groups.map((group) => ({ ...group, posts: itemsOf(group.posts) })),
    news,
    leftOut: (candidates[0]?.total ?? 0) - shown.length + (picked[0]?.total ?? 0) - picked.length,
  };
}

export function isEmpty({ mustReads, topics, news }: Digest): boolean {
  return mustReads.length + topics.length + news.length === 0;
}
