import type { Closeness } from "@/lib/index/meaning/vector";
import { weighted } from "../weights";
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
const POWERS = { suitability: 0.4, standing: 0.25, medium: 0.35 };
/** An announcement seldom answers a question. */
const NEWS = 0.92;

/** What a description's score is made of. */
export function signalsOf({ isError }: Query, post: Candidate) {
  const { closeness: { headline = 0, best = 0, second = best } = {}, proximity } = post;
  const { together = 0, pairs = 0 } = proximity ?? {};
  return {
    relevance: post.relevance,
    explained: post.explained,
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

/** Picks the posts to look at more closely. It uses no fitted weight, so that a fit sees the same posts each time. */
export function promiseOf({
  relevance,
  explained,
  cause,
  ofTitle,
  closeness,
  suitability,
}: Candidate): number {
  return (relevance + explained + cause + ofTitle + 3 * (closeness?.best ?? 0)) * suitability;
}

/** A post's score by words, meaning and standing together. */
export function fuse(query: Query, post: Candidate): number {
  return fitOf(query, post) * factorOf(query, post);
}

/** What multiplies a post's fit. */
export function factorOf(query: Query, { suitability, standing, medium, isNews }: Candidate): number {
  if (!isDescription(query)) return suitability * standing * medium;
  return (
    suitability ** POWERS.suitability *
    standing ** POWERS.standing *
    medium ** POWERS.medium *
    (isNews ? NEWS : 1)
  );
}

/** How well a post answers, whatever its standing. */
export function fitOf(query: Query, post: Candidate): number {
  if (isDescription(query)) return weighted("posts", signalsOf(query, post), query.hasMeaning === true);
  const { headline = 0, best = 0 } = post.closeness ?? {};
  const similarity = HEADLINE_SHARE * headline + (1 - HEADLINE_SHARE) * best;
  return post.relevance + Math.max(0, similarity - CHANCE_SIMILARITY);
}

/** For a post that is still waiting for the model, and must not sink for that. */
export function guessCloseness({ relevance }: Score): Closeness {
  const guess = Math.min(CHANCE_SIMILARITY + relevance, MOST_GUESSED);
  return { headline: guess, best: guess };
}

export function isWorthShowing(query: Query, { relevance, cause, closeness }: Candidate): boolean {
  const least = LEAST_SIMILARITY[isDescription(query) ? "description" : "keywords"];
  return relevance + cause > 0 || (closeness?.best ?? 0) >= least;
}
