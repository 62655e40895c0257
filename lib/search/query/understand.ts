import type { Question } from "@/lib/index/meaning/model/site-model";
import { findMatches, type Matches } from "../matching/candidates";
import { correctQuery, MAX_SHARING_A_TYPO, type Documented } from "./correct-spelling";
import { SMALL_INDEX } from "../lists/count-limits";
import { frequenciesOf } from "../matching/frequencies";
import { lookFor, matches, type Scope } from "../matching/matching";
import { causesOf } from "./causes";
import { wordsOfError } from "./pasted-error";
import { parseQuery, type Query } from "./query";
import { shareOf, type Frequencies } from "../ranking/score";

/** Of a sentence's matches in a large index. Its best answers are found by their subjects and meaning. */
const SENTENCE_MATCHES = 30;
/** A word that seems to be in more posts than this is no typo, even if some of them are hidden. */
const SURELY_A_WORD = 10;

export interface Asked {
  /** What is searched for: what was typed or, of an error, the part that others have met too. */
  words: string;
  query: Query;
  /** What the model makes of the words, where it has been asked ahead of need. */
  reading?: Promise<Question | undefined>;
  /** Its words were quoted, so they are spelled as meant. */
  isExact?: boolean;
  documented?: Documented;
}

interface LookedUp {
  matches: Matches;
  /** Empty for a single word, which has no other to be weighed against. */
  frequencies: Frequencies;
}

export interface Understood extends Asked, LookedUp {
  isCorrected: boolean;
}

export function readAsked(typed: string): Asked {
  const words = wordsOfError(typed);
  if (words) {
    const query = { ...parseQuery(words), isSentence: true, isError: true, causes: causesOf(typed, true) };
    return { words, query };
  }
  const query = parseQuery(typed);
  // What is quoted or excluded is to be taken literally.
  const isLiteral = query.phrases.length + query.exclusions.length > 0;
  return { words: typed, query: { ...query, causes: isLiteral ? [] : causesOf(typed, false) } };
}

/** A post on an error's cause may never quote the error. */
export function textForModel({ words, query: { causes = [] } }: Asked): string {
  return [...causes.slice(0, 1).map(({ label }) => label), words].join(": ");
}

/** The query as asked or, when that finds next to nothing, with its typos corrected. A program makes none. */
export async function understand(scope: Scope, asked: Asked, lastId: number): Promise<Understood> {
  const found = await lookUp(scope, asked.query, lastId);
  const { capped, seen } = found.matches;
  const isSuspect = !asked.query.isError && !asked.isExact && !capped && seen.length <= MAX_SHARING_A_TYPO;
  const rare = asked.query.wants.filter(
    (want) => !found.frequencies.has(want.term) || shareOf(want, found.frequencies) * lastId <= SURELY_A_WORD,
  );
  const words = isSuspect && (await correctQuery(scope, asked.words, rare, asked.documented));
  if (!words) return { ...asked, ...found, isCorrected: false };
  const corrected = readAsked(words);
  return { ...corrected, ...(await lookUp(scope, corrected.query, lastId)), isCorrected: true };
}

async function lookUp(scope: Scope, query: Query, lastId: number): Promise<LookedUp> {
  const terms = query.wants.map(({ term }) => term);
  const [matches, frequencies] = await Promise.all([
    query.isSentence && terms.length > 1 && lastId > SMALL_INDEX
      ? matchesOfSentence(scope, query)
      : findMatches(scope, query, lastId),
    terms.length > 1 ? frequenciesOf(scope.tx, terms, lastId) : new Map<number, number>(),
  ]);
  return { matches, frequencies };
}

/** Its words in reviews are left to the look for partial matches, which is much quicker. */
async function matchesOfSentence(scope: Scope, query: Query): Promise<Matches> {
  const { ids, capped } = await lookFor(scope, matches(query), SENTENCE_MATCHES);
  return { likely: ids, seen: ids, capped };
}
