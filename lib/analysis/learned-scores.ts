import { createLexicon } from "./lexicon";
import type { Post } from "./types";
import type { Word, Words } from "./words";

/** What is asked of a post: whether it is `on topic`, `technical`, for a `beginner` or an `expert`, or `about <slug>`. */
export type Question = "on topic" | "technical" | "beginner" | "expert" | `about ${string}`;

/** In thousandths. `npm run fit` writes both tables. */
export interface LearnedWeights {
  /** Words that bear on each question, with their weights: "queryset 310, mixin -45". */
  words: Partial<Record<Question, string>>;
  /** A weight for each dimension of a post's meaning, with spaces between. */
  meaning: Partial<Record<Question, string>>;
}

/** How much likelier a yes is for this post than for the usual one. Undefined for a question that was not fitted. */
export type Scores = (question: Question) => number | undefined;

export const WEIGHT_SCALE = 1000;
const HEADING_REPEATS = 8;
/** Each word of a long post says less about it. */
const DAMPING = { words: 60, power: 0.38 };

/** A post's runs of words, each as often as it counts. */
export function countedRuns({ title, tags, opening, prose, code }: Words): Word[][] {
  return [...Array<Word[]>(HEADING_REPEATS).fill([...title, ...tags]), opening, opening, prose, code];
}

/** What the weight of a word in this post is multiplied by, beside the logarithm of its count. */
export function dampingOf({ prose, code }: Words): number {
  return (prose.length + code.length + DAMPING.words) ** -DAMPING.power;
}

/** Scores a post by all of its words, where the word lists know only the telling ones, and by its meaning once it has one. */
export function createScorer(weights: LearnedWeights): (post: Post, words: Words) => Scores {
  const questions = Object.keys(weights.words);
  const places = new Map(questions.map((question, place) => [question, place]));
  const lexicon = createLexicon([...weightsByWord(Object.values(weights.words))], { plurals: false });
  const directions = new Map(
    Object.entries(weights.meaning).map(([question, list = ""]) => [question, list.split(" ").map(Number)]),
  );

  return ({ meaning }, words) => {
    const sums = new Float64Array(questions.length);
    for (const { meaning: pairs, times } of lexicon(...countedRuns(words))) {
      const amount = times === 1 ? Math.LN2 : Math.log1p(times);
      for (let at = 0; at < pairs.length; at += 2) sums[pairs[at]!]! += amount * pairs[at + 1]!;
    }
    const damping = dampingOf(words);
    return (question) => {
      const place = places.get(question);
      if (place === undefined) return undefined;
      const byWords = sums[place]! * damping;
      const byMeaning =
        meaning && directions.get(question)?.reduce((sum, weight, at) => sum + weight * meaning[at]!, 0);
      return (byWords + (byMeaning ?? byWords)) / 2 / WEIGHT_SCALE;
    };
  };
}

/** For each word, the place of a question and its weight there, then the next question's. */
function weightsByWord(lists: (string | undefined)[]): Map<string, number[]> {
  const byWord = new Map<string, number[]>();
  lists.forEach((list, place) => {
    for (const [, word = "", weight] of list?.matchAll(/([^ ,]+) (-?\d+)/g) ?? []) {
      const pairs = byWord.get(word) ?? [];
      pairs.push(place, Number(weight));
      byWord.set(word, pairs);
    }
  });
  return byWord;
}
