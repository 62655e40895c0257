import { createHash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { eq, sql } from "drizzle-orm";
import pLimit from "p-limit";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { content, sources, type Content, type Source } from "@/db/schema";
import { batches } from "@/lib/platform/batches";
import { addressKey, withoutTracking } from "@/lib/reading/addresses";
import { lengthOf } from "@/lib/reading/sections";
import type { Body, Entry } from "@/lib/reading/types";
import { readTaxonomy } from "../taxonomy/read";
import { rememberAddress } from "./addresses";
import { countBacklog } from "./backlog";
import { analyserFor } from "./findings";
import { LINK_STATE_RESET } from "./link-state";
import { writingContent } from "./lock";
import { listingOf, matchRows, type Arrival, type Listing } from "./match";
import { draftOf, revise, type Draft } from "./revise";
import { precedenceRule } from "./source-precedence";
import { hasPageText, wholeTexts } from "./teasers";
import { prepare, writePosts, type Material, type Prepared } from "./write";

const BATCH = 100;
/** One batch at a time, so that the writer never waits for more than one post. */
const analysing = pLimit(1);
/** A writer and the next in line. More would only hold connections while they wait for the lock. */
const storing = pLimit(2);
/** How many posts a long run stores before it counts their spellings and citations. */
const MOST_UNCOUNTED = 5000;

/** Of this process: the calls of `storeEntries` that are under way, and the posts stored since the last count. */
let [underWay, uncounted] = [0, 0];

export interface Tally {
  added: number;
  updated: number;
  unchanged: number;
}

interface Change {
  arrival: Arrival;
  draft: Draft;
  body: Body;
  row?: Content;
}

/** Creates what is new and updates what has changed. Running it again, or twice at once, adds nothing. */
export async function storeEntries(source: Source, entries: Entry[], now: Date): Promise<Tally> {
  underWay += 1;
  const tally = await storeAll(source, entries, now).finally(() => (underWay -= 1));
  // The last of a run counts for them all. What a killed run leaves, the next one or the upkeep job counts.
  if (uncounted >= (underWay === 0 ? 1 : MOST_UNCOUNTED)) {
    uncounted = 0;
    await storing(writingContent<void>, (tx) => countBacklog(tx, now));
  }
  return tally;
}

async function storeAll(source: Source, entries: Entry[], now: Date): Promise<Tally> {
  const arrivals = arrivalsOf(source, entries);
  const listing = await listingOf(source.id, arrivals);
  const written: Change[] = [];
  for (const batch of batches(arrivals, BATCH))
    written.push(...(await storeBatch(source, batch, listing, now)));
  // Autovacuum never gets round to a table of few rows, and with no statistics on `sources` the planner
  // sorts all content for every list.
  if (written.length >= BATCH) await db().execute(sql`analyze (skip_locked) ${sources}`);
  const updated = written.filter(({ row }) => row).length;
  return { added: written.length - updated, updated, unchanged: arrivals.length - written.length };
}

/** One arrival per article: where a feed lists one twice, the first counts. */
function arrivalsOf(source: Source, entries: Entry[]): Arrival[] {
  const precedenceOf = precedenceRule(
    source,
    entries.map(({ url }) => url),
  );
  const arrivals = new Map<string, Arrival>();
  for (const entry of entries) {
    const key = addressKey(entry.url);
    if (arrivals.has(key)) continue;
    // Without the date and the guid, which some feeds change on every request.
    const { url, published, guid, ...substance } = entry;
    const fingerprint = createHash("sha1")
      .update(JSON.stringify([withoutTracking(url), substance, source.kind, source.aggregator]))
      .digest("base64url");
    const [precedence, textLength] = [precedenceOf(url), lengthOf(entry.body.sections)];
    arrivals.set(key, { entry, key, fingerprint, precedence, textLength });
  }
  return [...arrivals.values()];
}

async function storeBatch(source: Source, batch: Arrival[], listing: Listing, now: Date): Promise<Change[]> {
  const expected = await plan(db(), source, batch, listing, now);
  if (expected.length === 0) return [];

  // Analysis is slow, so it runs before taking the lock, and again only where the plan has changed since.
  const analyser = analyserFor(await readTaxonomy());
  const analysed = new Map<string, Prepared>();
  const prepared = (
    { arrival: { entry }, draft, body, row }: Change,
    { title, scope }: Material["source"],
  ): Prepared => {
    const corrections = row?.corrections ?? {};
    const key = JSON.stringify([row ? draft : draft.urlKey, corrections, title, scope]);
    const material = { draft, body, tags: entry.tags, corrections, source: { title, scope } };
    const post = analysed.get(key) ?? prepare(material, analyser);
    analysed.set(key, post);
    return post;
  };
  await analysing(async () => {
    for (const change of expected) {
      prepared(change, source);
      // Lets whoever holds the lock send Postgres its next statement, so that the two work at once.
      await setImmediate();
    }
  });

  return storing(writingContent<Change[]>, async (tx) => {
    const [[current], changes] = await Promise.all([
      tx
        .select({ title: sources.title, scope: sources.scope, status: sources.status })
        .from(sources)
        .where(eq(sources.id, source.id)),
      plan(tx, source, batch, listing, now),
    ]);
    if (current?.status !== "approved") return [];
    const added = changes.flatMap((change) => (change.row ? [] : prepared(change, current)));
    const updated = changes.flatMap((change) =>
      change.row ? { ...prepared(change, current), id: change.row.id } : [],
    );
    for (const { row, draft } of changes) if (row) await noteMove(tx, row, draft, now);
    await writePosts(tx, { added, updated }, now);
    uncounted += changes.length;
    return changes;
  });
}

async function plan(
  tx: Queryable,
  source: Source,
  batch: Arrival[],
  listing: Listing,
  now: Date,
): Promise<Change[]> {
  const matches = await matchRows(tx, batch, listing);
  const whole = await wholeTexts(tx, source.id, matches);
  const claimed = new Set<number>();
  return batch.flatMap((arrival): Change[] => {
    const match = matches.get(arrival);
    const { body } = arrival.entry;
    if (!match) return [{ arrival, draft: draftOf(arrival, source, now), body }];
    // A feed may list both the old and the new address of a post that has moved.
    const superseded = match.by === "former address" && listing.keys.has(match.row.urlKey);
    if (superseded || claimed.has(match.row.id)) return [];
    claimed.add(match.row.id);
    const draft = revise(arrival, match, source);
    if (!draft) return [];
    const { row } = match;
    const kept = whole.get(arrival);
    if (kept) draft.textLength = row.textLength;
    draft.textFromPage = kept !== undefined && hasPageText(row);
    return [{ arrival, draft, body: kept ?? body, row }];
  });
}

async function noteMove(tx: Transaction, row: Content, draft: Draft, now: Date): Promise<void> {
  if (draft.urlKey === row.urlKey) return;
  await rememberAddress(tx, row, draft.urlKey, "relisted");
  // What was known of the old link says nothing of the new one.
  await tx
    .update(content)
    .set({ ...LINK_STATE_RESET, nextCheck: now })
    .where(eq(content.id, row.id));
}
