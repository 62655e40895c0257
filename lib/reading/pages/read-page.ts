import { firstDate } from "../dates";
import { decode } from "../decode";
import { MAX_MARKUP_CHARS, MAX_TITLE_CHARS } from "../limits";
import { resolveLink } from "../links";
import { byline, htmlLine } from "../text/lines";
import { readMarkup } from "../text/markup";
import { toBody } from "../text/passage";
import { shortLine } from "../text/plain-text";
import { letters } from "../text/sentences";
import { summarize } from "../text/summary";
import type { Download, Page } from "../types";
import { videoAddress } from "../videos";
import { linkedPost } from "./linked-data";
import { scanPage, type Attributes, type PageScan } from "./scan";

const FEED_TYPE = /^(?:application|text)\/(?:(?:rss|atom|rdf)\+xml|xml|feed\+json)\b/i;
const COMMENTS_ADDRESS = /\/comments?(?:\/(?:feed|default|rss|atom)|\.\w+$|\/?$)|feed=comments/i;
const COMMENTS_TITLE = /\b(?:comments?|commentaires|kommentare?|coment[aá]rios|commenti)\b/i;
const MAX_FEEDS = 20;
const SEPARATOR = / (?:[|·•»«–—/-]|::) /g;

function line(text: string | undefined): string | undefined {
  return shortLine(htmlLine(text ?? ""), MAX_TITLE_CHARS) ?? undefined;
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

function feedUrls(links: Attributes[], base: string): string[] {
  const isComments = ({ href = "", title = "" }: Attributes): number =>
    Number(COMMENTS_ADDRESS.test(href) || COMMENTS_TITLE.test(title));
  const ranked = links.filter(isFeedLink).sort((a, b) => isComments(a) - isComments(b));
  const urls = ranked.flatMap(
    (link) => resolveLink(link.href?.replace(/^feed:(?=http|\/\/)/i, ""), base) ?? [],
  );
  return [...new Set(urls)].slice(0, MAX_FEEDS);
}

function headingOf({ passage }: PageScan): string | undefined {
  return line(passage.blocks.find((block) => block.role === "heading")?.text.replaceAll("`", ""));
}

/** Drops the site's name from either end of a title, and anything that follows the page's own heading. */
function withoutSiteName(title: string, scan: PageScan, siteNames: string[]): string {
  const heading = headingOf(scan);
  // Outside an article, the first heading is as likely to be the site's name.
  const isInArticle = scan.articles === 1;
  const isSite = (part: string): boolean => siteNames.some((name) => letters(name) === letters(part));
  const splits = [...title.matchAll(SEPARATOR)].map(({ 0: separator, index }) => ({
    separator,
    before: title.slice(0, index),
    after: title.slice(index + separator.length),
  }));
  for (const { before, after } of splits) {
    if (isSite(after)) return before;
    if (isSite(before)) return after;
  }
  const isHeading = (part: string): boolean => heading !== undefined && letters(heading) === letters(part);
  if (isHeading(title)) return title;
  const atHeading = splits.find(({ before }) => isHeading(before));
  if (atHeading) return atHeading.before;
  // A dash may be the writer's own, but a bar or a dot is the template's.
  const atBar = splits.find(({ separator }) => /[|·•]/.test(separator));
  if (!atBar) return title;
  return isInArticle && isHeading(atBar.after) ? atBar.after : atBar.before;
}

function publishedDates({ meta, times }: PageScan): (string | undefined)[] {
  const names = [
    "article:published_time",
    "datepublished",
    "uploaddate",
    "date",
    "dc.date",
    "dcterms.created",
  ];
  const label = (time: Attributes): string => `${time.itemprop} ${time.class}`;
  const marked = times.find((time) => /publish/i.test(label(time)) || time.pubdate !== undefined);
  const unmarked = times.find((time) => time.datetime && !/updated|modified/i.test(label(time)));
  return [...names.map((name) => meta.get(name)), marked?.datetime, unmarked?.datetime];
}

function isSinglePost({ meta, articles, times }: PageScan, url: URL | null, hasLinkedPost: boolean): boolean {
  if (url && videoAddress(url)) return true;
  // Some themes mark every page as an article.
  if (url?.pathname === "/" && !url.search) return false;
  if (hasLinkedPost || meta.has("article:published_time")) return true;
  const type = meta.get("og:type");
  return type ? /^(?:article|video)/i.test(type) : articles === 1 && times.length > 0 && times.length <= 2;
}

/** What an HTML page says about itself. The start of the page is enough. */
export function readPage(download: Download & { url: string }): Page {
  const scan = scanPage(decode({ ...download, bytes: download.bytes.subarray(0, MAX_MARKUP_CHARS) }));
  const { meta, passage } = scan;
  const post = linkedPost(scan.linkedData);
  const url = URL.parse(download.url);
  const base = resolveLink(scan.base, download.url) ?? download.url;

  const siteName = line(meta.get("og:site_name") ?? meta.get("application-name") ?? post?.publisher);
  const metaAuthors = ["author", "article:author", "dc.creator"].flatMap((name) => meta.get(name) ?? []);
  const authors = (post?.authors.length ? post.authors : metaAuthors).filter(
    (name) => !/^https?:/.test(name),
  );
  const author = byline(post?.authors.length ? authors : authors.slice(0, 1));
  const titles = [meta.get("og:title"), post?.title, meta.get("twitter:title"), scan.title].flatMap(
    (text) => line(text) ?? [],
  );
  const written = titles.find((text) => text !== siteName) ?? titles[0] ?? headingOf(scan);
  const host = url?.hostname.replace(/^www\./, "") ?? "";
  const siteNames = [siteName, author, host].flatMap((name) => name || []);
  const title = written ? withoutSiteName(written, scan, siteNames) : null;

  const source = meta.get("og:description") ?? meta.get("description") ?? post?.description ?? "";
  const described = readMarkup({ format: "unknown", source });
  return {
    title,
    description: summarize(title ?? "", described) || summarize(title ?? "", undefined, passage) || null,
    published: firstDate([post?.published, ...publishedDates(scan)]),
    author,
    siteName: siteName ?? null,
    isSinglePost: isSinglePost(scan, url, post !== null),
    canonical: resolveLink(
      scan.links.find(({ rel }) => rel?.trim().toLowerCase() === "canonical")?.href,
      base,
    ),
    feedUrls: feedUrls(scan.links, base),
    body: toBody(passage, base),
  };
}
