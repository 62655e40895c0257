import { and, desc, isNull, ne, notInArray, sql } from "drizzle-orm";
import { content, merit, type Release } from "@/db/schema";
import { loadItems, withRelease, type Item, type View } from "@/lib/index/content/item";
import { releaseNotesUrl } from "@/lib/index/taxonomy/support-status";
import { foldNews, type FoldedNews } from "../weekly/news";
import { idsLimitedPerSource, NEWEST } from "./limit-per-source";
import { readingOn } from "./release-reading";

const ABOUT = 10;
const MENTIONS = 5;
const NEWS_PER_LINE = 5;

/** No post is in it twice, and the release notes, which lead the page, are in none of its lists. */
export interface ReleasePage {
  /** On the release, or on one of its features or breaks. */
  about: Item[];
  /** The best of those that only name it. */
  mentions: Item[];
  news: FoldedNews;
}

export async function releasePage(release: Release, anyReader: View): Promise<ReleasePage> {
  const { version } = release;
  const view = withRelease(anyReader, version);
  const about = await readingOn([release], ABOUT, view);
  const isOther = and(
    sql`${content.django} @> array[${version}::text]`,
    notInArray(content.id, about),
    ne(content.url, releaseNotesUrl(version)),
  );
  const [mentions, news] = await Promise.all([
    idsLimitedPerSource(and(isOther, isNull(content.news)), [desc(merit), ...NEWEST], MENTIONS, view),
    foldNews(isOther, view, NEWS_PER_LINE),
  ]);
  const items = await loadItems([...about, ...mentions], view);
  return {
    about: items.filter(({ id }) => about.includes(id)),
    mentions: items.filter(({ id }) => mentions.includes(id)),
    news,
  };
}
