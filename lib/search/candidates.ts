import { sql, type SQL } from "drizzle-orm";
import { content, searchDocuments } from "@/db/schema";
import type { Query, Want } from "@/lib/analysis/search/query";
import { rarityOf, type Frequencies } from "@/lib/analysis/search/score";
import { isMustRead } from "@/lib/content/item";
import {
  hasAll,
  hasAny,
  idsWhere,
  inDocument,
  inOwnDocument,
  matches,
  matchesWithReviews,
  obeys,
  type Scope,
} from "./matching";

/** Up to this many matches are all ranked and counted. */
const MAX_MATCHES = 300;
/** With more, up to this many are taken of those with the words in their title, or about them. */
const GROUP = 150;
/** And where a group is larger, this many each of its newest, its most cited and its must-reads. */
const PICKS = 30;
/** How many of a question's words, the rarest first, are each used to look for partial matches. */
const MAX_LEADS = 4;

const { titleTerms, subjectTerms } = content;

export interface Matches {
  ids: number[];
  /** Whether there may be more. */
  capped: boolean;
}

/** Every match or, where they are too many to rank, those that could come first, however old. */
export async function findMatches(scope: Scope, query: Query): Promise<Matches> {
  const { wants } = query;
  const { now } = scope;
  const obeying = (condition: SQL): SQL => sql`${condition} and ${obeys(query, now)}`;
  const picksOf = (group: SQL): Promise<number[]>[] => [
    idsWhere(scope, group, PICKS, sql`${content.posted} desc`),
    idsWhere(scope, sql`${group} and ${content.citedBy} > 0`, PICKS, sql`${content.citedBy} desc`),
  ];
  const mustReads = (group: SQL): Promise<number[]> =>
    idsWhere(scope, sql`${isMustRead(now)} and ${group}`, PICKS, sql`${content.mustReadFrom} desc`);

  let about: number[] = [];
  for (const terms of [titleTerms, subjectTerms]) {
    const group = obeying(hasAll(terms, wants));
    const members = await idsWhere(scope, group, GROUP);
    about = distinct([about, members]);
    if (members.length < GROUP) continue;
    const picks = await Promise.all([mustReads(obeying(hasAll(subjectTerms, wants))), ...picksOf(group)]);
    return { ids: distinct([about, ...picks]), capped: true };
  }

  const mentions = await Promise.all(
    [matches, matchesWithReviews].map((condition) => idsWhere(scope, condition(query, now), MAX_MATCHES)),
  );
  if (mentions.every((ids) => ids.length < MAX_MATCHES)) return { ids: distinct(mentions), capped: false };
  const hasWords = obeying(inOwnDocument(hasAll(searchDocuments.terms, wants)));
  const others = await Promise.all([
    mustReads(hasWords),
    ...(wants.length > 1 ? [idsWhere(scope, sql`${hasAny(titleTerms, wants)} and ${hasWords}`, GROUP)] : []),
  ]);
  return { ids: distinct([about, ...mentions, ...others]), capped: true };
}

/** Posts that have the rarer words of a query, if not all of them. */
export async function partialMatches(
  scope: Scope,
  query: Query,
  frequencies: Frequencies,
): Promise<number[]> {
  const wants = query.wants
    .map((want) => ({ ...want, standIns: [...want.standIns, ...want.neighbours] }))
    .sort((a, b) => rarityOf(b, frequencies) - rarityOf(a, frequencies));
  const about = await aboutAny(scope, query, wants.slice(0, MAX_LEADS));
  if (about.length >= PICKS) return about;
  const mentionsAny = sql`${inDocument(hasAny(searchDocuments.terms, wants))} and ${obeys(query, scope.now)}`;
  return distinct([about, await idsWhere(scope, mentionsAny, GROUP)]);
}

/** Some posts about each of these words, and above all those about two of them. */
export async function aboutAny(scope: Scope, query: Query, leads: Want[]): Promise<number[]> {
  const find = (conditions: SQL[], count: number): Promise<number[]> =>
    idsWhere(scope, sql.join([...conditions, obeys(query, scope.now)], sql` and `), count);
  const aboutOne = await Promise.all(leads.map((lead) => find([hasAny(subjectTerms, [lead])], PICKS)));
  const crowded = leads.filter((_, at) => aboutOne[at]?.length === PICKS);
  const aboutTwo = crowded
    .slice(0, -1)
    .map((lead, at) =>
      find([hasAny(subjectTerms, [lead]), hasAny(subjectTerms, crowded.slice(at + 1))], PICKS * 2),
    );
  const titled = crowded.map((lead) => find([hasAny(titleTerms, [lead])], PICKS));
  return distinct([...aboutOne, ...(await Promise.all([...aboutTwo, ...titled]))]);
}

export function distinct(lists: number[][]): number[] {
  return [...new Set(lists.flat())];
}
