import type { Closeness } from "@/lib/index/meaning/vector";
import type { Proximity } from "./proximity";
import { isDescription, type Query } from "../query/query";
import type { Score } from "./score";

/** What is known of a post as an answer. Only the likelier ones are compared by the model, or read for proximity. */
export interface Candidate extends Score {
  closeness?: Closeness;
  proximity?: Proximity;
}

/** Any two texts about Django are about this similar. */
const CHANCE_SIMILARITY = 0.2;
/** For keywords, the rest is the nearest passage's, which alone would favour long posts for having so many. */
const HEADLINE_SHARE = 0.35;
/** About as similar as a post is to a query that repeats its title. */
const MOST_GUESSED = 0.85;
/** A post with none of the words must be this similar to be shown at all. */
export const LEAST_SIMILARITY = { keywords: 0.45, description: 0.35 };
/** Many posts suit a keyword equally, and few a description, so there these factors are raised to a power below 1. */
const POWERS = { suitability: 0.4, standing: 0.25 };
/** An announcement seldom answers a question. */
const NEWS = 0.92;

function signalsOf({ isError }: Query, post: Candidate) {
  const { closeness: { headline = 0, best = 0, second = best } = {}, proximity } = post;
  const { together = 0, pairs = 0 } = proximity ?? {};
  return {
    relevance: post.relevance,
    coverage: post.coverage,
    explained: post.explained,
    concept: post.concept,
    cause: post.cause,
    ofTitle: post.ofTitle,
    brevity: post.brevity,
    together,
    pairs,
    wholeError: isError ? together ** 2 : 0,
    headline: Math.max(0, headline),
    passages: Math.max(0, (best + second) / 2 - CHANCE_SIMILARITY / 2),
  };
}

export type Weights<Signal extends string> = Record<Signal, [withModel: number, byWords: number]>;

/** What each signal is worth to a description. Fitted to labelled questions: see docs/search-internals.md. */
const WEIGHTS: Weights<keyof ReturnType<typeof signalsOf>> = {
  relevance: [0.2, 0.7],
  coverage: [0.1, 0],
  explained: [0.55, 0.65],
  concept: [0.65, 1.05],
  cause: [0.33, 0.52],
  ofTitle: [0.3, 0.7],
  brevity: [0.15, 0.25],
  together: [0, 0.25],
  pairs: [0.17, 0.32],
  wholeError: [0.46, 0.35],
  headline: [0.45, 0],
  passages: [1.55, 0],
};

export function weighted<Signal extends string>(
  signals: Record<Signal, number>,
  weights: Weights<Signal>,
  { hasMeaning }: Query,
): number {
  let sum = 0;
  for (const name in weights) sum += signals[name] * weights[name][hasMeaning ? 0 : 1];
  return sum;
}

/** A post's score by words, meaning and standing together. */
export function fuse(query: Query, post: Candidate): number {
  const { suitability, standing, isNews } = post;
  if (!isDescription(query)) return fitOf(query, post) * suitability * standing;
  return (
    fitOf(query, post) * suitability ** POWERS.suitability * standing ** POWERS.standing * (isNews ? NEWS : 1)
  );
}

/** How well a post answers, whatever its standing. */
export function fitOf(query: Query, post: Candidate): number {
  if (isDescription(query)) return weighted(signalsOf(query, post), WEIGHTS, query);
  const { headline = 0, best = 0 } = post.closeness ?? {};
  const similarity = HEADLINE_SHARE * headline + (1 - HEADLINE_SHARE) * best;
  return post.relevance + Math.max(0, similarity - CHANCE_SIMILARITY);
}

/** For a post that is still waiting for the model, and must not sink for that. */
export function guessCloseness({ relevance }: Score): Closeness {
  const guess = Math.min(CHANCE_SIMILARITY + relevance, MOST_GUESSED);
  return { headline: guess, best: guess };
}

export function isWorthShowing(query: Query, { relevance, concept, cause, closeness }: Candidate): boolean {
  const least = LEAST_SIMILARITY[isDescription(query) ? "description" : "keywords"];
  return relevance + concept + cause > 0 || (closeness?.best ?? 0) >= least;
}
