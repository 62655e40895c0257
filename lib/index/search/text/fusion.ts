import type { Closeness } from "../../meaning/vector";
import { WORDS_OF_A_DESCRIPTION } from "./concepts";
import type { Query } from "./query";
import type { Score } from "./score";

/** What is known of a post as an answer. It has no closeness where no model has compared it. */
export interface Candidate extends Score {
  closeness?: Closeness;
}

/** Any two texts about Django are about this similar. */
const CHANCE_SIMILARITY = 0.2;
/** The rest is the nearest passage's, which alone would favour long posts for having so many. */
const HEADLINE_SHARE = 0.35;
/** The model knows little of a name or two, and much of a sentence. */
const MEANING_WEIGHT = { keywords: 1, description: 2.5 };
/** What a post gains for having all, or very nearly all, of the words of an error. */
const WHOLE_ERROR = 0.4;
/** About as similar as a post is to a query that repeats its title. */
const MOST_GUESSED = 0.85;
/** A post with none of the words must be this similar to be shown at all. */
export const LEAST_SIMILARITY = { keywords: 0.45, description: 0.35 };
const ANSWERS_JUDGED = 3;
const LEAST_CONFIDENCE = { withModel: 0.78, byWords: 0.92 };

/** A post's score by words and by meaning together. */
export function fuse(query: Query, post: Candidate): number {
  const { relevance, coverage, concept, standing, closeness: { headline = 0, best = 0 } = {} } = post;
  const similarity = HEADLINE_SHARE * headline + (1 - HEADLINE_SHARE) * best;
  const weight = MEANING_WEIGHT[formOf(query)];
  const meaning = weight * Math.max(0, similarity - CHANCE_SIMILARITY);
  return (relevance + concept + meaning + (query.isError ? WHOLE_ERROR * coverage ** 4 : 0)) * standing;
}

/** For a post that is still waiting for the model, and must not sink for that. */
export function guessCloseness({ relevance }: Score): Closeness {
  const guess = Math.min(CHANCE_SIMILARITY + relevance, MOST_GUESSED);
  return { headline: guess, best: guess };
}

export function isWorthShowing(query: Query, { relevance, concept, closeness }: Candidate): boolean {
  return relevance > 0 || concept > 0 || (closeness?.best ?? 0) >= LEAST_SIMILARITY[formOf(query)];
}

/** Whether the first of these posts seem to answer the query. The weights were fitted to labelled questions. */
export function seemAnswers(ranked: Candidate[]): boolean {
  const first = ranked.slice(0, ANSWERS_JUDGED);
  const most = (of: (post: Candidate) => number): number => Math.max(0, ...first.map(of));
  const coverage = most((post) => post.coverage);
  if (!first.some(({ closeness }) => closeness))
    return coverage + 1.6 * most((post) => post.relevance + post.concept) >= LEAST_CONFIDENCE.byWords;
  const similarity = most((post) => post.closeness?.best ?? 0);
  return similarity + 0.46 * coverage + 0.6 * most((post) => post.concept) >= LEAST_CONFIDENCE.withModel;
}

function formOf({ wants }: Query): "keywords" | "description" {
  return wants.length < WORDS_OF_A_DESCRIPTION ? "keywords" : "description";
}
