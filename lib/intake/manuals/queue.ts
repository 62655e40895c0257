// The addresses of a manual's site that have been found, and which of them may be read.
import { and, eq, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { manualQueue, type ManualCrawl, type QueuedAddress } from "@/db/schema";
import { addressKey } from "@/lib/reading/addresses";
import { MAX_MANUAL_PAGES } from "@/lib/reading/limits";
import { hostKey } from "../archive/scope";

/** The approved folder: `/docs`, `/docs/` and `/docs/index.html` all give `/docs/`. */
export function folderOf(address: string): string {
  const { origin, pathname } = new URL(address);
  return (
    origin + (/\.html?$/i.test(pathname) ? pathname.replace(/[^/]*$/, "") : pathname.replace(/\/?$/, "/"))
  );
}

/** An address's path below a folder, whatever its scheme and `www.`. Null if it is not below it. */
export function pathUnder(folder: string, address: string): string | null {
  const [outer, inner] = [new URL(folder), new URL(address)];
  const isUnder = hostKey(outer) === hostKey(inner) && `${inner.pathname}/`.startsWith(outer.pathname);
  return isUnder ? inner.pathname.slice(outer.pathname.length) : null;
}

export function queueOf({ id }: ManualCrawl, state?: QueuedAddress["state"]) {
  return and(eq(manualQueue.crawlId, id), state && eq(manualQueue.state, state));
}

/** Adds those that are new. A few more than a manual may have are enough to refuse it. */
export async function enqueue(
  crawl: ManualCrawl,
  kind: QueuedAddress["kind"],
  urls: string[],
): Promise<void> {
  const rows = [...new Map(urls.map((url) => [addressKey(url), url]))]
    .slice(0, MAX_MANUAL_PAGES + 1)
    .map(([key, url]) => ({ crawlId: crawl.id, key, url, kind }));
  const known = await db()
    .select({ key: manualQueue.key })
    .from(manualQueue)
    .where(
      and(
        queueOf(crawl),
        among(
          manualQueue.key,
          rows.map(({ key }) => key),
        ),
      ),
    );
  const keys = new Set(known.map(({ key }) => key));
  const fresh = rows.filter(({ key }) => !keys.has(key));
  if (fresh.length > 0) await db().insert(manualQueue).values(fresh).onConflictDoNothing();
}

/** What tells of the site comes before its pages, and what has failed comes last. */
export async function nextAddress(crawl: ManualCrawl): Promise<QueuedAddress | undefined> {
  const [next] = await db()
    .select()
    .from(manualQueue)
    .where(queueOf(crawl, "queued"))
    .orderBy(sql`kind = 'page'`, manualQueue.attempts, manualQueue.id)
    .limit(1);
  return next;
}

export async function updateAddress({ id }: QueuedAddress, change: Partial<QueuedAddress>): Promise<void> {
  await db().update(manualQueue).set(change).where(eq(manualQueue.id, id));
}
