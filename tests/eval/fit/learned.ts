import { COMMON_WORDS } from "@/lib/analysis/facts/languages";
import {
  countedRuns,
  dampingOf,
  WEIGHT_SCALE,
  type LearnedWeights,
  type Question,
} from "@/lib/analysis/learned-scores";
import { createLexicon } from "@/lib/analysis/lexicon";
import type { Post } from "@/lib/analysis/types";
import { readWords, splitWords } from "@/lib/analysis/words";
import { fitRidge, type Row } from "@/tests/eval/fit/ridge";
import { postsOf, type Labelled, type Samples } from "@/tests/eval/labelled";
import { KNOWLEDGE } from "@/tests/unit/analysis/support";

/** A word of fewer sites would tell only whose post it is. A talk counts as part of a site. */
const FEWEST_SITES = 5;
const SITE_OF_A_TALK = 0.25;
const RARITY_POWER = 1.3;
const TOPIC = { words: 400, restraint: 1, meaningRestraint: 1 };
const VERDICT = { words: 2500, restraint: 1.2, meaningRestraint: 3 };
/** The words that are kept stand in for those that are not. */
const SECOND_RESTRAINT = 0.7;

interface Task {
  question: Question;
  examples: Labelled[];
  isSo: (labels: string[]) => boolean;
}

/** Reads the posts once. The function that it gives fits the weights to those that are wanted. */
export function createLearner(
  samples: Samples,
  people: string[],
): (isWanted: (post: Post) => boolean) => LearnedWeights {
  const posts = postsOf(samples);
  const { vocabulary, rowOf, scales, spreads } = readVocabulary(posts, people);
  const dimensions = Int32Array.from(posts.find(({ meaning }) => meaning)!.meaning!.keys());

  return (isWanted) => {
    const learned: LearnedWeights = { words: {}, meaning: {} };
    for (const { question, examples: all, isSo } of tasksOf(samples)) {
      const examples = all.filter(({ post }) => isWanted(post));
      const usual = examples.filter(({ labels }) => isSo(labels)).length / examples.length;
      const wanted = examples.map(({ labels }) => Number(isSo(labels)) - usual);
      const { words, restraint, meaningRestraint } = question.startsWith("about") ? TOPIC : VERDICT;

      const rows = examples.map(({ post }) => rowOf.get(post)!);
      const first = fitRidge(rows, wanted, vocabulary.length, restraint);
      const worth = first.map((weight, at) => Math.abs(weight) * spreads[at]!);
      const kept = new Set([...worth.keys()].sort((a, b) => worth[b]! - worth[a]!).slice(0, words));
      const second = fitRidge(
        withOnly(rows, kept, vocabulary.length),
        wanted,
        vocabulary.length,
        restraint * SECOND_RESTRAINT,
      );
      learned.words[question] = [...kept]
        .map((at) => [vocabulary[at]!, Math.round(second[at]! * scales[at]! * WEIGHT_SCALE)] as const)
        .sort((a, b) => b[1] - a[1])
        .map((pair) => pair.join(" "))
        .join(", ");

      // A post must not come and go as the model gets round to it.
      if (question === "on topic") continue;
      const meanings = examples.map(({ post }) => ({
        places: dimensions,
        values: Float32Array.from(post.meaning!),
      }));
      learned.meaning[question] = fitRidge(meanings, wanted, dimensions.length, meaningRestraint)
        .map((weight) => Math.round(weight * WEIGHT_SCALE))
        .join(" ");
    }
    return learned;
  };
}

function tasksOf({ relevance, levels, topics }: Samples): Task[] {
  const without = (all: Labelled[], label: string): Labelled[] =>
    all.filter(({ labels }) => labels[0] !== label);
  const has = (label: string) => (labels: string[]) => labels.includes(label);
  return [
    { question: "on topic", examples: without(relevance, "borderline"), isSo: has("on") },
    { question: "technical", examples: levels, isSo: (labels) => labels[0] !== "none" },
    { question: "beginner", examples: without(levels, "none"), isSo: has("beginner") },
    { question: "expert", examples: without(levels, "none"), isSo: has("expert") },
    ...KNOWLEDGE.topics.map(({ slug }): Task => ({
      question: `about ${slug}`,
      examples: topics,
      isSo: has(slug),
    })),
  ];
}

/** Each post as a row, in which rare words are scaled up and the usual row has a length of 1. */
function readVocabulary(posts: Post[], people: string[]) {
  // No post is to be judged by who is in it, or by its language.
  const unfair = new Set(splitWords([...people, ...Object.values(COMMON_WORDS)].join(" ")));
  const vocabulary = sharedWords(posts).filter((word) => word.length > 1 && !unfair.has(word));
  const lexicon = createLexicon(
    vocabulary.map((word, at) => [word, at]),
    { plurals: false },
  );
  const rows = posts.map((post): Row => {
    const words = readWords(post);
    const found = lexicon(...countedRuns(words));
    return {
      places: Int32Array.from(found, ({ meaning }) => meaning),
      values: Float32Array.from(found, ({ times }) => Math.log1p(times) * dampingOf(words)),
    };
  });
  const [uses, squares] = [vocabulary.map(() => 0), vocabulary.map(() => 0)];
  for (const { places, values } of rows) {
    places.forEach((place, at) => {
      uses[place]! += 1;
      squares[place]! += values[at]! ** 2;
    });
  }
  const rarities = uses.map((count) => (1 + Math.log(posts.length / (1 + count))) ** RARITY_POWER);
  const length = Math.sqrt(
    squares.reduce((sum, square, at) => sum + square * rarities[at]! ** 2, 0) / posts.length,
  );
  const scales = rarities.map((rarity) => rarity / length);
  for (const { places, values } of rows) places.forEach((place, at) => (values[at]! *= scales[place]!));
  return {
    vocabulary,
    rowOf: new Map(posts.map((post, at) => [post, rows[at]!])),
    scales,
    spreads: squares.map((square, at) => (Math.sqrt(square) * scales[at]!) ** 0.7),
  };
}

function sharedWords(posts: Post[]): string[] {
  const sitesOf = new Map<string, Map<string, number>>();
  for (const { url, kind, title, tags, description, text, code } of posts) {
    const [site, share] = kind === "talk" ? [url, SITE_OF_A_TALK] : [new URL(url).hostname, 1];
    for (const word of new Set(splitWords([title, ...tags, description, text, ...code].join(" "))))
      sitesOf.set(word, (sitesOf.get(word) ?? new Map()).set(site, share));
  }
  const isShared = (sites: Map<string, number>): boolean =>
    [...sites.values()].reduce((a, b) => a + b) >= FEWEST_SITES;
  return [...sitesOf].flatMap(([word, sites]) => (isShared(sites) && !/^\d+$/.test(word) ? word : [])).sort();
}

function withOnly(rows: Row[], kept: Set<number>, signs: number): Row[] {
  const isKept = Uint8Array.from({ length: signs }, (_, place) => Number(kept.has(place)));
  return rows.map(({ places, values }) => ({
    places: places.filter((place) => isKept[place]),
    values: values.filter((_, at) => isKept[places[at]!]),
  }));
}
