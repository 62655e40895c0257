import { siteOf } from "@/lib/reading/addresses";
import type { Feed } from "@/lib/reading/types";

/** Many WordPress sites hide their generator, but not the shape of their guids. */
const WORDPRESS_GUID = /\/\?p=\d+$/;

/** dev.to, and other sites that run Forem. */
const FOREM_FEED = /^\/feed\/([\w-]+)\/?$/;

/** Where the page after this one is, on the same site. */
export function olderPage(feed: Feed, url: string): string | null {
  const next = new URL(url);
  if (feed.olderUrl) {
    if (siteOf(feed.olderUrl) === siteOf(url)) return feed.olderUrl;
    // Blogger points at blogger.com, with a query that works at the blog's own address too.
    const { searchParams } = new URL(feed.olderUrl);
    for (const [name, value] of searchParams) next.searchParams.set(name, value);
    return searchParams.has("start-index") ? next.href : null;
  }
  const parameter = pageParameter(feed, next);
  if (!parameter || feed.entries.length === 0) return null;
  next.searchParams.set(parameter, String((Number(next.searchParams.get(parameter)) || 1) + 1));
  return next.href;
}

/** For the engines that page a feed without saying so. */
function pageParameter({ generator, entries }: Feed, { pathname }: URL): string | undefined {
  if (/wordpress/i.test(generator ?? "") || entries.some(({ guid }) => WORDPRESS_GUID.test(guid ?? "")))
    return "paged";
  const [, name] = FOREM_FEED.exec(pathname) ?? [];
  return name && !/^(?:rss2?|atom|json|latest)$/.test(name) ? "page" : undefined;
}
