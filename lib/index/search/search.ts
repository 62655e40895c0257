import { sql, type SQL } from "drizzle-orm";
import { among } from "@/db/operators";
import { content } from "@/db/schema";
import type { View } from "../content/item";
import { distinct, findMatches, type Matches } from "./candidates";
import { WITH_SOURCE } from "./conditions";
import { correctQuery, MAX_SHARING_A_TYPO } from "./correct-spelling";
import { comparePlaces, type Cursor, type Place } from "./cursor";
import { frequenciesOf, newestId } from "./frequencies";
import { matches, matchesWithReviews, searching, type Scope } from "./matching";
import { DATED_FIRST, placesInParts, readPlaces, stretchOf, type Stretch } from "./order";
import { partialMatches } from "./partial";
import { rankPosts } from "./rank";
import { parseQuery, type Query } from "./text/query";

const MAX_PARTIAL_MATCHES = 50;
/** A partial match is shown when it scores at least this share of the best. */
const PARTIAL_SCORE = 0.4;
/** With this many words, a post that lacks one may still be the best answer. */
const MANY_WORDS = 3;
const FEW_MATCHES = 25;

interface Understood {
  query: Query;
  correctedTo: string | null;
  matches: Matches;
}

interface Searched extends Understood {
  places: Place[];
  partial: boolean;
  asOf: Cursor["asOf"];
}

interface Search extends Stretch {
  typed: string;
  /** What is visible and passes the other filters. */
  where: SQL;
  asOf: Cursor["asOf"];
}

/** The next places of a search. */
export function search({ typed, where, asOf, ...stretch }: Search, view: View): Promise<Searched> {
  return searching(async (tx) => {
    // A cursor comes from outside, and must not bring a scheduled review forward.
    const time = Math.min(asOf?.[0] ?? Infinity, view.now.getTime());
    const lastId = asOf?.[1] ?? (await newestId(tx));
    const byScore = stretch.sort === "best";
    // Adding 0 keeps the planner from taking this bound for a way into the table.
    const storedThen = byScore ? sql`and ${content.id} + 0 <= ${lastId}` : undefined;
    const scope = { tx, now: view.now, where: sql`${where} ${storedThen}` };
    const understood = await understand(scope, typed, lastId);
    const { query, matches: found } = understood;
    const searched = { ...understood, partial: false, asOf: [time, lastId] satisfies Cursor["asOf"] };
    if (!byScore && found.seen.length > 0)
      return { ...searched, places: await sorted(scope, query, stretch) };

    const ranked = await rankMatches(scope, understood, lastId, { ...view, now: new Date(time) });
    const ids = ranked.map(({ id }) => id);
    return {
      ...searched,
      matches: { ...found, seen: distinct([found.seen, ids]) },
      partial: found.seen.length === 0 && ids.length > 0,
      places: byScore
        ? await inRankOrder(scope, query, ranked, found.capped, stretch)
        : await readPlaces(tx, stretchOf(WITH_SOURCE, among(content.id, ids), stretch)),
    };
  });
}

/** The query as typed or, when that finds next to nothing, with its typos corrected. */
async function understand(scope: Scope, typed: string, lastId: number): Promise<Understood> {
  const query = parseQuery(typed);
  const found = await findMatches(scope, query, lastId);
  const correctedTo = found.seen.length <= MAX_SHARING_A_TYPO && (await correctQuery(scope, typed, query));
  if (!correctedTo) return { query, correctedTo: null, matches: found };
  const corrected = parseQuery(correctedTo);
  return { query: corrected, correctedTo, matches: await findMatches(scope, corrected, lastId) };
}

/** The likely matches and, where the query invites them, the best partial ones. */
async function rankMatches(
  scope: Scope,
  { query, matches: found }: Understood,
  lastId: number,
  view: View,
): Promise<Place[]> {
  const terms = query.wants.map(({ term }) => term);
  if (terms.length < 2) return rankPosts(scope.tx, found.likely, query, new Map(), view);
  const frequencies = await frequenciesOf(scope.tx, terms, lastId);
  const enough = terms.length >= MANY_WORDS ? FEW_MATCHES : 1;
  const invited = !found.capped && (query.isSentence || found.seen.length < enough);
  const others = invited ? await partialMatches(scope, query, frequencies) : [];
  const ranked = await rankPosts(scope.tx, distinct([found.likely, others]), query, frequencies, view);
  return withoutWeakest(ranked, found.likely);
}

function withoutWeakest(ranked: Place[], whole: number[]): Place[] {
  const kept = new Set(whole);
  const least = (ranked[0]?.rank ?? 0) * PARTIAL_SCORE;
  return ranked.filter(({ id, rank }, at) => kept.has(id) || (at < MAX_PARTIAL_MATCHES && rank >= least));
}

/** The ranked posts, and after them any matches that were too many to rank, the newest first. */
async function inRankOrder(
  scope: Scope,
  query: Query,
  ranked: Place[],
  hasMore: boolean,
  { after, count }: Stretch,
): Promise<Place[]> {
  const places = ranked.filter((place) => !after || comparePlaces(after, place) < 0).slice(0, count);
  if (!hasMore || places.length === count) return places;
  const unranked = sql`${scope.where} and not ${among(
    content.id,
    ranked.map(({ id }) => id),
  )}`;
  const rest = await inOrder({ ...scope, where: unranked }, query, {
    sort: "newest",
    after: after?.part === 1 ? after : undefined,
    count: count - places.length,
  });
  return [...places, ...rest.map((place) => ({ ...place, part: 1 }))];
}

function sorted(scope: Scope, query: Query, wanted: Stretch): Promise<Place[]> {
  if (wanted.sort !== "newest") return inOrder(scope, query, wanted);
  return placesInParts(DATED_FIRST, wanted, (inPart, stretch) =>
    inOrder({ ...scope, where: sql`${scope.where} and ${inPart}` }, query, stretch),
  );
}

function inOrder({ tx, where, now }: Scope, query: Query, stretch: Stretch): Promise<Place[]> {
  const [own, reviewed] = [matches, matchesWithReviews].map((condition) =>
    stretchOf(WITH_SOURCE, sql`${where} and ${condition(query, now)}`, stretch),
  );
  return readPlaces(
    tx,
    sql`(${own}) union (${reviewed}) order by rank desc, posted desc, id desc limit ${stretch.count}`,
  );
}
