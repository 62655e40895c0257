import { sql, type SQL } from "drizzle-orm";
import { content, searchDocuments } from "@/db/schema";
import type { Query } from "@/lib/analysis/search/query";
import { rarityOf, type Frequencies } from "@/lib/analysis/search/score";
import { isMustRead, isReviewed } from "@/lib/content/item";
import { hasAll, hasAny, idsWhere, matches, matchesWithReviews, obeys, type Scope } from "./matching";

/** Up to this many matches are all ranked and counted. */
const MAX_RANKED = 500;
/** With more, this many are taken from each group that the best are likely to be in. */
const GROUP = 150;
const SMALL_GROUP = 50;
/** How many of a question's words, the rarest first, are each used to look for partial matches. */
const MAX_LEADS = 4;

const { headline, subjects, terms } = searchDocuments;

export interface Matches {
  ids: number[];
  /** Whether there may be more. */
  capped: boolean;
}

export async function someMatches(scope: Scope, query: Query): Promise<Matches> {
  const found = await Promise.all([
    idsWhere(scope, matchesWithReviews(query, scope.now), MAX_RANKED),
    idsWhere(scope, matches(query, scope.now), MAX_RANKED),
  ]);
  return { ids: distinct(found), capped: found.some((ids) => ids.length === MAX_RANKED) };
}

/** Of too many matches to rank, those that could come first, however old they are. */
export async function likeliestMatches(scope: Scope, query: Query, some: number[]): Promise<number[]> {
  const { now } = scope;
  const among = (condition: SQL, count: number, order?: SQL): Promise<number[]> =>
    idsWhere(scope, sql`${condition} and ${obeys(query, now)}`, count, order);
  const isAbout = hasAll(subjects, query.wants);
  const hasWords = hasAll(terms, query.wants);

  const about = await among(isAbout, GROUP);
  const others =
    about.length < GROUP
      ? [query.wants.length > 1 ? among(sql`${hasAny(subjects, query.wants)} and ${hasWords}`, GROUP) : []]
      : [
          among(hasAll(headline, query.wants), GROUP),
          among(isAbout, SMALL_GROUP, sql`${content.posted} desc`),
          among(sql`${isAbout} and ${content.citedBy} > 0`, SMALL_GROUP, sql`${content.citedBy} desc`),
        ];
  const mustReads = among(sql`${isReviewed(now)} and ${isMustRead(now)} and ${hasWords}`, SMALL_GROUP);
  return distinct([about, ...(await Promise.all([...others, mustReads])), some.slice(0, GROUP)]);
}

/** Posts that have the rarer words of a query, if not all of them. */
export async function partialMatches(
  scope: Scope,
  query: Query,
  frequencies: Frequencies,
): Promise<number[]> {
  const among = (condition: SQL, count: number): Promise<number[]> =>
    idsWhere(scope, sql`${condition} and ${obeys(query, scope.now)}`, count);
  const wants = query.wants
    .map((want) => ({ ...want, standIns: [...want.standIns, ...want.neighbours] }))
    .sort((a, b) => rarityOf(b, frequencies) - rarityOf(a, frequencies));
  const leads = wants.slice(0, MAX_LEADS);

  const aboutOne = await Promise.all(leads.map((lead) => among(hasAny(subjects, [lead]), SMALL_GROUP)));
  // Where that was not every post about a word, those that are about another word too come first.
  const crowded = leads.filter((_, at) => aboutOne[at]?.length === SMALL_GROUP);
  const aboutTwo = await Promise.all(
    crowded.slice(0, -1).map((lead, at) => {
      const others = [...crowded.slice(at + 1), ...wants.slice(MAX_LEADS)];
      return among(sql`${hasAny(subjects, [lead])} and ${hasAny(subjects, others)}`, GROUP);
    }),
  );
  const found = distinct([...aboutOne, ...aboutTwo]);
  return found.length >= SMALL_GROUP ? found : distinct([found, await among(hasAny(terms, wants), GROUP)]);
}

export function distinct(lists: number[][]): number[] {
  return [...new Set(lists.flat())];
}
