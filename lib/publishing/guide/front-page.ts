import { and, desc, gt, gte, isNull, ne, sql } from "drizzle-orm";
import { content } from "@/db/schema";
import { publishedTrails, type TrailSummary } from "@/lib/curation/trails/read";
import { isMustRead, loadItems, type Item, type View } from "@/lib/index/content/item";
import { DAY, earlier } from "@/lib/platform/time";
import { foldNews, type FoldedNews } from "../weekly/news";
import { isNew } from "../weekly/weeks";
import { isCurrent } from "./current";
import { NEWEST, idsLimitedPerSource } from "./limit-per-source";

const PICKS = 4;
const LATEST = 6;
const TRAILS = 4;
const NEWS_PER_LINE = 3;
const NEWS_KEEPS = 14 * DAY;
/** Fewer new posts than this do not make a week. */
const A_WEEK_OF_POSTS = 3;

export interface FrontPage {
  mustReads: Item[];
  /** What the community cites, in the places that must-reads have not filled. */
  cited: Item[];
  latest: { thisWeek: boolean; items: Item[]; news: FoldedNews };
  trails: TrailSummary[];
}

export async function frontPage(view: View): Promise<FrontPage> {
  const [picks, latest, trails] = await Promise.all([
    choosePicks(view),
    chooseLatest(view),
    publishedTrails(view),
  ]);
  return { ...picks, latest, trails: trails.slice(0, TRAILS) };
}

async function choosePicks(view: View): Promise<Pick<FrontPage, "mustReads" | "cited">> {
  const mustRead = isMustRead(view.now);
  const mustReads = await idsLimitedPerSource(mustRead, [desc(content.mustReadFrom)], PICKS, view);
  // Everyone links to the reference, to a release and to a conference, which says nothing of their worth.
  const isCited = and(
    gt(content.citedBy, 0),
    ne(content.kind, "docs"),
    isNull(content.news),
    isCurrent(view),
  );
  const room = PICKS - mustReads.length;
  const cited =
    room < PICKS / 2
      ? []
      : await idsLimitedPerSource(
          and(isCited, sql`${mustRead} is not true`),
          [desc(content.citedBy), ...NEWEST],
          room,
          view,
        );
  return { mustReads: await loadItems(mustReads, view), cited: await loadItems(cited, view) };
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
