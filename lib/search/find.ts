import { sql, type SQL } from "drizzle-orm";
import { loadItems, withRelease, type View } from "@/lib/index/content/item";
import { ok, type Result } from "@/lib/platform/result";
import { readCursor, writeCursor, type Cursor, type Place } from "./cursor";
import { DEFAULT_LIMIT, releaseOf, type Filters } from "./filters";
import { conditionsOf } from "./lists/conditions";
import { MOST_COUNTED } from "./lists/count-limits";
import { countList, countMatches } from "./lists/counts";
import { listPlaces, narrow } from "./lists/list";
import { FIRST_SECTIONS } from "./manuals/search-manuals";
import { showSections } from "./manuals/show";
import { checkOf, lookFor, searching, type Check } from "./matching/matching";
import { withoutQuotes } from "./query/query";
import { readAsked, type Asked } from "./query/understand";
import { seemsAnswered } from "./ranking/confidence";
import { searchAll, type Search } from "./search-all";
import { loadWithSnippets } from "./snippets/posts";
import { inTurn } from "./turns";
import type { Counts, Results } from "./types";

interface FindOptions {
  counts?: boolean;
  /** Whether a search reads the manuals too. */
  docs?: boolean;
}

/** One page that is asked for. */
interface Request extends FindOptions, Search {
  /** Names the list in its cursors. */
  list: string;
  limit: number;
}

/** One page of any list that readers see, with or without search words. */
export async function findContent(
  filters: Filters,
  anyReader: View,
  options: FindOptions = {},
): Promise<Result<Results>> {
  const { q, limit = DEFAULT_LIMIT } = filters;
  const asked = readAsked(q ?? "");
  const hasWords = asked.query.wants.length > 0;
  const sort = filters.sort ?? (q ? "best" : "newest");
  const list = hasWords && sort === "best" ? "ranked" : sort;
  const cursor = readCursor(filters.cursor, list);
  if (!cursor.ok) return cursor;

  const view = withRelease(anyReader, releaseOf(filters));
  // One more than the page holds shows whether there is a next.
  const request = {
    ...options,
    filters,
    view,
    list,
    limit,
    stretch: { sort, after: cursor.value, count: limit + 1 },
  };
  const find = async (): Promise<Result<Results>> =>
    ok(await (hasWords ? searchPage : listPage)(asked, request));
  return q ? inTurn(find) : find();
}

/** A query that asks for no word keeps what its exclusions leave, or nothing if it has none. */
async function listPage({ query }: Asked, request: Request): Promise<Results> {
  const { filters, view, stretch } = request;
  const check = checkOf(query, view.now);
  const where = await narrow(filters.q && !check ? sql`false` : conditionsOf(filters, view), filters);
  const page = listPlaces(where, { ...stretch, check }, filters, view).then(async (places) => ({
    items: await loadItems(idsOf(places, request), view),
    ...pagingOf(places, request),
  }));
  const counting =
    request.counts && (check ? countChecked(where, check, view) : countList(where, filters, view));
  const [listed, counts] = await Promise.all([page, counting || undefined]);
  const asSearch = filters.q ? { match: check ? ("good" as const) : ("weak" as const), docs: [] } : undefined;
  return { ...listed, ...asSearch, correctedTo: null, searchedFor: null, unquoted: false, counts };
}

async function searchPage(asked: Asked, request: Request): Promise<Results> {
  const { filters, view, stretch } = request;
  const asTyped = await searchAll(asked, request);
  const { seen, capped } = asTyped.posts.matches;
  const isEmpty = seen.length === 0 && !capped && !asTyped.manuals?.answers.length;
  const unquoted = asked.query.phrases.length > 0 && isEmpty;
  const { posts, manuals } = unquoted
    ? await searchAll({ ...readAsked(withoutQuotes(filters.q ?? "")), isExact: true }, request)
    : asTyped;

  const { places, query, words, ranked, matches } = posts;
  const sections = manuals?.answers.slice(0, FIRST_SECTIONS) ?? [];
  const [items, counts, docs] = await Promise.all([
    loadWithSnippets(idsOf(places, request), query, ranked, view),
    request.counts ? countMatches(matches.seen, matches.capped, view) : undefined,
    request.docs && !stretch.after
      ? showSections(sections, manuals?.question.query ?? query, view)
      : undefined,
  ]);
  return {
    items,
    ...pagingOf(places, request, posts.asOf),
    correctedTo: posts.isCorrected ? words : null,
    searchedFor: query.isError ? words : null,
    unquoted,
    docs,
    nearestRelease: manuals?.nearestRelease,
    match: seemsAnswered(posts, manuals) ? "good" : "weak",
    counts,
  };
}

function idsOf(places: Place[], { limit }: Request): number[] {
  return places.slice(0, limit).flatMap(({ id, isStop }) => (isStop ? [] : id));
}

function pagingOf(
  places: Place[],
  { list, limit }: Request,
  asOf?: Cursor["asOf"],
): Pick<Results, "next" | "stoppedShort"> {
  const stop = places.slice(0, limit).find(({ isStop }) => isStop);
  const last = stop ?? (places.length > limit ? places[limit - 1] : undefined);
  return { next: last ? writeCursor({ list, ...last, asOf }) : null, stoppedShort: stop !== undefined };
}

async function countChecked(where: SQL, check: Check, view: View): Promise<Counts> {
  const { ids, capped } = await searching((tx) =>
    lookFor({ tx, where, check }, sql`true`, MOST_COUNTED.small),
  );
  return countMatches(ids, capped, view);
}
