import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content, type Source } from "@/db/schema";
import { addressKey, siteOf } from "@/lib/feeds/addresses";
import type { Feed } from "@/lib/feeds/types";
import type { Failure } from "@/lib/result";
import { locateFeed } from "@/lib/sources/locate";

const SIGNS_OF_A_MOVE = new Set(["missing", "gone", "html", "not_a_feed"]);
/** A feed on a host of its own can vanish with that host, while the site carries on. */
const SIGNS_OF_A_LOST_HOST = new Set(["dns", "refused", "tls"]);

/** Looks on a source's site for a feed that is no longer at its address, or never was. */
export async function relocate(source: Source, { code }: Failure): Promise<string | null> {
  const { url, siteUrl } = source;
  const isApart = siteUrl !== null && new URL(siteUrl).origin !== new URL(url).origin;
  if (!SIGNS_OF_A_MOVE.has(code) && !(isApart && SIGNS_OF_A_LOST_HOST.has(code))) return null;

  const root = new URL("/", url).href;
  const isHomePage = code === "html" && source.servedFrom === null;
  const ownPages = [...(isHomePage ? [url] : []), ...(siteUrl ? [siteUrl] : [])];
  for (const page of new Set([...ownPages, siteUrl ?? root])) {
    const found = await locateFeed(page);
    if (!found.ok || found.value.url === url) continue;
    // The root may be a platform's front page, whose feed is everybody's.
    const isOwn = ownPages.includes(page) || (await isSameBlog(source, found.value.feed));
    if (isOwn) return found.value.url;
  }
  return null;
}

async function isSameBlog(source: Source, feed: Feed): Promise<boolean> {
  if (feed.title === source.title && siteOf(feed.siteUrl ?? source.url) === siteOf(source.url)) return true;
  const keys = feed.entries.map(({ url }) => addressKey(url));
  const shared = await db().$count(
    content,
    and(eq(content.sourceId, source.id), among(content.urlKey, keys)),
  );
  return shared * 2 >= Math.max(keys.length, 1);
}
