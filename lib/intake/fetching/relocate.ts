import { and, desc, eq, or } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { auditLog, content, type Source } from "@/db/schema";
import { aboutSource } from "@/lib/people/audit-log";
import type { Failure } from "@/lib/platform/result";
import { DAY, earlier } from "@/lib/platform/time";
import { addressKey, siteOf } from "@/lib/reading/addresses";
import type { Feed } from "@/lib/reading/types";
import { locate } from "../sources/locate";
import { readOthersFeed } from "../sources/own-feed";
import { requestFeed, type Attempt } from "./request";

const SIGNS_OF_A_MOVE = new Set(["missing", "gone", "html", "not_a_feed"]);
/** A feed on a host of its own can vanish with that host, while the site carries on. */
const SIGNS_OF_A_LOST_HOST = new Set(["dns", "refused", "tls"]);

/** The feed of one tag or author, for which the whole site's feed is no replacement. */
const SECTION = /\b(tags?|categor(y|ies)|topics?|labels?|authors?|django|python)\b/i;

const COMMENTS = /\/comments?(?:\/(?:feed|default|rss|atom)|\.\w+$|\/?$)|feed=comments/i;
/** For this long after a move, the old address is watched in case it was only away. */
const WATCHED_FOR_MS = 30 * DAY;

/** Looks on a source's site for a feed that is no longer at its address, or never was. */
export async function relocate(source: Source, { code }: Failure): Promise<string | null> {
  const { url, siteUrl } = source;
  const isApart = siteUrl !== null && new URL(siteUrl).origin !== new URL(url).origin;
  if (!SIGNS_OF_A_MOVE.has(code) && !(isApart && SIGNS_OF_A_LOST_HOST.has(code))) return null;

  const root = new URL("/", url).href;
  const isHomePage = code === "html" && source.servedFrom === null;
  const ownPages = [...(isHomePage ? [url] : []), ...(siteUrl ? [siteUrl] : [])];
  for (const page of new Set([...ownPages, siteUrl ?? root])) {
    const found = await locate(page, { extent: page === siteUrl ? "blog" : undefined });
    // An article's page advertises its blog's feed, but it was only the article that was approved.
    if (!found.ok || found.value.type !== "feed" || found.value.url === url) continue;
    const { feed } = found.value;
    if (COMMENTS.test(found.value.url)) continue;
    const widens = page !== url && isSection(url) && !isSection(found.value.url);
    const narrows = !isSection(url) && isSection(found.value.url);
    // The root may be a platform's front page, whose feed is everybody's. And a feed that has worked
    // may be missing only for an hour, so no other will do just for being on its site.
    const looksOwn = (ownPages.includes(page) && source.servedFrom === null) || hasSameName(source, feed);
    if ((looksOwn && !widens) || (!narrows && (await hasSamePosts(source, feed)))) return found.value.url;
  }
  return null;
}

/** The address that Cairn last moved a source from, if its own feed is there after all and `feedTitle` is another's. */
export async function wronglyLeft(
  source: Source,
  feedTitle: string,
  attempt: Attempt,
): Promise<string | null> {
  const [move] = await db()
    .select()
    .from(auditLog)
    .where(and(eq(auditLog.action, "source.move"), eq(auditLog.path, aboutSource(source).path ?? "")))
    .orderBy(desc(auditLog.id))
    .limit(1);
  const [, from, to] = /^(\S+) to (\S+)$/.exec(move?.detail ?? "") ?? [];
  if (!move || !from || to !== source.url) return null;
  if (source.readAt !== null && move.at < earlier(attempt.now, WATCHED_FOR_MS)) return null;

  const answer = await requestFeed(from, {}, attempt);
  if (!answer.ok || answer.value.movedTo) return null;
  const feed = await readOthersFeed(answer.value);
  if (!feed.ok || feed.value.newUrl || feed.value.title === feedTitle) return null;
  return feed.value.title === source.title || (await hasSamePosts(source, feed.value)) ? from : null;
}

function isSection(feedUrl: string): boolean {
  const { pathname, search } = new URL(feedUrl);
  return SECTION.test(pathname + search);
}

function hasSameName(source: Source, feed: Feed): boolean {
  const home = siteOf(feed.siteUrl ?? source.url);
  return (
    [source.title, source.feedTitle].includes(feed.title) &&
    [source.url, source.siteUrl ?? source.url].map(siteOf).includes(home)
  );
}

async function hasSamePosts(source: Source, feed: Feed): Promise<boolean> {
  const keys = feed.entries.map(({ url }) => addressKey(url));
  const shared = await db().$count(
    content,
    and(
      eq(content.sourceId, source.id),
      or(
        among(content.urlKey, keys),
        among(
          content.title,
          feed.entries.map(({ title }) => title),
        ),
      ),
    ),
  );
  return shared * 2 >= Math.max(keys.length, 1);
}
