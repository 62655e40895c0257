import { and, eq, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import {
  content,
  contentAliases,
  contentTexts,
  sources,
  type Content,
  type StoredAnalysis,
} from "@/db/schema";
import type { AddedApiUse, RemovedApiUse } from "@/lib/analysis/types";
import { citingPosts } from "../citations/record";
import { undismissed } from "./findings";
import { loadItems, type Item, type View } from "./item";
import { hasPage, visible } from "./visible";
import { waybackUrl } from "./wayback";

const MOST_LISTED = 30;

/** What an item's own page shows. */
export interface Detail {
  item: Item;
  /** Where to read it, if its link has died. */
  archiveUrl: string | null;
  fromPyVideo: boolean;
  /** With planned removals, and without what reviewers have dismissed. */
  removedApis: RemovedApiUse[];
  addedApis: AddedApiUse[];
  /** Why the machine made the guesses that still stand. */
  guesses: { guess: string; evidence: string }[];
  series: Item[];
  citedBy: Item[];
}

export async function loadDetail(id: number, view: View): Promise<Detail | null> {
  const [found] = await db()
    .select({ row: content, analysis: contentTexts.analysis, origin: sources.origin })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
    .where(and(eq(content.id, id), hasPage(view.now)));
  if (!found) return null;
  const { row, analysis, origin } = found;
  const [[item], series, citedBy] = await Promise.all([
    loadItems([id], view),
    seriesOf(row, view),
    citersOf(row, view),
  ]);
  if (!item) return null;
  return {
    item,
    archiveUrl: row.active ? null : waybackUrl(row.url, row.posted),
    fromPyVideo: origin === "pyvideo",
    removedApis: undismissed(analysis.removedApis, row.corrections),
    addedApis: undismissed(analysis.addedApis, row.corrections),
    guesses: guessesIn(analysis, row, item),
    series,
    citedBy,
  };
}

/** The id of the row that took in a merged one. */
export async function successorOf(formerId: number): Promise<number | undefined> {
  const [alias] = await db().select().from(contentAliases).where(eq(contentAliases.formerId, formerId));
  return alias?.contentId;
}

function guessesIn(analysis: StoredAnalysis, { corrections }: Content, item: Item): Detail["guesses"] {
  const versions = (project: "django" | "python", name: string): Detail["guesses"] =>
    corrections[project]
      ? []
      : analysis[project].map(({ value, evidence }) => ({ guess: `${name} ${value}`, evidence }));
  const packages = (!corrections.packages && analysis.packages) || [];
  const level = item.levelEstimated && analysis.level;
  return [
    ...(level ? [{ guess: `Level: ${level.value}`, evidence: level.evidence }] : []),
    ...versions("django", "Django"),
    ...versions("python", "Python"),
    ...packages.map(({ value, evidence }) => ({ guess: `Package: ${value}`, evidence })),
  ];
}

/** The parts of its series in order, or nothing where it is the only one. */
export async function seriesOf(
  { sourceId, seriesKey }: Pick<Content, "sourceId" | "seriesKey">,
  view: View,
): Promise<Item[]> {
  if (!seriesKey) return [];
  const partsWhere = (which: SQL) =>
    db()
      .select({ id: content.id, part: content.seriesPart })
      .from(content)
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(eq(content.sourceId, sourceId), which, visible(view.now)))
      .orderBy(content.seriesPart, content.posted)
      .limit(MOST_LISTED);
  const numbered = await partsWhere(eq(content.seriesKey, seriesKey));
  // Few authors know that there will be a second part when they name the first.
  const isUnnumbered = sql`trim('-' from regexp_replace(lower(${content.title}), '\\W+', '-', 'g')) = ${seriesKey}`;
  const first = numbered[0]?.part === 2 ? (await partsWhere(isUnnumbered)).slice(0, 1) : [];
  const parts = [...first, ...numbered];
  return loadItems(parts.length > 1 ? parts.map(({ id }) => id) : [], view);
}

async function citersOf({ id, citedBy }: Content, view: View): Promise<Item[]> {
  if (citedBy === 0) return [];
  const citers = await db().execute<{ id: number }>(sql`
    select citing.id from ${content} cited,
      lateral (select distinct ${content.id}, ${content.posted} ${citingPosts(view.now)}) citing
    where cited.id = ${id} order by citing.posted desc limit ${MOST_LISTED}`);
  return loadItems(
    citers.map((citer) => citer.id),
    view,
  );
}
