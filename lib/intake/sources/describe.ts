import type { Extent, Kind } from "@/lib/platform/vocabulary";
import { siteOf } from "@/lib/reading/addresses";
import type { Entry, Feed, Page } from "@/lib/reading/types";
import type { NewSource } from "./create";
import type { Located } from "./locate";

/** An issue of a link newsletter points at this many sites or more. */
const NEWSLETTER_SITES = 5;
const NEWSLETTER_NAME = /\b(news(letter)?|weekly|digest|round-?up|this week in)\b|\bissue #?\d/i;

/** The source that a feed or a page would make. */
export function describeSource(
  found: Located,
): Pick<NewSource, "url" | "title" | "type" | "siteUrl" | "kind"> {
  const { url, type } = found;
  if (found.type === "manual") return { url, type, title: siteName(found), siteUrl: new URL("/", url).href };
  if (found.type === "site")
    return { url, type, title: found.page.siteName ?? found.page.title ?? siteName(found), siteUrl: url };
  return { url, type, title: found.feed.title, siteUrl: found.feed.siteUrl, kind: guessKind(found.feed) };
}

/** For an address that could not be read. It is taken for a feed until it can: see `settle.ts`. */
export function describeUnread(url: string, extent?: Extent): Pick<NewSource, "url" | "type" | "siteUrl"> {
  if (extent === "page") return { url, type: "manual", siteUrl: new URL("/", url).href };
  return { url, type: "feed", siteUrl: extent === "blog" ? url : null };
}

export function siteName({ url, page }: { url: string; page?: Page }): string {
  return page?.siteName ?? new URL(url).hostname.replace(/^www\./, "");
}

function guessKind({ title, entries }: Feed): Kind {
  const mostly = (test: (entry: Entry) => boolean): boolean =>
    entries.filter(test).length > entries.length / 2;
  if (mostly(({ kind }) => kind === "podcast")) return "podcast";
  if (mostly(({ kind }) => kind === "talk")) return "talk";
  const isIssue = (entry: Entry): boolean =>
    NEWSLETTER_NAME.test(`${title} ${entry.title}`) &&
    new Set(entry.body.links.map(siteOf)).size >= NEWSLETTER_SITES;
  return mostly(isIssue) ? "newsletter" : "article";
}
