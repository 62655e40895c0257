import { sql, type SQL } from "drizzle-orm";
import { ok, type Result } from "@/lib/platform/result";
import { loadItems, withRelease, type View } from "@/lib/index/content/item";
import { conditionsOf } from "./lists/conditions";
import { MOST_COUNTED } from "./lists/count-limits";
import { countList, countMatches } from "./lists/counts";
import { readCursor, writeCursor, type Cursor, type Place } from "./cursor";
import { DEFAULT_LIMIT, type Filters } from "./filters";
import { listPlaces, narrow } from "./lists/list";
import { checkOf, lookFor, searching, type Check } from "./matching/matching";
import { search } from "./search-posts";
import { loadWithSnippets } from "./snippets/posts";
import { inTurn } from "./turns";
import type { Counts, Results } from "./types";
import { readAsked } from "./query/understand";

interface FindOptions {
  counts?: boolean;
}

/** One page of any list that readers see, with or without search words. */
export function findContent(
  filters: Filters,
  view: View,
  options: FindOptions = {},
): Promise<Result<Results>> {
  return filters.q ? inTurn(() => find(filters, view, options)) : find(filters, view, options);
}

async function find(filters: Filters, anyReader: View, { counts }: FindOptions): Promise<Result<Results>> {
  const view = withRelease(anyReader, filters.using ?? filters.django);
  const { q: typed, limit = DEFAULT_LIMIT } = filters;
  const asked = readAsked(typed ?? "");
  const hasWords = asked.query.wants.length > 0;
  const sort = filters.sort ?? (typed ? "best" : "newest");
  const list = hasWords && sort === "best" ? "ranked" : sort;
  const cursor = readCursor(filters.cursor, list);
  if (!cursor.ok) return cursor;

  const filtered = conditionsOf(filters, view);
  const check = checkOf(asked.query, view.now);
  // A query that asks for no word keeps what its exclusions leave, or nothing if it has none.
  const where = typed && !hasWords && !check ? sql`false` : filtered;
  // One more than the page holds shows whether there is a next.
  const stretch = { sort, after: cursor.value, count: limit + 1, check };
  const idsOf = (places: Place[]): number[] =>
    places.slice(0, limit).flatMap(({ id, isStop }) => (isStop ? [] : id));
  const pagingOf = (places: Place[], asOf?: Cursor["asOf"]): Pick<Results, "next" | "stoppedShort"> => {
    const stop = places.slice(0, limit).find(({ isStop }) => isStop);
    const last = stop ?? (places.length > limit ? places[limit - 1] : undefined);
    return { next: last ? writeCursor({ list, ...last, asOf }) : null, stoppedShort: stop !== undefined };
  };

  if (!typed || !hasWords) {
    const narrowed = await narrow(where, filters);
    const page = listPlaces(narrowed, stretch, filters, view).then(async (places) => ({
      items: await loadItems(idsOf(places), view),
      ...pagingOf(places),
    }));
    const [listed, counted] = await Promise.all([
      page,
      counts ? (check ? countChecked(narrowed, check, view) : countList(narrowed, filters, view)) : undefined,
    ]);
    const match = typed ? (check ? "good" : "weak") : undefined;
    return ok({ ...listed, correctedTo: null, searchedFor: null, match, counts: counted });
  }

  const found = await search({ asked, where, ...stretch, asOf: cursor.value?.asOf }, view);
  const { places, query, words, ranked, matches, asOf } = found;
  const [items, counted] = await Promise.all([
    loadWithSnippets(idsOf(places), query, ranked, view),
    counts ? countMatches(matches.seen, matches.capped, view) : undefined,
  ]);
  return ok({
    items,
    ...pagingOf(places, asOf),
    correctedTo: found.isCorrected ? words : null,
    searchedFor: query.isError ? words : null,
    match: found.seemGood ? "good" : "weak",
    counts: counted,
  });
}

async function countChecked(where: SQL, check: Check, view: View): Promise<Counts> {
  const { ids, capped } = await searching((tx) =>
    lookFor({ tx, where, check }, sql`true`, MOST_COUNTED.small),
  );
  return countMatches(ids, capped, view);
}
