import { and, desc, eq, ne, sql, type SQL } from "drizzle-orm";
import { content } from "@/db/schema";
import { loadItems, type Item, type View } from "@/lib/index/content/item";
import { NEWS, type News } from "@/lib/platform/vocabulary";
import { NEWEST, idsLimitedPerSource } from "../guide/limit-per-source";

const LABELS: Record<News, string> = { release: "Releases", other: "News" };
const PER_LINE = 8;

/** A line for releases and a line for other news, where there are any. */
export type FoldedNews = { label: string; items: Item[] }[];

/** The news among some posts. Django's own leads, and no source has more than two places on a line. */
export async function foldNews(which: SQL | undefined, view: View, most = PER_LINE): Promise<FoldedNews> {
  const order = [desc(sql`${content.title} ~* '^django ([0-9]|security|bugfix)'`), ...NEWEST];
  const lines = NEWS.map(async (news) => {
    // A conference's opening remarks are news to nobody.
    const isOfKind = and(eq(content.news, news), ne(content.kind, "talk"));
    const ids = await idsLimitedPerSource(and(which, isOfKind), order, most, view);
    return { label: LABELS[news], items: await loadItems(ids, view) };
  });
  return (await Promise.all(lines)).filter(({ items }) => items.length > 0);
}
