import COMMON_WORDS from "@/lib/analysis/facts/common-words.json";
import { TOPICS } from "@/lib/analysis/facts/topics";
import { ABOUT, countedRuns, dampingOf, WEIGHT_SCALE, type WordWeights } from "@/lib/analysis/learned-scores";
import { createLexicon } from "@/lib/analysis/lexicon";
import { readField } from "@/lib/analysis/text/field";
import type { Term } from "@/lib/analysis/text/terms";
import type { Post } from "@/lib/analysis/types";
import { wordsOf } from "@/lib/analysis/words";
import { fitSparseLogistic, type Row } from "@/tests/eval/fit/sparse-logistic";
import type { Labelled, Samples } from "@/tests/eval/labelled";

/** A word of fewer sites would tell only whose post it is. A talk counts as part of a site. */
const FEWEST_SITES = 5;
const SITE_OF_A_TALK = 0.25;
const RARITY_POWER = 0.8;
/** How many words are kept, and the chance that a label is wrong. Without doubt, the many easy posts would count for nothing. */
const TOPIC = { words: 400, restraint: 0.04, doubt: 0 };
const LEVEL = { words: 2500, restraint: 0.25, doubt: 0.2 };
const RELEVANCE = { words: 6000, restraint: 0.25, doubt: 0.2 };
/** The words that are kept stand in for those that are not. */
const SECOND_RESTRAINT = 0.7;

/** Reads the posts once. The function that it gives fits the weights of words to those that are wanted. */
export function createWordFitter(samples: Samples, people: string[]) {
  const posts = [...new Set(Object.values(samples).flatMap((labelled) => labelled.map(({ post }) => post)))];
  const { vocabulary, rowOf, scales, spreads } = readVocabulary(posts, people);
  const rounded = (weight: number): number => Math.round(weight * WEIGHT_SCALE);

  return (isWanted: (post: Post) => boolean): WordWeights => {
    const weights: WordWeights = {};
    for (const { question, labelled, chanceOf, words, restraint, doubt } of tasksOf(samples)) {
      const examples = labelled.filter(({ post }) => isWanted(post));
      const wanted = examples.map(({ labels }) => doubt + (1 - 2 * doubt) * chanceOf(labels));
      const rows = examples.map(({ post }) => rowOf.get(post)!);
      const first = fitSparseLogistic(rows, wanted, vocabulary.length, restraint);
      const worth = first.weights.map((weight, at) => Math.abs(weight) * spreads[at]);
      const kept = [...worth.keys()].sort((a, b) => worth[b] - worth[a]).slice(0, words);
      const fewer = withOnly(rows, kept, vocabulary.length);
      const second = fitSparseLogistic(fewer, wanted, vocabulary.length, restraint * SECOND_RESTRAINT);
      const pairs = kept.map((at) => [vocabulary[at], rounded(second.weights[at] * scales[at])] as const);
      pairs.sort((a, b) => b[1] - a[1]);
      weights[question] = {
        always: rounded(second.always),
        words: pairs.map((pair) => pair.join(" ")).join(", "),
      };
    }
    return weights;
  };
}

function tasksOf({ relevance, levels, topics }: Samples) {
  const technical = levels.filter(({ labels }) => labels[0] !== "none");
  const task = (
    question: string,
    labelled: Labelled[],
    fit: typeof TOPIC,
    chanceOf: (labels: string[]) => number,
  ) => ({
    ...{ question, labelled, chanceOf },
    ...fit,
  });
  const has = (label: string) => (labels: string[]) => Number(labels.includes(label));
  return [
    task("relevant", relevance, RELEVANCE, ([label]) =>
      label === "borderline" ? 0.5 : Number(label === "on"),
    ),
    task("technical", levels, LEVEL, ([label]) => Number(label !== "none")),
    task("beginner", technical, LEVEL, has("beginner")),
    task("expert", technical, LEVEL, has("expert")),
    ...TOPICS.map(({ slug }) => task(ABOUT + slug, topics, TOPIC, has(slug))),
  ];
}

/** Each post as a row, in which rare words are scaled up and the usual row has a length of 1. */
function readVocabulary(posts: Post[], people: string[]) {
  const vocabulary = sharedWords(posts, people);
  const lexicon = createLexicon(vocabulary.map((word, at) => [word, at]));
  const rows = posts.map((post): Row => {
    const words = wordsOf(post);
    const found = lexicon(countedRuns(words));
    return {
      places: Int32Array.from(found, ({ meanings }) => meanings[0]),
      values: Float32Array.from(found, ({ times }) => Math.log1p(times) * dampingOf(words)),
    };
  });
  const [uses, squares] = [vocabulary.map(() => 0), vocabulary.map(() => 0)];
  for (const { places, values } of rows) {
    places.forEach((place, at) => {
      uses[place] += 1;
      squares[place] += values[at] ** 2;
    });
  }
  const rarities = uses.map((count) => (1 + Math.log(posts.length / (1 + count))) ** RARITY_POWER);
  const length = Math.sqrt(
    squares.reduce((sum, square, at) => sum + square * rarities[at] ** 2, 0) / posts.length,
  );
  const scales = rarities.map((rarity) => rarity / length);
  for (const { places, values } of rows) places.forEach((place, at) => (values[at] *= scales[place]));
  return {
    vocabulary,
    rowOf: new Map(posts.map((post, at) => [post, rows[at]])),
    scales,
    spreads: squares.map((square, at) => Math.sqrt(square) * scales[at]),
  };
}

/** The shortest spelling of each term that enough sites use. */
function sharedWords(posts: Post[], people: string[]): string[] {
  const sitesOf = new Map<string, Map<string, number>>();
  for (const { url, kind, fields } of posts) {
    const [site, share] = kind === "talk" ? [url, SITE_OF_A_TALK] : [new URL(url).hostname, 1];
    const text = Object.values(fields)
      .map((field) => field.text)
      .join(" ");
    for (const word of new Set(text.toLowerCase().match(/\p{L}[\p{L}\d]+/gu)))
      sitesOf.set(word, (sitesOf.get(word) ?? new Map()).set(site, share));
  }
  // No post is to be judged by who is in it, or by its language.
  const taken = new Set<Term>(readField([...people, ...Object.values(COMMON_WORDS).flat()].join(" ")).words);
  return [...sitesOf]
    .flatMap(([word, sites]) => ([...sites.values()].reduce((a, b) => a + b) >= FEWEST_SITES ? word : []))
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
    .filter((word) => {
      const { words } = readField(word);
      return words.length === 1 && !taken.has(words[0]) && taken.add(words[0]);
    });
}

function withOnly(rows: Row[], kept: number[], signs: number): Row[] {
  const isKept = new Uint8Array(signs);
  for (const place of kept) isKept[place] = 1;
  return rows.map(({ places, values }) => {
    const [ownPlaces, ownValues]: number[][] = [[], []];
    for (let at = 0; at < places.length; at++)
      if (isKept[places[at]]) ownValues[ownPlaces.push(places[at]) - 1] = values[at];
    return { places: new Int32Array(ownPlaces), values: new Float32Array(ownValues) };
  });
}
