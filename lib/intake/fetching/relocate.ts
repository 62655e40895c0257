import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content, type Source } from "@/db/schema";
import type { Failure } from "@/lib/platform/result";
import { addressKey, siteOf } from "@/lib/reading/addresses";
import type { Feed } from "@/lib/reading/types";
import { locate } from "../sources/locate";

const SIGNS_OF_A_MOVE = new Set(["missing", "gone", "html", "not_a_feed"]);
/** A feed on a host of its own can vanish with that host, while the site carries on. */
const SIGNS_OF_A_LOST_HOST = new Set(["dns", "refused", "tls"]);

/** The feed of one tag or author, for which the whole site's feed is no replacement. */
const SECTION = /\b(tags?|categor(y|ies)|topics?|labels?|authors?|django|python)\b/i;

/** Looks on a source's site for a feed that is no longer at its address, or never was. */
export async function relocate(source: Source, { code }: Failure): Promise<string | null> {
  const { url, siteUrl } = source;
  const isApart = siteUrl !== null && new URL(siteUrl).origin !== new URL(url).origin;
  if (!SIGNS_OF_A_MOVE.has(code) && !(isApart && SIGNS_OF_A_LOST_HOST.has(code))) return null;

  const root = new URL("/", url).href;
  const isHomePage = code === "html" && source.servedFrom === null;
  const ownPages = [...(isHomePage ? [url] : []), ...(siteUrl ? [siteUrl] : [])];
  for (const page of new Set([...ownPages, siteUrl ?? root])) {
    const found = await locate(page);
    // An article's page advertises its blog's feed, but it was only the article that was approved.
    if (!found.ok || found.value.type !== "feed" || found.value.url === url) continue;
    const { feed } = found.value;
    const widens = page !== url && isSection(url) && !isSection(found.value.url);
    // The root may be a platform's front page, whose feed is everybody's.
    const looksOwn = ownPages.includes(page) || hasSameName(source, feed);
    if ((looksOwn && !widens) || (await hasSamePosts(source, feed))) return found.value.url;
  }
  return null;
}

function isSection(feedUrl: string): boolean {
  const { pathname, search } = new URL(feedUrl);
  return SECTION.test(pathname + search);
}

function hasSameName(source: Source, feed: Feed): boolean {
  return feed.title === source.title && siteOf(feed.siteUrl ?? source.url) === siteOf(source.url);
}

async function hasSamePosts(source: Source, feed: Feed): Promise<boolean> {
  const keys = feed.entries.map(({ url }) => addressKey(url));
  const shared = await db().$count(
    content,
    and(eq(content.sourceId, source.id), among(content.urlKey, keys)),
  );
  return shared * 2 >= Math.max(keys.length, 1);
}
