import { sql } from "drizzle-orm";
import { ok, type Result } from "@/lib/platform/result";
import { loadItems, type View } from "../content/item";
import { conditionsOf } from "./conditions";
import { countList, countMatches } from "./counts";
import { readCursor, writeCursor, type Cursor, type Place } from "./cursor";
import { DEFAULT_LIMIT, type Filters } from "./filters";
import { listPlaces, narrow } from "./list";
import { obeys } from "./matching";
import { search } from "./search";
import { withSnippets } from "./snippets";
import type { Results } from "./types";
import { readAsked } from "./understand";

interface FindOptions {
  counts?: boolean;
  /** Keeps only content that has no published review. */
  unreviewed?: boolean;
}

/** One page of any list that readers see, with or without search words. */
export async function findContent(
  filters: Filters,
  view: View,
  { counts, unreviewed }: FindOptions = {},
): Promise<Result<Results>> {
  const { q: typed, limit = DEFAULT_LIMIT } = filters;
  const asked = readAsked(typed ?? "");
  const hasWords = asked.query.wants.length > 0;
  const sort = filters.sort ?? (typed ? "best" : "newest");
  const list = hasWords && sort === "best" ? "ranked" : sort;
  const cursor = readCursor(filters.cursor, list);
  if (!cursor.ok) return cursor;

  const filtered = conditionsOf(filters, view, unreviewed);
  // A query that asks for no word keeps what its exclusions leave, or nothing if it has none.
  const left = asked.query.exclusions.length > 0 ? obeys(asked.query, view.now) : sql`false`;
  const where = typed && !hasWords ? sql`${filtered} and ${left}` : filtered;
  // One more than the page holds shows whether there is a next.
  const stretch = { sort, after: cursor.value, count: limit + 1 };
  const idsOf = (places: Place[]): number[] => places.slice(0, limit).map(({ id }) => id);
  const nextOf = (places: Place[], asOf?: Cursor["asOf"]): string | null => {
    const last = places[limit - 1];
    return last && places.length > limit ? writeCursor({ list, ...last, asOf }) : null;
  };

  if (!typed || !hasWords) {
    const narrowed = await narrow(where, filters);
    const page = listPlaces(narrowed, stretch, filters.level, view.now).then(async (places) => ({
      items: await loadItems(idsOf(places), view),
      next: nextOf(places),
    }));
    const [listed, counted] = await Promise.all([
      page,
      counts ? countList(narrowed, filters, view) : undefined,
    ]);
    const match = typed ? (asked.query.exclusions.length > 0 ? "good" : "weak") : undefined;
    return ok({ ...listed, correctedTo: null, searchedFor: null, match, counts: counted });
  }

  const found = await search({ asked, where, ...stretch, asOf: cursor.value?.asOf }, view);
  const { places, query, words, ranked, matches, asOf } = found;
  const [items, counted] = await Promise.all([
    loadItems(idsOf(places), view).then((loaded) => withSnippets(loaded, query, ranked)),
    counts ? countMatches(matches.seen, matches.capped, view) : undefined,
  ]);
  return ok({
    items,
    next: nextOf(places, asOf),
    correctedTo: found.isCorrected ? words : null,
    searchedFor: query.isError ? words : null,
    match: found.seemGood ? "good" : "weak",
    counts: counted,
  });
}
