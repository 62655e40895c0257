import { sql, type SQL } from "drizzle-orm";
import { among } from "@/db/operators";
import { content } from "@/db/schema";
import { parseQuery, type Query } from "@/lib/analysis/search/query";
import type { Frequencies } from "@/lib/analysis/search/score";
import type { View } from "@/lib/content/item";
import { distinct, findMatches, partialMatches, type Matches } from "./candidates";
import { WITH_SOURCE } from "./conditions";
import { correctQuery, MAX_SHARING_A_TYPO } from "./correct";
import { comparePlaces, type Cursor, type Place } from "./cursor";
import { frequenciesOf, newestId } from "./frequencies";
import { matches, matchesWithReviews, searching, type Scope } from "./matching";
import { readPlaces, stretchOf, type Stretch } from "./order";
import { rankPosts } from "./rank";

const MAX_PARTIAL_MATCHES = 50;
/** A partial match is shown when it scores at least this share of the best. */
const PARTIAL_SCORE = 0.4;
/** With this many words, a post that lacks one may still be the best answer. */
const MANY_WORDS = 3;
const FEW_MATCHES = 25;

export interface Searched {
  places: Place[];
  query: Query;
  correctedTo: string | null;
  partial: boolean;
  /** What to count. */
  matches: Matches;
  asOf: Cursor["asOf"];
}

export interface Search extends Stretch {
  typed: string;
  /** What is visible and passes the other filters. */
  where: SQL;
  asOf: Cursor["asOf"];
}

/** The next places of a search. */
export function search({ typed, where, asOf, ...stretch }: Search, view: View): Promise<Searched> {
  return searching(async (tx) => {
    const [time, lastId] = asOf ?? [view.now.getTime(), await newestId(tx)];
    // Adding 0 keeps the planner from taking this bound for a way into the table.
    const stored = stretch.sort === "best" ? sql`and ${content.id} + 0 <= ${lastId}` : undefined;
    const scope = { tx, now: view.now, where: sql`${where} ${stored}` };
    const { query, correctedTo, found } = await understand(scope, typed);

    const partial = found.ids.length === 0;
    const loose = partial || (stretch.sort === "best" && invitesPartialMatches(query, found));
    const searched = {
      query,
      correctedTo,
      partial: false,
      matches: found,
      asOf: [time, lastId] as Cursor["asOf"],
    };
    if (stretch.sort !== "best" && !partial)
      return { ...searched, places: await inOrder(scope, query, stretch) };

    const terms = query.wants.map(({ term }) => term);
    const frequencies: Frequencies = terms.length > 1 ? await frequenciesOf(tx, terms, lastId) : new Map();
    const whole = found.ids;
    const others = loose && terms.length > 1 ? await partialMatches(scope, query, frequencies) : [];
    const then = { ...view, now: new Date(Math.min(time, view.now.getTime())) };
    const ranked = withoutWeakest(
      await rankPosts(tx, distinct([whole, others]), query, frequencies, then),
      whole,
    );

    const ids = ranked.map(({ id }) => id);
    const places =
      stretch.sort === "best"
        ? await inRankOrder(scope, query, ranked, found.capped, stretch)
        : await readPlaces(tx, stretchOf(WITH_SOURCE, among(content.id, ids), stretch));

    return {
      ...searched,
      places,
      matches: { ids, capped: found.capped },
      partial: partial && ids.length > 0,
    };
  });
}

/** The query as typed or, when that finds next to nothing, with its typos corrected. */
async function understand(
  scope: Scope,
  typed: string,
): Promise<{ query: Query; correctedTo: string | null; found: Matches }> {
  const query = parseQuery(typed);
  const found = await findMatches(scope, query);
  const correctedTo = found.ids.length <= MAX_SHARING_A_TYPO && (await correctQuery(scope, typed, query));
  if (!correctedTo) return { query, correctedTo: null, found };
  const corrected = parseQuery(correctedTo);
  return { query: corrected, correctedTo, found: await findMatches(scope, corrected) };
}

function invitesPartialMatches({ wants, isSentence }: Query, found: Matches): boolean {
  return !found.capped && (isSentence || (wants.length >= MANY_WORDS && found.ids.length < FEW_MATCHES));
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

function inOrder({ tx, where, now }: Scope, query: Query, stretch: Stretch): Promise<Place[]> {
  const [own, reviewed] = [matches, matchesWithReviews].map((condition) =>
    stretchOf(WITH_SOURCE, sql`${where} and ${condition(query, now)}`, stretch),
  );
  return readPlaces(
    tx,
    sql`(${own}) union (${reviewed}) order by rank desc, posted desc, id desc limit ${stretch.count}`,
  );
}
