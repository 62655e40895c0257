import { Trie } from "./lexicon";
import { chanceFrom } from "./odds";
import { readField } from "./text/field";
import type { Term } from "./text/terms";
import type { Words } from "./words";

/** What each word adds to the log-odds of a yes, in hundredths: "queryset 310, mixin -45". */
export type WordWeights = Record<string, { always: number; words: string }>;

/** The chances, by its words alone, that a post is `relevant`, `technical`, for a `beginner` or an `expert`, or on a topic. */
export interface Scores {
  relevant: number;
  technical: number;
  beginner: number;
  expert: number;
  /** By slug, for the topics that were fitted. */
  topics: Map<string, number>;
}

export const WEIGHT_SCALE = 100;
/** Opens the name of a topic's weights. */
export const ABOUT = "about ";
const HEADING_REPEATS = 8;
/** Each word of a long post says less about it. */
const DAMPING = { words: 60, power: 0.46 };

/** A post's runs of words, each as often as it counts. */
export function countedRuns({ title, tags, opening, prose, code }: Words): Term[][] {
  return [...Array<Term[]>(HEADING_REPEATS).fill([...title, ...tags]), opening, opening, prose, code];
}

/** What the weight of a word in this post is multiplied by, beside the logarithm of its count. */
export function dampingOf({ prose, code }: Words): number {
  return (prose.length + code.length + DAMPING.words) ** -DAMPING.power;
}

/** Scores a post by all of its words, where the word lists know only the telling ones. */
export function createScorer(weights: WordWeights): (words: Words) => Scores {
  const questions = Object.entries(weights);
  const topics = questions.flatMap(([name], at) =>
    name.startsWith(ABOUT) ? { slug: name.slice(ABOUT.length), at } : [],
  );
  // For each word, the place of a question and its weight there, then the next question's.
  const pairsOf = new Map<string, number[]>();
  questions.forEach(([, { words }], at) => {
    for (const [, word = "", weight] of words.matchAll(/([^ ,]+) (-?\d+)/g))
      pairsOf.set(word, [...(pairsOf.get(word) ?? []), at, Number(weight)]);
  });
  // Every word of every post is looked up, so the weights lie in one flat array.
  const lists = [...pairsOf.values()];
  const pairs = Int16Array.from(lists.flat());
  let end = 0;
  const starts = Int32Array.from([0, ...lists.map(({ length }) => (end += length))]);
  const trie = new Trie(lists.length);
  [...pairsOf.keys()].forEach((word, at) => trie.insert(readField(word).words, at));
  // Zero between calls.
  const counts = new Int32Array(lists.length);

  return (words) => {
    const sums = new Float64Array(questions.length);
    const met: number[] = [];
    for (const run of countedRuns(words)) trie.count(run, counts, met);
    for (const word of met) {
      const amount = counts[word] === 1 ? Math.LN2 : Math.log1p(counts[word]!);
      for (let at = starts[word]!; at < starts[word + 1]!; at += 2)
        sums[pairs[at]!]! += amount * pairs[at + 1]!;
      counts[word] = 0;
    }
    const damping = dampingOf(words);
    const chances = questions.map(([, { always }], at) =>
      chanceFrom((always + sums[at]! * damping) / WEIGHT_SCALE),
    );
    const of = (question: string): number => chances[questions.findIndex(([name]) => name === question)] ?? 0;
    return {
      relevant: of("relevant"),
      technical: of("technical"),
      beginner: of("beginner"),
      expert: of("expert"),
      topics: new Map(topics.map(({ slug, at }) => [slug, chances[at]!])),
    };
  };
}
