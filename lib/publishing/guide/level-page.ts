import { and, desc, eq, isNull, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, merit, sources, type Content } from "@/db/schema";
import { addressesBeginners } from "@/lib/analysis/level-signs";
import { publishedTrails, type TrailSummary } from "@/lib/curation/trails/read";
import { seriesOf } from "@/lib/index/content/detail";
import {
  isMustRead,
  isReviewed,
  loadItems,
  readerLevel,
  type Item,
  type View,
} from "@/lib/index/content/item";
import { mayBePromoted } from "@/lib/index/content/verdict";
import { visible } from "@/lib/index/content/visible";
import { DAY, earlier } from "@/lib/platform/time";
import { isWarning } from "@/lib/platform/verdicts";
import type { GuidedLevel } from "@/lib/platform/vocabulary";
import { groupByTopic, type Candidate } from "./by-topic";
import { isCurrent } from "./current";
import { NEWEST, idsLimitedPerSource } from "./limit-per-source";

const MUST_READS = 6;
const CANDIDATES = 300;
const VERY_OLD = 9 * 365 * DAY;
const SHARES = { topics: 10, perTopic: 3, perSourceInTopic: 2, perSource: 18 };

/** What a reader of each level most needs, in order. Other topics follow where these leave room. */
// prettier-ignore
const FIRST_TOPICS: Record<GuidedLevel, string[]> = {
  beginner: [
    "getting-started", "models", "views", "templates", "forms", "orm", "admin", "authentication", "testing",
    "deployment",
  ],
  intermediate: [
    "orm", "testing", "performance", "deployment", "rest-framework", "background-tasks", "security",
    "migrations", "architecture", "htmx",
  ],
  expert: ["internals", "orm", "performance", "databases", "postgresql", "async", "migrations", "architecture"],
};

/** A post, or the first part of a series with all its parts. */
export interface Reading {
  item: Item;
  parts: Item[];
}

export interface LevelPage {
  trails: TrailSummary[];
  mustReads: Item[];
  topics: { slug: string; name: string; readings: Reading[] }[];
}

export async function levelPage(level: GuidedLevel, view: View): Promise<LevelPage> {
  const { now } = view;
  const suits = sql`${isMustRead(now)} and ${readerLevel(now)} in (${level}, 'all')`;
  const [trails, mustReads, candidates] = await Promise.all([
    publishedTrails(view),
    idsLimitedPerSource(suits, [desc(content.mustReadFrom)], MUST_READS, view),
    candidatesFor(level, view),
  ]);
  const fresh = withoutRepeats(candidates.filter(({ id }) => !mustReads.includes(id)));
  const groups = groupByTopic(fresh, view.taxonomy, SHARES, FIRST_TOPICS[level]).filter(({ slug }) => slug);
  const chosen = groups.flatMap(({ posts }) => posts);
  const [items, series] = await Promise.all([
    loadItems([...mustReads, ...chosen.map(({ id }) => id)], view),
    Promise.all(chosen.map((post) => seriesOf(post, view))),
  ]);
  const readingOf = (post: Candidate): Reading[] => {
    const whole = series[chosen.findIndex(({ id }) => id === post.id)] ?? [];
    const parts = whole.filter(({ verdict }) => !isWarning(verdict));
    const item = parts[0] ?? items.find(({ id }) => id === post.id);
    // An unnumbered first part may have been chosen by itself too.
    const isInAnother = parts.length === 0 && series.some((others) => others[0]?.id === post.id);
    return item && !isInAnother ? [{ item, parts }] : [];
  };
  return {
    trails: trails.filter((trail) => [level, "all"].includes(trail.level)),
    mustReads: items.filter(({ id }) => mustReads.includes(id)),
    topics: groups
      .map(({ slug, name, posts }) => ({ slug, name, readings: posts.flatMap(readingOf) }))
      .filter(({ readings }) => readings.length > 0),
  };
}

type Row = Candidate & Pick<Content, "seriesKey" | "kind" | "posted" | "title" | "citedBy">;

/** What reviewers gave this level, then the clear estimates, then the others. Nothing outdated is offered. */
async function candidatesFor(level: GuidedLevel, view: View): Promise<Row[]> {
  const { now } = view;
  const { id, sourceId, topics, seriesKey, kind, posted, title, citedBy } = content;
  const best = (which: SQL | undefined): Promise<Row[]> =>
    db()
      .select({ id, sourceId, topics, seriesKey, kind, posted, title, citedBy })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(visible(now), mayBePromoted(now), isCurrent(view), isNull(content.news), which))
      .orderBy(desc(merit), ...NEWEST)
      .limit(CANDIDATES);
  const estimated = (clear: boolean): SQL | undefined =>
    and(
      eq(content.estimatedLevel, level),
      eq(content.levelIsClear, clear),
      sql`${isReviewed(now)} is not true and (${content.language} <> 'en') is not true`,
    );
  const reviewed = sql`${isReviewed(now)} and ${readerLevel(now)} = ${level}`;
  // A doubtful guess costs a beginner most.
  const guessed = level === "beginner" ? [estimated(true)] : [estimated(true), estimated(false)];
  const [byReviewers = [], ...others] = await Promise.all([reviewed, ...guessed].map(best));
  const ranked = others
    .flat()
    .map((row) => ({ row, standing: standing(row, now), appeal: level === "beginner" ? appeal(row) : 0 }))
    .sort((a, b) => b.standing - a.standing || b.appeal - a.appeal);
  return [...byReviewers, ...ranked.map(({ row }) => row)];
}

/** The official tutorial leads, and what is very old follows the rest. */
function standing({ kind, seriesKey, posted }: Row, now: Date): number {
  if (kind === "docs") return seriesKey ? 1 : 0;
  return posted < earlier(now, VERY_OLD) ? -1 : 0;
}

/** Much that is easy is not a first step with Django, and a title says which is. */
function appeal({ kind, title, citedBy }: Row): number {
  const isOnDjango = kind === "docs" || /django/i.test(title);
  return Number(isOnDjango) + Number(kind === "docs" || addressesBeginners(title)) + Math.min(citedBy, 2);
}

/** A series stands once, and so does a talk that was given twice. */
function withoutRepeats(rows: Row[]): Row[] {
  const seen = new Set<string>();
  return rows.filter(({ sourceId, seriesKey, title }) => {
    const key = seriesKey ? `${sourceId} ${seriesKey}` : title.toLowerCase();
    return !seen.has(key) && seen.add(key);
  });
}
