import { gt, lte, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import { content, searchDocuments, sources } from "@/db/schema";
import { isMustRead } from "@/lib/index/content/item";
import { MOST_COUNTED, SMALL_INDEX } from "../lists/count-limits";
import {
  alsoChecking,
  checkingFor,
  hasAll,
  hasAny,
  idsWhere,
  inOwnDocument,
  matches,
  matchesWithReviews,
  lookFor,
  type Scope,
} from "./matching";
import type { Query } from "../query/query";

/** With too many matches to rank, up to this many are taken of those with the words in their title, or about them. */
const GROUP = 120;
/** And where a group is larger, this many each of its newest, its most cited and its must-reads. */
const PICKS = 30;
const PICKED_FROM = 2000;

const { titleTerms, subjectTerms } = content;

export interface Matches {
  /** Every match or, where they are too many, those that could come first, however old. */
  likely: number[];
  /** Those and any others that were come across. */
  seen: number[];
  /** Whether there may be more. */
  capped: boolean;
}

export async function findMatches(scope: Scope, query: Query, indexSize: number): Promise<Matches> {
  if (indexSize <= SMALL_INDEX) {
    const found = await firstMatches(scope, query, MOST_COUNTED.small);
    if (!found.capped) return found;
  }

  let about: number[] = [];
  for (const terms of [titleTerms, subjectTerms]) {
    const group = hasAll(terms, query.wants);
    const members = await idsWhere(scope, group, GROUP);
    about = distinct([about, members]);
    if (members.length < GROUP) continue;
    const likely = distinct([about, ...(await picksOf(scope, query, group))]);
    return { likely, seen: likely, capped: true };
  }

  const found = await firstMatches(scope, query, MOST_COUNTED.large);
  if (!found.capped) return found;
  const likely = distinct([about, found.likely, ...(await partlyAbout(scope, query))]);
  return { likely, seen: distinct([likely, found.seen]), capped: true };
}

/** Matches in the order that the index gives them. */
async function firstMatches(scope: Scope, query: Query, most: number): Promise<Matches> {
  const { ids: own, capped: hasMore } = await lookFor(checkingFor(scope, most), matches(query), most);
  const reviewed = await idsWhere(
    { ...scope, check: undefined },
    matchesWithReviews(query, scope.now),
    hasMore ? PICKS : most,
  );
  const capped = hasMore || reviewed.length === most;
  return {
    likely: distinct([capped ? own.slice(0, GROUP) : own, reviewed]),
    seen: distinct([own, reviewed]),
    capped,
  };
}

function picksOf(scope: Scope, query: Query, group: SQL): Promise<number[][]> {
  return Promise.all([
    foremost(scope, group, content.posted, lte(content.posted, scope.now)),
    foremost(scope, group, content.citedBy, gt(content.citedBy, 0)),
    mustReads(scope, hasAll(subjectTerms, query.wants)),
  ]);
}

/** A group's members among the first posts of an order. Sorting the group itself takes longer as it grows. */
async function foremost(
  { tx, where, check }: Scope,
  group: SQL,
  key: SQLWrapper,
  range: SQL,
): Promise<number[]> {
  const rows = await tx.execute<{ id: number }>(sql`
    select ${content.id}
    from (select * from ${content} where ${range} order by ${key} desc limit ${Math.min(PICKED_FROM, check?.most ?? Infinity)}) ${content}
    join ${sources} on ${sources.id} = ${content.sourceId}
    where ${where} and ${group} ${check && sql`and ${check.passes}`} order by ${key} desc limit ${PICKS}`);
  return rows.map(({ id }) => id);
}

/** Matches that are about some of the words, and only mention the others. */
function partlyAbout(scope: Scope, query: Query): Promise<number[][]> {
  if (query.wants.length < 2) return Promise.resolve([]);
  const hasEach = inOwnDocument(hasAll(searchDocuments.terms, query.wants));
  return Promise.all([
    idsWhere({ ...scope, check: alsoChecking(scope.check, hasEach) }, hasAny(titleTerms, query.wants), GROUP),
    mustReads(scope, sql`${hasAny(subjectTerms, query.wants)} and ${hasEach}`),
  ]);
}

function mustReads(scope: Scope, condition: SQL): Promise<number[]> {
  return foremost(scope, condition, content.mustReadFrom, isMustRead(scope.now));
}

export function distinct(lists: number[][]): number[] {
  return [...new Set(lists.flat())];
}
