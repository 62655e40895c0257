import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, type Content, type Source } from "@/db/schema";
import { recountCitedBy } from "@/lib/index/citations/record";
import { findByAddress, rememberAddress } from "@/lib/index/content/addresses";
import { LINK_STATE_RESET } from "@/lib/index/content/link-state";
import { writingContent } from "@/lib/index/content/lock";
import { mergeContent } from "@/lib/index/content/merge";
import { refreshPosts } from "@/lib/index/content/reanalyse";
import { addressKey } from "@/lib/reading/addresses";
import { isProtected } from "@/lib/reading/feeds/not-a-post";
import { mendedAddress } from "@/lib/reading/feeds/placeholders";
import type { Feed } from "@/lib/reading/types";

const COMMENT = /#comment-\d+$/;
const NOT_A_POST =
  "Cairn found that it is a comment or a reply, is behind a password, or has no real address.";

/**
 * Puts right what an earlier release stored from this source, including posts that have left its feed.
 * It runs once for each source, so that what an admin then restores stays restored.
 */
export async function mendSource(source: Source, feed: Feed, servedAt: string, now: Date): Promise<void> {
  if (source.feedTitle !== null) return;
  const { id, url, urlKey, title, description, edited, hiddenReason, reviewedFrom } = content;
  const rows = await db()
    .select({ id, url, urlKey, title, summary: description, edited, hiddenReason, reviewedFrom })
    .from(content)
    .where(eq(content.sourceId, source.id));
  const notPosts = new Set(feed.notPosts.map(addressKey));
  const addressOf = (url: string): string => mendedAddress(url, feed, servedAt);
  // On an aggregator, a placeholder address could be any member's.
  const isLost = (url: string): boolean => source.aggregator && addressOf(url) !== url;
  const junk = rows
    .filter((row) => row.edited.length === 0 && !row.hiddenReason && !row.reviewedFrom)
    .filter((row) => notPosts.has(row.urlKey) || COMMENT.test(row.url) || isProtected(row) || isLost(row.url))
    .map((row) => row.id);
  const misplaced = rows.flatMap((row) => {
    const address = source.aggregator ? row.url : addressOf(row.url);
    return address === row.url || row.edited.includes("url") ? [] : { row, address };
  });
  if (junk.length + misplaced.length === 0) return;

  await writingContent(async (tx) => {
    await tx.update(content).set({ hiddenReason: NOT_A_POST }).where(among(id, junk));
    for (const { row, address } of misplaced) await move(tx, row, address, now);
    await recountCitedBy(tx, eq(content.sourceId, source.id), now);
  });
}

async function move(
  tx: Transaction,
  row: Pick<Content, "id" | "url" | "urlKey">,
  url: string,
  now: Date,
): Promise<void> {
  if ((await findByAddress(tx, row.url))?.url !== row.url) return;
  const twin = await findByAddress(tx, url);
  if (twin && twin.id !== row.id) return mergeContent(tx, { keep: twin.id, drop: row.id }, now);
  const urlKey = addressKey(url);
  await rememberAddress(tx, row, urlKey);
  await tx
    .update(content)
    .set({ url, urlKey, ...LINK_STATE_RESET, nextCheck: now })
    .where(eq(content.id, row.id));
  await refreshPosts(tx, [row.id], now);
}
