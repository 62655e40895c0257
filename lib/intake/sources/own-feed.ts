import { fail, type Result } from "@/lib/platform/result";
import { readFeed, type FeedOptions } from "@/lib/reading/feeds/read-feed";
import type { Download, Feed } from "@/lib/reading/types";

export const GENERATOR = "Django Cairn";

/** Entry ids in Cairn's feeds. JSON Feed names no generator, so these are what gives it away. */
export const ENTRY_ID_PREFIX = "urn:django-cairn:content:";

/** Reads any feed but Cairn's own, which hold only what it has already and would keep hidden posts going round. */
export async function readOthersFeed(download: Download, options?: FeedOptions): Promise<Result<Feed>> {
  const read = await readFeed(download, options);
  if (!read.ok) return read;
  const { generator, entries } = read.value;
  const isOwn = generator === GENERATOR || entries.some(({ guid }) => guid?.startsWith(ENTRY_ID_PREFIX));
  return isOwn ? fail("own_feed", "That is one of Cairn's own feeds, which it does not take in.") : read;
}
