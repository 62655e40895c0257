import type { Source } from "@/db/schema";
import { storeEntries, type Tally } from "@/lib/index/content/store";
import { MINUTE } from "@/lib/platform/time";
import { addressKey } from "@/lib/reading/addresses";
import { readOthersFeed } from "../sources/own-feed";
import { whenMemoryAllows } from "./backpressure";
import { olderPage } from "./paging";
import { mayPass, requestFeed, type Attempt } from "./request";
import { NOTHING, sum } from "./tally";

const MOST_PAGES = 100;
const MOST_ENTRIES = 5_000;
const LONGEST_MS = 3 * MINUTE;

export interface OlderPages {
  url: string;
  /** The address keys of the entries before it. */
  listed: string[];
}

/** Stores a feed's older pages. `interrupted` says that another try might get further. */
export async function storeOlderPages(
  source: Source,
  start: OlderPages,
  attempt: Attempt,
): Promise<{ tally: Tally; interrupted: boolean }> {
  const deadline = performance.now() + LONGEST_MS;
  const seen = new Set(start.listed);
  let tally = NOTHING;
  let url: string | null = start.url;

  for (let pages = 0; url && pages < MOST_PAGES && seen.size < MOST_ENTRIES; pages++) {
    if (performance.now() > deadline) return { tally, interrupted: true };
    const answer = await requestFeed(url, {}, attempt);
    if (!answer.ok) return { tally, interrupted: mayPass(answer) };
    url = await whenMemoryAllows(answer.value, async (): Promise<string | null> => {
      const feed = await readOthersFeed(answer.value);
      if (!feed.ok) return null;
      const { entries } = feed.value;
      const fresh = entries.filter((entry) => !seen.has(addressKey(entry.url)));
      // Pages that go round in a circle, or a server that ignores the page number.
      if (entries.length > 0 && fresh.length === 0) return null;
      for (const entry of fresh) seen.add(addressKey(entry.url));
      tally = sum(tally, await storeEntries(source, fresh, attempt.now));
      return olderPage(feed.value, answer.value.url);
    });
  }
  return { tally, interrupted: false };
}
