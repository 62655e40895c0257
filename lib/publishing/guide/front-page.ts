import { and, asc, desc, eq, gt, ne, not, sql } from "drizzle-orm";
import { content } from "@/db/schema";
import { publishedTrails, type TrailSummary } from "@/lib/curation/trails/read";
import { isMustRead, loadItems, type Item, type View } from "@/lib/index/content/item";
import { DAY, earlier } from "@/lib/platform/time";
import { NEWEST, idsLimitedPerSource } from "./limit-per-source";

const PICKS = 6;
const LATEST = 6;
const TRAILS = 4;
/** Fewer new posts than this do not make a week. */
const A_WEEK_OF_POSTS = 3;

export interface Picks {
  basis: "must-read" | "cited" | "docs";
  items: Item[];
}

export interface FrontPage {
  /** Must-reads; while they are few, what the community cites too, and failing that the documentation. */
  picks: Picks[];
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

async function choosePicks(view: View): Promise<Picks[]> {
  const mustReads = await idsLimitedPerSource(
    isMustRead(view.now),
    [desc(content.mustReadFrom)],
    PICKS,
    view,
  );
  const picks: Picks[] = [{ basis: "must-read", items: await loadItems(mustReads, view) }];
  if (mustReads.length <= PICKS / 2) picks.push(await standIns(PICKS - mustReads.length, view));
  return picks.filter(({ items }) => items.length > 0);
}

async function standIns(wanted: number, view: View): Promise<Picks> {
  const notShown = sql`${isMustRead(view.now)} is not true`;
  const cited = await idsLimitedPerSource(
    and(notShown, gt(content.citedBy, 0)),
    [desc(content.citedBy), ...NEWEST],
    wanted,
    view,
  );
  if (cited.length === wanted) return { basis: "cited", items: await loadItems(cited, view) };
  const beginnersDocs = and(notShown, eq(content.kind, "docs"), eq(content.estimatedLevel, "beginner"));
  // The manual's own order: see `docsEntries`.
  const inOrder = [asc(content.posted), desc(content.id)];
  const docs = await idsLimitedPerSource(beginnersDocs, inOrder, wanted, view, wanted);
  return { basis: "docs", items: await loadItems(docs, view) };
}

async function chooseLatest(view: View): Promise<FrontPage["latest"]> {
  const items = await loadItems(
    await idsLimitedPerSource(and(ne(content.kind, "docs"), not(content.undated)), NEWEST, LATEST, view),
    view,
  );
  const thisWeek = items.filter(({ posted }) => posted >= earlier(view.now, 7 * DAY));
  return thisWeek.length >= A_WEEK_OF_POSTS
    ? { thisWeek: true, items: thisWeek }
    : { thisWeek: false, items };
}
