import { and, asc, desc, eq, gt, gte, isNull, ne, sql } from "drizzle-orm";
import { content } from "@/db/schema";
import { publishedTrails, type TrailSummary } from "@/lib/curation/trails/read";
import { isMustRead, loadItems, type Item, type View } from "@/lib/index/content/item";
import { DAY, earlier } from "@/lib/platform/time";
import { foldNews, type FoldedNews } from "../weekly/news";
import { isNew } from "../weekly/weeks";
import { isCurrent } from "./current";
import { NEWEST, idsLimitedPerSource } from "./limit-per-source";

const PICKS = 6;
const LATEST = 6;
const TRAILS = 4;
const NEWS_PER_LINE = 3;
const NEWS_KEEPS = 14 * DAY;
/** Fewer new posts than this do not make a week. */
const A_WEEK_OF_POSTS = 3;

export interface Picks {
  basis: "must-read" | "cited" | "docs";
  items: Item[];
}

export interface FrontPage {
  /** Must-reads; while they are few, what the community cites too, and failing that the documentation. */
  picks: Picks[];
  latest: { thisWeek: boolean; items: Item[]; news: FoldedNews };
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
    // Everyone links to the reference, to a release and to a conference, which says nothing of their worth.
    and(notShown, gt(content.citedBy, 0), ne(content.kind, "docs"), isNull(content.news), isCurrent(view)),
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
  const isRecent = and(isNew, gte(content.posted, earlier(view.now, NEWS_KEEPS)));
  const [ids, news] = await Promise.all([
    idsLimitedPerSource(and(isNew, isNull(content.news)), NEWEST, LATEST, view),
    foldNews(isRecent, view, NEWS_PER_LINE),
  ]);
  const items = await loadItems(ids, view);
  const thisWeek = items.filter(({ posted }) => posted >= earlier(view.now, 7 * DAY));
  return thisWeek.length >= A_WEEK_OF_POSTS
    ? { thisWeek: true, items: thisWeek, news }
    : { thisWeek: false, items, news };
}
