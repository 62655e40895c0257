import { sql, type SQL } from "drizzle-orm";
import { among } from "@/db/operators";
import { content, searchDocuments } from "@/db/schema";
import { WITH_SOURCE } from "../lists/conditions";
import { SMALL_INDEX } from "../lists/count-limits";
import { comparePlaces, type Place } from "../cursor";
import { frequenciesOf } from "./frequencies";
import {
  alsoChecking,
  hasWords,
  inOwnDocument,
  matches,
  matchesWithReviews,
  type Check,
  type Scope,
} from "./matching";
import { DATED_FIRST, placesInParts, readPlaces, stretchOf, type Stretch } from "../lists/order";
import type { Query } from "../query/query";
import { shareOf } from "../ranking/score";

/** Up to this many posts are fetched from the index and sorted. */
const MOST_SORTED = 3000;

/** Which posts to read in order, and what to check them for. */
interface Way {
  condition: SQL;
  check?: Check;
}

/** The next places among a query's matches and the posts that were `ranked` for it, in an order that is not by score. */
export async function matchesInOrder(
  scope: Scope,
  query: Query,
  ranked: number[],
  wanted: Stretch,
  indexSize: number,
): Promise<Place[]> {
  const way = await wayToMatches(scope, query, indexSize);
  return placesInParts(wanted.sort === "newest" ? DATED_FIRST : [sql`true`], wanted, (inPart, stretch) =>
    readMatches({ ...scope, where: sql`${scope.where} and ${inPart}` }, query, stretch, way, ranked),
  );
}

/** The next of the matches alone, within one part of a list. */
export async function nextMatches(
  scope: Scope,
  query: Query,
  stretch: Stretch,
  indexSize: number,
): Promise<Place[]> {
  return readMatches(scope, query, stretch, await wayToMatches(scope, query, indexSize));
}

async function readMatches(
  scope: Scope,
  query: Query,
  stretch: Stretch,
  way: Way,
  ranked: number[] = [],
): Promise<Place[]> {
  const read = (condition: SQL, check?: Check): Promise<Place[]> =>
    readPlaces(scope.tx, stretchOf(WITH_SOURCE, sql`${scope.where} and ${condition}`, { ...stretch, check }));
  const [own, reviewed, answers] = await Promise.all([
    read(way.condition, way.check),
    read(matchesWithReviews(query, scope.now)),
    ranked.length > 0 ? read(among(content.id, ranked)) : [],
  ]);
  const others = [...reviewed.filter(({ id }) => !ranked.includes(id)), ...answers].filter(
    ({ id }) => !own.some((place) => place.id === id && !place.isStop),
  );
  const places = [...others, ...own].sort(comparePlaces);
  const stop = places.findIndex(({ isStop }) => isStop);
  return places.slice(0, Math.min(stretch.count, stop < 0 ? Infinity : stop + 1));
}

/**
 * A check may use up thousands of matches, and finding that many in order can mean reading most of a large
 * index. So unless they are few, the words become part of the check, which gives up in time.
 */
async function wayToMatches(scope: Scope, query: Query, indexSize: number): Promise<Way> {
  const { check } = scope;
  if (!check || indexSize <= SMALL_INDEX) return { condition: matches(query), check };
  const few = await allIfFew(scope, query, indexSize);
  if (few) return { condition: among(content.id, few), check };
  return {
    condition: sql`true`,
    check: alsoChecking({ ...check, passes: inOwnDocument(hasWords(query)) }, check.passes),
  };
}

async function allIfFew({ tx }: Scope, query: Query, indexSize: number): Promise<number[] | undefined> {
  const frequencies = await frequenciesOf(
    tx,
    query.wants.map(({ term }) => term),
    indexSize,
  );
  const expected = query.wants.reduce((posts, want) => posts * shareOf(want, frequencies), indexSize);
  // Even a few of a common word's posts cost a reading of its whole list.
  if (expected > 10 * MOST_SORTED) return undefined;
  const rows = await tx
    .select({ id: searchDocuments.contentId })
    .from(searchDocuments)
    .where(hasWords(query))
    .limit(MOST_SORTED + 1);
  return rows.length > MOST_SORTED ? undefined : rows.map(({ id }) => id);
}
