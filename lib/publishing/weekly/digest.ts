import { and, count, desc, eq, gte, lt, not, notInArray, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content, merit, sources } from "@/db/schema";
import { choicesOf, type Chosen } from "@/lib/curation/week-choices";
import { isMustRead, isReviewed, loadItems, type Item, type View } from "@/lib/index/content/item";
import { sourceTitle } from "@/lib/index/content/source-title";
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
const BUSIEST_SOURCES = 3;

export type WeekPick = Pick<Chosen, "note" | "reviewer"> & { item: Item };

/** A week's issue. No post is in it twice. */
export interface Digest {
  week: Week;
  picks: WeekPick[];
  /** Whatever their age, those that became must-reads in this week. */
  mustReads: Item[];
  topics: TopicGroup<Item>[];
  news: FoldedNews;
  /** How many posts the week had, in the issue or not. */
  total: number;
  /** The sources that had far more than their share of the issue, as a conference has. */
  busiest: { slug: string; title: string; count: number }[];
  /** The week's end, or a reviewer's later choice. */
  updated: Date;
}

export async function weeklyDigest(week: Week, view: View): Promise<Digest> {
  const { now } = view;
  const { id, sourceId, topics, posted, mustReadFrom } = content;
  const select = (which: SQL | undefined, order: SQL[], most: number) =>
    db()
      .select({ id, sourceId, topics })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(visible(now), mayBePromoted(now), which))
      .orderBy(...order)
      .limit(most);

  const choices = await choicesOf(week);
  const picks = choices.filter(({ choice }) => choice === "picked");
  const idsOf = (chosen: Chosen[]): number[] => chosen.map(({ contentId }) => contentId);
  const isUndecided = notInArray(id, idsOf(choices));
  const isNewMustRead = sql`(${isMustRead(now)} and ${within(week, mustReadFrom)})`;
  const isOther = and(isUndecided, isNew, within(week, posted), sql`${isNewMustRead} is not true`);
  const best = [desc(sql`${isReviewed(now)} is true`), desc(merit), ...NEWEST];
  const [picked, mustReads, candidates, news, bySource] = await Promise.all([
    picks.length > 0 ? select(among(id, idsOf(picks)), NEWEST, picks.length) : [],
    select(and(isUndecided, isNewMustRead), [desc(mustReadFrom), desc(id)], MOST_MUST_READS),
    select(sql`${isOther} and ${content.news} is null`, best, CANDIDATES),
    foldNews(isOther, view),
    countBySource(week, now),
  ]);

  const groups = groupByTopic(candidates, view.taxonomy, SHARES);
  const shown = [...picked, ...mustReads, ...groups.flatMap(({ posts }) => posts)].map((row) => row.id);
  const items = new Map((await loadItems(shown, view)).map((item) => [item.id, item]));
  const itemsOf = (rows: { id: number }[]): Item[] => rows.flatMap((row) => items.get(row.id) ?? []);
  return {
    week,
    picks: picks.flatMap(({ contentId, note, reviewer }) => {
      const item = items.get(contentId);
      return item ? { item, note, reviewer } : [];
    }),
    mustReads: itemsOf(mustReads),
    topics: groups.map((group) => ({ ...group, posts: itemsOf(group.posts) })),
    news,
    total: bySource.reduce((total, source) => total + source.count, 0),
    busiest: bySource.filter((source) => source.count > 2 * SHARES.perSource).slice(0, BUSIEST_SOURCES),
    updated: new Date(Math.max(week.end.getTime(), ...choices.map(({ updated }) => updated.getTime()))),
  };
}

function within({ start, end }: Week, moment: typeof content.posted | typeof content.mustReadFrom): SQL {
  return sql`(${gte(moment, start)} and ${lt(moment, end)})`;
}

/** Counts what `postsOf` lists, the largest first. */
function countBySource(week: Week, now: Date): Promise<Digest["busiest"]> {
  return db()
    .select({ slug: sources.slug, title: sourceTitle, count: count() })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(visible(now), not(content.undated), within(week, content.posted)))
    .groupBy(sources.id)
    .orderBy(desc(count()), sources.slug);
}

/** Every post of the issue, in its order. */
export function itemsIn({ picks, mustReads, topics, news }: Digest): Item[] {
  return [
    ...picks.map(({ item }) => item),
    ...mustReads,
    ...topics.flatMap(({ posts }) => posts),
    ...news.flatMap(({ items }) => items),
  ];
}

export function isEmpty(digest: Digest): boolean {
  return itemsIn(digest).length === 0;
}
