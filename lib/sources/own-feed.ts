import type { Feed } from "@/lib/feeds/types";
import { fail, type Failure } from "@/lib/result";

export const GENERATOR = "Django Cairn";

/** Entry ids in Cairn's feeds. JSON Feed names no generator, so these are what gives it away. */
export const ENTRY_ID_PREFIX = "urn:django-cairn:content:";

/** Cairn's feeds hold only what it has already, and would keep hidden posts going round. */
export function refuseOwnFeed(feed: Feed): Failure | undefined {
  const isOwn =
    feed.generator === GENERATOR || feed.entries.some(({ guid }) => guid?.startsWith(ENTRY_ID_PREFIX));
  return isOwn ? fail("own_feed", "That is one of Cairn's own feeds, which it does not take in.") : undefined;
}
