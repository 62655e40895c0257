import { resolveLink } from "../links";
import { cleanText } from "../text/plain-text";
import { linkedPost, type LinkedPost } from "./linked-data";
import type { Attributes, Element, Tree } from "./tree";

/** What a page tells programs, rather than readers. */
export interface Head {
  title: string | undefined;
  /** What its links are relative to. */
  base: string;
  /** The contents of each `<meta>`, by lower-case name. */
  meta: Map<string, string[]>;
  links: Attributes[];
  post: LinkedPost | null;
}

const FEED_TYPE = /^(?:application|text)\/(?:(?:rss|atom|rdf)\+xml|xml|feed\+json)\b/i;
const COMMENTS_ADDRESS = /\/comments?(?:\/(?:feed|default|rss|atom)|\.\w+$|\/?$)|feed=comments/i;
const COMMENTS_TITLE = /\b(?:comments?|commentaires|kommentare?|coment[aá]rios|commenti)\b/i;
const MAX_FEEDS = 20;

const source = ({ children }: Element): string =>
  children.filter((child) => typeof child === "string").join("");

export function readHead({ elements }: Tree, url: string): Head {
  const named = (name: string): Element[] => elements.filter((element) => element.name === name);
  const meta = new Map<string, string[]>();
  for (const { attributes } of named("meta")) {
    const { property, name, itemprop, content } = attributes;
    const key = (property ?? name ?? itemprop ?? attributes["http-equiv"])?.toLowerCase();
    if (key && content?.trim() && !meta.get(key)?.push(content)) meta.set(key, [content]);
  }
  const [title] = named("title");
  return {
    title: title && cleanText(source(title)),
    base: resolveLink(named("base")[0]?.attributes.href, url) ?? url,
    meta,
    links: named("link").map(({ attributes }) => attributes),
    post: linkedPost(
      named("script")
        .filter(({ attributes }) => /ld\+json/i.test(attributes.type ?? ""))
        .map(source),
    ),
  };
}

/** The first of these that the page has. */
export function metaOf({ meta }: Head, ...names: string[]): string | undefined {
  return names.map((name) => meta.get(name)?.[0]).find(Boolean);
}

/** What its `<meta>` tags ask of robots, and of Cairn by name. */
export function robotsOf({ meta }: Head): string {
  return ["robots", "djangocairn"].flatMap((name) => meta.get(name) ?? []).join();
}

export function linkOf({ links, base }: Head, rel: string): string | null {
  return resolveLink(links.find((link) => link.rel?.trim().toLowerCase() === rel)?.href, base);
}

function isFeedLink({ rel = "", type = "", href = "" }: Attributes): boolean {
  if (/(?:^|\s)feed(?:\s|$)/i.test(rel)) return true;
  if (!/\balternate\b/i.test(rel)) return false;
  // Plain JSON is more often WordPress's API than a feed.
  return (
    FEED_TYPE.test(type.trim()) ||
    (type === "application/json" && /feed/i.test(href) && !href.includes("wp-json"))
  );
}

/** The feeds that the page advertises, with those of comments last. */
export function feedUrls({ links, base }: Head): string[] {
  const isComments = ({ href = "", title = "" }: Attributes): number =>
    Number(COMMENTS_ADDRESS.test(href) || COMMENTS_TITLE.test(title));
  const ranked = links.filter(isFeedLink).sort((a, b) => isComments(a) - isComments(b));
  const urls = ranked.flatMap(
    (link) => resolveLink(link.href?.replace(/^feed:(?=http|\/\/)/i, ""), base) ?? [],
  );
  return [...new Set(urls)].slice(0, MAX_FEEDS);
}
