import type { Source } from "@/db/schema";
import { storeEntries, type Tally } from "@/lib/index/content/store";
import type { Answer } from "@/lib/platform/http/download";
import { freshFor } from "@/lib/platform/http/waits";
import { ok } from "@/lib/platform/result";
import { DAY, earlier, MINUTE } from "@/lib/platform/time";
import { addressKey, siteOf } from "@/lib/reading/addresses";
import { mendedAddress } from "@/lib/reading/feeds/placeholders";
import type { Feed } from "@/lib/reading/types";
import { readOthersFeed } from "../sources/own-feed";
import { whenMemoryAllows } from "./backpressure";
import { mendSource } from "./mend-source";
import { storeOlderPages, type OlderPages } from "./older-pages";
import { olderPage } from "./paging";
import { digestOf, isUnchanged, READER_MARK, requestFeed, type Attempt, type FetchFailure } from "./request";
import { sitesAfter } from "./takeover";
import { NOTHING, sum } from "./tally";
import { duplicateOrTakeover, knownOf, type Held } from "./vet-feed";

const LONGEST_TTL_MINUTES = DAY / MINUTE;
/** Some hosts answer "not modified" for ever, so this often a feed is read without asking. */
const READ_WHOLE_EVERY_MS = 3 * DAY;

export interface Pulled {
  tally: Tally;
  /** The feed's lasting address. */
  url: string;
  siteUrl: string | null;
  freshForMs: number;
  /** Where the feed says that it has moved. */
  successor?: string | null;
  /** Whether `url` is an address that Cairn should not have left. */
  isReturn?: boolean;
  /** To be saved only now that the entries are in, so that a fetch cut short is done again. */
  state: Partial<Source> & Pick<Source, "ttlMinutes">;
}

export type Pull = { ok: true; value: Pulled } | FetchFailure | Held;

export function isDueWhole({ readAt }: Source, now: Date): boolean {
  return readAt === null || readAt <= earlier(now, READ_WHOLE_EVERY_MS);
}

/** Requests a source's feed at `url` and stores what it lists. The source's own row is left alone. */
export async function pull(source: Source, url: string, attempt: Attempt): Promise<Pull> {
  const isRoutine = url === source.url && source.backfillsLeft === 0 && !isDueWhole(source, attempt.now);
  const last: Partial<Source> = isRoutine && source.digest?.startsWith(READER_MARK) ? source : {};
  const requested = await requestFeed(url, last, attempt);
  if (!requested.ok) return requested;
  const answer = requested.value;
  const place = { url: answer.movedTo ?? url, servedFrom: siteOf(answer.url) };

  if (isUnchanged(answer, last.digest)) {
    const refusal = await duplicateOrTakeover(source, await knownOf(source), { ...place, postSites: [] });
    return refusal ?? ok(unchanged(source, answer, place.url));
  }

  const taken = await whenMemoryAllows(answer, async () => {
    attempt.signal?.throwIfAborted();
    const feed = await readOthersFeed(answer);
    if (!feed.ok) return feed;
    const known = await knownOf(source);
    const seen = { ...place, postSites: feed.value.entries.map((entry) => siteOf(entry.url)) };
    const refusal = await duplicateOrTakeover(source, known, seen, feed.value);
    if (refusal) return refusal;
    const pulled = changed(source, answer, feed.value, place.url, sitesAfter(known, seen), attempt.now);
    const current = { ...source, url: pulled.url, siteUrl: pulled.siteUrl };
    const tally = await storeEntries(current, feed.value.entries, attempt.now);
    if (!isRoutine) await mendSource(source, feed.value, answer.url, attempt.now);
    const older = source.backfillsLeft > 0 ? olderPagesOf(feed.value, answer.url) : null;
    return ok({ pulled: { ...pulled, tally }, current, older });
  });
  if (!taken.ok) return taken;

  const { pulled, current, older } = taken.value;
  if (!older) return ok(pulled);
  const { tally, interrupted } = await storeOlderPages(current, older, attempt);
  const backfillsLeft = interrupted ? source.backfillsLeft - 1 : 0;
  return ok({ ...pulled, tally: sum(pulled.tally, tally), state: { ...pulled.state, backfillsLeft } });
}

function unchanged(source: Source, { headers }: Answer, url: string): Pulled {
  const state = {
    etag: headers.etag ?? source.etag,
    lastModified: headers["last-modified"] ?? source.lastModified,
    ttlMinutes: source.ttlMinutes,
  };
  return { tally: NOTHING, url, siteUrl: source.siteUrl, freshForMs: freshFor(headers), state };
}

function changed(
  source: Source,
  answer: Answer,
  feed: Feed,
  url: string,
  postSites: string[],
  now: Date,
): Pulled {
  const { headers } = answer;
  const state = {
    etag: headers.etag ?? null,
    lastModified: headers["last-modified"] ?? null,
    digest: digestOf(answer),
    // After a move the next fetch is a whole one too, which is when a wrong move is undone.
    readAt: url === source.url ? now : null,
    feedTitle: feed.title,
    feedSiteUrl: feed.siteUrl,
    ttlMinutes: feed.ttlMinutes && Math.round(Math.min(feed.ttlMinutes, LONGEST_TTL_MINUTES)),
    servedFrom: siteOf(answer.url),
    postSites,
    // A feed that is empty for now has not shown whether it has a back catalogue.
    backfillsLeft: feed.entries.length > 0 ? 0 : Math.max(source.backfillsLeft - 1, 0),
  };
  return {
    tally: NOTHING,
    url,
    siteUrl: homePage(source, feed, answer.url, postSites),
    successor: feed.newUrl,
    freshForMs: freshFor(headers),
    state,
  };
}

/** One that came from the feed follows the feed, within the sites that it is known on. A person's choice stays. */
function homePage(
  { siteUrl, feedSiteUrl }: Source,
  feed: Feed,
  servedAt: string,
  postSites: string[],
): string | null {
  if (!siteUrl || !feed.siteUrl) return siteUrl ?? feed.siteUrl;
  const isFromFeed = siteUrl === feedSiteUrl || mendedAddress(siteUrl, feed, servedAt) !== siteUrl;
  const isKnown = [siteOf(servedAt), ...postSites].includes(siteOf(feed.siteUrl));
  return isFromFeed && isKnown ? feed.siteUrl : siteUrl;
}

function olderPagesOf(feed: Feed, feedUrl: string): OlderPages | null {
  const url = olderPage(feed, feedUrl);
  return url === null ? null : { url, listed: feed.entries.map((entry) => addressKey(entry.url)) };
}
