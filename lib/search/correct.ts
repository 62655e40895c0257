import { sql } from "drizzle-orm";
import { searchDocuments, searchWords } from "@/db/schema";
import { parseQuery, type Query } from "@/lib/analysis/search/query";
import { respell, slipsAllowed, slipsBetween, withOtherOpenings } from "@/lib/analysis/search/spelling";
import { visible } from "@/lib/content/visible";
import { hasAll, idsWhere, matches, matchesWithReviews, type Scope } from "./matching";

const MAX_CORRECTED_WORDS = 4;
const MAX_CONSIDERED = 2000;
const MAX_TRIED = 3;

/** The query with each word that no visible post has replaced by the nearest that one is about. */
export async function correctQuery(
  { tx, now }: Scope,
  typed: string,
  query: Query,
): Promise<string | undefined> {
  // A word is no typo just because the filters leave nothing that has it.
  const everywhere = { tx, now, where: visible(now) };
  const words = [...new Set(query.wants.flatMap(({ word }) => (word && slipsAllowed(word) ? word : [])))];
  const known = await Promise.all(words.map((word) => isUsed(everywhere, word)));
  const corrections = new Map<string, string>();
  for (const word of words.filter((_, at) => !known[at]).slice(0, MAX_CORRECTED_WORDS)) {
    const meant = await nearestWord(everywhere, word);
    if (meant) corrections.set(word, meant);
  }
  return corrections.size > 0 ? respell(typed, corrections) : undefined;
}

/** Whether a post in scope is about this. The list of words also has those of hidden posts. */
export async function isSubject(scope: Scope, word: string): Promise<boolean> {
  const ids = await idsWhere(scope, hasAll(searchDocuments.subjects, parseQuery(word).wants), 1);
  return ids.length > 0;
}

async function isUsed(scope: Scope, word: string): Promise<boolean> {
  const query = parseQuery(word);
  for (const condition of [matches, matchesWithReviews]) {
    if ((await idsWhere(scope, condition(query, scope.now), 1)).length > 0) return true;
  }
  return false;
}

async function nearestWord(scope: Scope, typed: string): Promise<string | undefined> {
  const allowed = slipsAllowed(typed);
  const rows = await scope.tx.execute<{ word: string }>(sql`
    select word from ${searchWords}
    where (word like ${`${typed[0]}%`} or word = any(${sql.param(withOtherOpenings(typed))}))
      and abs(length(word) - ${typed.length}) <= ${allowed}
      -- Each slip brings in at most one letter that was not typed.
      and length(translate(word, ${typed}, '')) <= ${allowed}
    order by uses desc, word limit ${MAX_CONSIDERED}`);
  const nearest = rows
    .map(({ word }) => ({ word, slips: slipsBetween(typed, word) }))
    .filter(({ slips }) => slips > 0 && slips <= allowed)
    .sort((a, b) => a.slips - b.slips);
  for (const { word } of nearest.slice(0, MAX_TRIED)) if (await isSubject(scope, word)) return word;
  return undefined;
}
