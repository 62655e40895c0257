import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, type HeldChange, type Source } from "@/db/schema";
import { storeEntries, type Tally } from "@/lib/index/content/store";
import type { Answer } from "@/lib/platform/http/download";
import { freshFor } from "@/lib/platform/http/waits";
import { fail, ok, type Failure } from "@/lib/platform/result";
import { DAY, MINUTE } from "@/lib/platform/time";
import { addressKey, siteOf } from "@/lib/reading/addresses";
import type { Feed } from "@/lib/reading/types";
import { findSource } from "../sources/create";
import { readOthersFeed } from "../sources/own-feed";
import { whenMemoryAllows } from "./backpressure";
import { storeOlderPages, type OlderPages } from "./older-pages";
import { olderPage } from "./paging";
import { digestOf, isUnchanged, requestFeed, type Attempt, type FetchFailure } from "./request";
import { suspectedTakeover, sitesAfter, withSites, type Known, type Seen } from "./takeover";
import { NOTHING, sum } from "./tally";

const LONGEST_TTL_MINUTES = DAY / MINUTE;

export interface Pulled {
  tally: Tally;
  /** The feed's lasting address. */
  url: string;
  siteUrl: string | null;
  freshForMs: number;
  /** To be saved only now that the entries are in, so that a fetch cut short is done again. */
  state: Partial<Source> & Pick<Source, "ttlMinutes">;
}

export interface Held extends Failure<"held"> {
  change: HeldChange;
}

export type Pull = { ok: true; value: Pulled } | FetchFailure | Held;

/** Requests a source's feed at `url` and stores what it lists. The source's own row is left alone. */
export async function pull(source: Source, url: string, attempt: Attempt): Promise<Pull> {
  const last: Partial<Source> = url === source.url && source.backfillsLeft === 0 ? source : {};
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
    const refusal = await duplicateOrTakeover(source, known, seen);
    if (refusal) return refusal;
    const pulled = changed(source, answer, feed.value, place.url, sitesAfter(known, seen));
    const current = { ...source, url: pulled.url, siteUrl: pulled.siteUrl };
    const tally = await storeEntries(current, feed.value.entries, attempt.now);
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

function changed(source: Source, answer: Answer, feed: Feed, url: string, postSites: string[]): Pulled {
  const { headers } = answer;
  const state = {
    etag: headers.etag ?? null,
    lastModified: headers["last-modified"] ?? null,
    digest: digestOf(answer),
    ttlMinutes: feed.ttlMinutes && Math.round(Math.min(feed.ttlMinutes, LONGEST_TTL_MINUTES)),
    servedFrom: siteOf(answer.url),
    postSites,
    // A feed that is empty for now has not shown whether it has a back catalogue.
    backfillsLeft: feed.entries.length > 0 ? 0 : Math.max(source.backfillsLeft - 1, 0),
  };
  return {
    tally: NOTHING,
    url,
    siteUrl: source.siteUrl ?? feed.siteUrl,
    freshForMs: freshFor(headers),
    state,
  };
}

function olderPagesOf(feed: Feed, feedUrl: string): OlderPages | null {
  const url = olderPage(feed, feedUrl);
  return url === null ? null : { url, listed: feed.entries.map((entry) => addressKey(entry.url)) };
}

/** A source that was filled by an import is known by the posts that it already has. */
async function knownOf(source: Source): Promise<Known> {
  if (source.postSites) return { ...source, postSites: source.postSites };
  const posts = await db().select({ url: content.url }).from(content).where(eq(content.sourceId, source.id));
  return {
    ...source,
    postSites: withSites(
      [],
      posts.map(({ url }) => siteOf(url)),
    ),
  };
}

async function duplicateOrTakeover(source: Source, known: Known, seen: Seen): Promise<Failure | Held | null> {
  const twin = seen.url === source.url ? undefined : await findSource(db(), seen.url);
  if (twin && twin.id !== source.id) {
    return fail(
      "duplicate",
      `The feed has moved to ${seen.url}, which is already the source “${twin.title}”.`,
    );
  }
  const reason = suspectedTakeover(known, seen);
  if (!reason) return null;
  return {
    ...fail("held", reason),
    change: { ...seen, postSites: withSites(known.postSites, seen.postSites) },
  };
}
