import { sql } from "drizzle-orm";
import { among } from "@/db/operators";
import { searchWords } from "@/db/schema";
import { visible } from "@/lib/index/content/visible";
import { checkOf, idsWhere, matches, matchesWithReviews, type Scope } from "../matching/matching";
import { parseQuery, type Want } from "./query";
import { isRealTerm } from "./real-terms";
import { looksLikeSlip, OPENING, respell, slipsAllowed, slipsBetween, withOtherOpenings } from "./spelling";

const MAX_EXAMINED_WORDS = 8;
const MAX_CORRECTED_WORDS = 4;
const MAX_CONSIDERED = 2000;
const MAX_TRIED = 3;
/** Authors make typos too: a long word in this few posts may still be a slip for a common one. */
export const MAX_SHARING_A_TYPO = 3;
const SHORTEST_SHARED_TYPO = 7;
const USES_OF_A_COMMON_WORD = 20;
const MAY_BE_TWO = /^[a-z]{6,30}$/;
const SHORTEST_HALF = 3;
const CHECKED_FOR_PAIR = 20;

/** What a manual has is no typo, though no post may have it, and a name in one is not two words either. */
export type Documented = Record<"hasWord" | "hasName", (word: string) => boolean>;

/** The query with each typo among these of its words replaced by the nearest word that a visible post has. */
export async function correctQuery(
  { tx, now }: Scope,
  typed: string,
  wants: Want[],
  documented?: Documented,
): Promise<string | undefined> {
  // A word is no typo just because the filters leave nothing that has it.
  const everywhere = { tx, now, where: visible(now) };
  const correctable = new Set(
    wants.flatMap(({ word }) => (word && (slipsAllowed(word) || MAY_BE_TWO.test(word)) ? word : [])),
  );
  const words = [...correctable].filter((word) => !documented?.hasName(word)).slice(0, MAX_EXAMINED_WORDS);
  const uses = await Promise.all(words.map((word) => countUses(everywhere, word)));
  const suspects = words
    .map((word, at) => ({ word, posts: uses[at] ?? 0 }))
    .filter(({ word, posts }) => posts <= (word.length < SHORTEST_SHARED_TYPO ? 0 : MAX_SHARING_A_TYPO));
  const corrections = new Map<string, string>();
  for (const { word, posts } of suspects.slice(0, MAX_CORRECTED_WORDS)) {
    const [slips, leastUses] = posts === 0 ? [slipsAllowed(word), 0] : [1, USES_OF_A_COMMON_WORD];
    const mayBeTypo = slipsAllowed(word) > 0 && !documented?.hasWord(word);
    const [nearest, parted] = await Promise.all([
      mayBeTypo ? nearestWord(everywhere, word, slips, leastUses) : undefined,
      MAY_BE_TWO.test(word) ? asTwoWords(everywhere, word) : undefined,
    ]);
    const meant = parted ?? nearest;
    if (meant) corrections.set(word, meant);
  }
  return corrections.size > 0 ? respell(typed, corrections) : undefined;
}

async function countUses(scope: Scope, word: string): Promise<number> {
  const query = parseQuery(word);
  const own = await idsWhere(scope, matches(query), MAX_SHARING_A_TYPO + 1);
  return (
    own.length || (await idsWhere(scope, matchesWithReviews(query, scope.now), MAX_SHARING_A_TYPO + 1)).length
  );
}

/** "healthcheck" as "health check", where a post writes it so. Those words find it either way. */
async function asTwoWords(scope: Scope, word: string): Promise<string | undefined> {
  const cuts = Array.from({ length: word.length - 2 * SHORTEST_HALF + 1 }, (_, at) => SHORTEST_HALF + at);
  const pairs = cuts.map((cut) => [word.slice(0, cut), word.slice(cut)]);
  const known = await scope.tx
    .select({ word: searchWords.word })
    .from(searchWords)
    .where(among(searchWords.word, pairs.flat()));
  const isKnown = (half: string): boolean => isRealTerm(half) || known.some((row) => row.word === half);
  const likely = pairs
    .filter((pair) => pair.some(isKnown))
    .sort((a, b) => Number(b.every(isKnown)) - Number(a.every(isKnown)));
  for (const pair of likely.slice(0, MAX_TRIED)) {
    const phrase = parseQuery(`"${pair.join(" ")}"`);
    const found = await idsWhere(
      { ...scope, check: checkOf(phrase, scope.now) },
      matches(phrase),
      CHECKED_FOR_PAIR,
    );
    if (found.length > 0) return pair.join(" ");
  }
  return undefined;
}

async function nearestWord(
  scope: Scope,
  typed: string,
  allowed: number,
  leastUses: number,
): Promise<string | undefined> {
  const rows = await scope.tx.execute<{ word: string }>(sql`
    select word from ${searchWords}
    where (word like ${`${typed.slice(0, OPENING)}%`} or word = any(${sql.param(withOtherOpenings(typed))}))
      and uses >= ${leastUses} and abs(length(word) - ${typed.length}) <= ${allowed}
      -- Each slip brings in at most one letter that was not typed.
      and length(translate(word, ${typed}, '')) <= ${allowed}
    order by uses desc, word limit ${MAX_CONSIDERED}`);
  const nearest = rows
    .map(({ word }) => ({ word, slips: slipsBetween(typed, word) }))
    .filter(({ word, slips }) => slips > 0 && slips <= allowed && looksLikeSlip(typed, word))
    .sort((a, b) => a.slips - b.slips);
  // The list of words also has those of hidden posts.
  for (const { word } of nearest.slice(0, MAX_TRIED)) if ((await countUses(scope, word)) > 0) return word;
  return undefined;
}
