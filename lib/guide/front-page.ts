import { and, desc, eq, gt, ne, notInArray, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { isMustRead, loadItems, type Item, type View } from "@/lib/content/item";
import { visible } from "@/lib/content/visible";
import { DAY, earlier } from "@/lib/platform/time";
import { publishedTrails, type TrailSummary } from "@/lib/trails/read";

const PER_SOURCE = 2;
const PICKS = 6;
const LATEST = 6;
const TRAILS = 4;
const SCANNED_PER_ROUND = 40;
/** Fewer new posts than this do not make a week. */
const A_WEEK_OF_POSTS = 3;

export interface FrontPage {
  /** Must-reads; until there are any, what the community cites, and failing that the documentation. */
  picks: { basis: "must-read" | "cited" | "docs"; items: Item[] };
  latest: { thisWeek: boolean; items: Item[] };
  trails: TrailSummary[];
}

export async function frontPage(view: View): Promise<FrontPage> {
  const [picks, latest, trails] = await Promise.all([
    choosePicks(view),
    chooseLatest(view),
    publishedTrails(view),
  ]);
  return { picks, latest, trails: trails.slice(0, TRAILS) };
}

const NEWEST = [desc(content.posted), desc(content.id)];

async function choosePicks(view: View): Promise<FrontPage["picks"]> {
  const mustReads = await varied(isMustRead(view.now), [desc(content.mustReadFrom)], PICKS, view);
  if (mustReads.length > 0) return { basis: "must-read", items: mustReads };
  const cited = await varied(gt(content.citedBy, 0), [desc(content.citedBy), ...NEWEST], PICKS, view);
  if (cited.length === PICKS) return { basis: "cited", items: cited };
  const beginnersDocs = and(eq(content.kind, "docs"), eq(content.estimatedLevel, "beginner"));
  return { basis: "docs", items: await varied(beginnersDocs, NEWEST, PICKS, view, PICKS) };
}

async function chooseLatest(view: View): Promise<FrontPage["latest"]> {
  const items = await varied(ne(content.kind, "docs"), NEWEST, LATEST, view);
  const thisWeek = items.filter(({ posted }) => posted >= earlier(view.now, 7 * DAY));
  return thisWeek.length >= A_WEEK_OF_POSTS
    ? { thisWeek: true, items: thisWeek }
    : { thisWeek: false, items };
}

/** The first few in some order, with no source having more than its share however much it posts. */
async function varied(
  which: SQL | undefined,
  order: SQL[],
  wanted: number,
  view: View,
  share = PER_SOURCE,
): Promise<Item[]> {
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
      .where(and(visible(view.now), which, notInArray(content.sourceId, full), notInArray(content.id, ids())))
      .orderBy(...order)
      .limit(SCANNED_PER_ROUND);
    for (const row of rows) if (chosen.length < wanted && !hasItsShare(row.sourceId)) chosen.push(row);
    if (rows.length < SCANNED_PER_ROUND) break;
  }
  return loadItems(ids(), view);
}
