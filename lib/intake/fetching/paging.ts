import { siteOf } from "@/lib/reading/addresses";
import type { Feed } from "@/lib/reading/types";

/** Many WordPress sites hide their generator, but not the shape of their guids. */
const WORDPRESS_GUID = /\/\?p=\d+$/;

/** Where the page after this one is, if it is on the same site. */
export function olderPage(feed: Feed, url: string): string | null {
  if (feed.olderUrl) return siteOf(feed.olderUrl) === siteOf(url) ? feed.olderUrl : null;
  const isWordPress =
    /wordpress/i.test(feed.generator ?? "") ||
    feed.entries.some(({ guid }) => WORDPRESS_GUID.test(guid ?? ""));
  if (!isWordPress || feed.entries.length === 0) return null;
  const next = new URL(url);
  next.searchParams.set("paged", String((Number(next.searchParams.get("paged")) || 1) + 1));
  return next.href;
}
