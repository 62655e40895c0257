// What a suggestion turns out to be. It may have been sent while its site was down, and approved then too.
import { and, eq, isNotNull } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { sources, suggestions, type Source } from "@/db/schema";
import { lockContent } from "@/lib/index/content/lock";
import { PRECEDENCE } from "@/lib/index/content/source-precedence";
import { freeSlug, slugify } from "@/lib/index/slug";
import { aboutSource, CAIRN, recordAudit } from "@/lib/people/audit-log";
import type { Extent } from "@/lib/platform/vocabulary";
import { NO_LEASE } from "../fetching/lease";
import { FETCH_STATE_RESET } from "../fetching/state";
import { insertLink, type Link } from "../imports/insert-link";
import { addressColumns, writingSources } from "./create";
import { siteName } from "./describe";
import { FEED_LINK, locate } from "./locate";

/** The one page that a suggestion stands for, or the home page of a blog with no feed. */
type Feedless = Link & { isBlog?: boolean };

/** Whether it was only assumed to be a feed. */
function isUnread({ origin, type, url, siteUrl, servedFrom }: Source): boolean {
  return origin === "suggestion" && type === "feed" && !servedFrom && (!siteUrl || siteUrl === url);
}

/** What its suggester was told that it is, or said that it is. */
export async function extentOf(source: Source): Promise<Extent | undefined> {
  if (source.type !== "manual") return isUnread(source) && !source.siteUrl ? undefined : "blog";
  // The first release told them nothing, and took any blog without a feed for an article.
  const wasTold = and(eq(suggestions.sourceId, source.id), isNotNull(suggestions.finding));
  return (await db().$count(suggestions, wasTold)) > 0 ? "page" : undefined;
}

/** Undefined for a feed, and for what cannot be read yet. */
export async function asFeedless(source: Source): Promise<Feedless | undefined> {
  const { origin, type, url } = source;
  if (!isUnread(source) && !(origin === "suggestion" && type === "manual")) return undefined;
  const found = await locate(url, { startOnly: true, extent: await extentOf(source) });
  if (found.ok && found.value.type === "manual") return found.value;
  if (found.ok && found.value.type === "site") return { url, isBlog: true };
  return type === "manual" ? { url } : undefined;
}

/** For a fetch that has found a page. True if the source is no longer a feed. */
export async function settleUnread(source: Source, now: Date): Promise<boolean> {
  // A page at a feed's address is only its site's error page.
  const found = !FEED_LINK.test(new URL(source.url).pathname) && (await asFeedless(source));
  if (!found) return false;
  await writingSources(async (tx) => {
    await lockContent(tx);
    const [current] = await tx.select().from(sources).where(eq(sources.id, source.id));
    if (current?.url !== source.url || !isUnread(current)) return;
    await storeFeedless(tx, current, found, now);
    const detail = found.isBlog ? "It is a blog with no feed." : "It is a single page.";
    await recordAudit(tx, { actor: CAIRN, now }, "source.settle", aboutSource(source), detail);
  });
  return true;
}

/** A single link is stored. Its source was named after it, but is shown as the site that it is from. */
export async function storeFeedless(
  tx: Transaction,
  suggested: Source,
  link: Feedless,
  now: Date,
): Promise<Source> {
  const change = link.isBlog
    ? ({ ...addressColumns(suggested.url, suggested.url), type: "site", scope: "filter" } as const)
    : ({
        ...addressColumns(suggested.url, new URL("/", link.url).href),
        title: siteName(link),
        slug: await freeSlug(tx, sources.slug, slugify(siteName(link)) || "source"),
        type: "manual",
        scope: "everything",
      } as const);
  await tx
    .update(sources)
    .set({ ...change, ...FETCH_STATE_RESET, ...NO_LEASE })
    .where(eq(sources.id, suggested.id));
  const source = { ...suggested, ...change };
  const chosen = { ...link, title: link.page?.title ?? suggested.title, precedence: PRECEDENCE.listed };
  if (!link.isBlog) await insertLink(tx, source, chosen, {}, now);
  return source;
}
