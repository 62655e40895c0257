import type { Question } from "../meaning/model/site-model";
import { findMatches, type Matches } from "./candidates";
import { correctQuery, MAX_SHARING_A_TYPO } from "./correct-spelling";
import type { Scope } from "./matching";
import { wordsOfError } from "./text/pasted-error";
import { parseQuery, type Query } from "./text/query";

export interface Asked {
  /** What is searched for: what was typed or, of an error, the part that others have met too. */
  words: string;
  query: Query;
  /** What the model makes of the words, where it has been asked ahead of need. */
  reading?: Promise<Question | undefined>;
}

export interface Understood extends Asked {
  isCorrected: boolean;
  matches: Matches;
}

export function readAsked(typed: string): Asked {
  const words = wordsOfError(typed);
  if (!words) return { words: typed, query: parseQuery(typed) };
  return { words, query: { ...parseQuery(words), isSentence: true, isError: true } };
}

/** The query as asked or, when that finds next to nothing, with its typos corrected. A program makes none. */
export async function understand(scope: Scope, asked: Asked, lastId: number): Promise<Understood> {
  const matches = await findMatches(scope, asked.query, lastId);
  const isSuspect = !asked.query.isError && !matches.capped && matches.seen.length <= MAX_SHARING_A_TYPO;
  const words = isSuspect && (await correctQuery(scope, asked.words, asked.query));
  if (!words) return { ...asked, isCorrected: false, matches };
  const query = parseQuery(words);
  return {
    words,
    query,
    isCorrected: true,
    matches: await findMatches(scope, query, lastId),
  };
}
