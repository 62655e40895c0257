import { generateAtomFeed, generateJsonFeed, generateOpml } from "feedsmith";
import type { Item } from "@/lib/content/item";
import { siteLink } from "@/lib/platform/settings";
import { queryString, type Filters } from "@/lib/search/filters";
import type { Results } from "@/lib/search/types";
import { ENTRY_ID_PREFIX, GENERATOR } from "@/lib/sources/own-feed";
import type { ShownSource } from "@/lib/sources/shown";

/** One page of a filtered list. Its text depends on nothing else, so an unchanged list keeps its ETag. */
export interface FeedPage extends Pick<Results, "items" | "next"> {
  title: string;
  filters: Filters;
}

const pageOf = ({ id }: Item): string => siteLink(`/content/${id}`);

export function atomFeed({ title, filters, items, next }: FeedPage): string {
  const link = (path: string, cursor?: string): string =>
    siteLink(path + queryString({ ...filters, cursor }));
  return generateAtomFeed({
    id: link("/feed.xml"),
    title: { value: title },
    updated: new Date(Math.max(0, ...items.map(({ posted }) => posted.getTime()))),
    generator: { text: GENERATOR },
    links: [
      { rel: "self", type: "application/atom+xml", href: link("/feed.xml", filters.cursor) },
      { rel: "alternate", type: "text/html", href: link("/browse") },
      ...(next ? [{ rel: "next", href: link("/feed.xml", next) }] : []),
    ],
    entries: items.map((item) => ({
      id: ENTRY_ID_PREFIX + item.id,
      title: { value: item.title, type: "text" },
      published: item.posted,
      updated: item.posted,
      authors: [{ name: item.author ?? item.source.title }],
      summary: item.description ? { value: item.description, type: "text" } : undefined,
      categories: item.topics.map(({ slug, name }) => ({ term: slug, label: name })),
      links: [
        { rel: "alternate", href: item.url },
        { rel: "related", type: "text/html", href: pageOf(item) },
      ],
    })),
  });
}

export function jsonFeed({ title, filters, items, next }: FeedPage): string {
  const link = (path: string, cursor?: string): string =>
    siteLink(path + queryString({ ...filters, cursor }));
  const feed = generateJsonFeed({
    title,
    home_page_url: link("/browse"),
    feed_url: link("/feed.json"),
    next_url: next ? link("/feed.json", next) : undefined,
    items: items.map((item) => ({
      id: ENTRY_ID_PREFIX + item.id,
      url: item.url,
      // JSON Feed's counterpart of a related link.
      external_url: pageOf(item),
      title: item.title,
      content_text: item.description || item.title,
      date_published: item.posted,
      authors: [{ name: item.author ?? item.source.title }],
      tags: item.topics.map(({ slug }) => slug),
    })),
  });
  // The format requires `items` even when there are none.
  return JSON.stringify({ items: [], ...(feed as object) });
}

export function sourcesOpml(sources: ShownSource[]): string {
  const outlines = sources
    .filter(({ type }) => type === "feed")
    .map(({ title, url, siteUrl }) => ({
      type: "rss",
      text: title,
      title,
      xmlUrl: url,
      htmlUrl: siteUrl ?? undefined,
    }));
  // OPML requires an outline, so the feeds go in a folder, which may be empty.
  return generateOpml({
    head: { title: "Django Cairn’s sources" },
    body: { outlines: [{ text: "Django Cairn", outlines }] },
  });
}
