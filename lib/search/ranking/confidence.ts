import { fitOf, weighted, type Candidate, type Weights } from "./fusion";
import { isDescription, type Query } from "../query/query";
import { importanceOf, type Frequencies } from "./score";

const ANSWERS_JUDGED = 3;
/** A word that one post in 3,000 has. In a larger index, a rarer one is no harder to answer. */
const MOST_IMPORTANCE = 8;
/** For one or two words that no post has all of. */
const LEAST_FOR_KEYWORDS = { withModel: 0.78, byWords: 0.92 };

/** A logistic regression on labelled questions, some of which nothing answers. Above 0, they seem answered. */
const WEIGHTS = {
  fit: [2.75, 1.75],
  lead: [4.5, 1.65],
  relevance: [3.75, 4],
  explained: [0.75, 2.6],
  words: [1.45, 1.15],
  rarity: [-2.55, -1.9],
  isKnownError: [-1.3, -0.35],
  isNews: [-3, -4],
  constant: [-4.55, -4.15],
} satisfies Weights<string>;

interface IndexCounts {
  frequencies: Frequencies;
  posts: number;
}

/** Whether the first of these posts seem to answer the query. */
export function seemAnswers(query: Query, index: IndexCounts, ranked: Candidate[]): boolean {
  const first = ranked.slice(0, ANSWERS_JUDGED);
  if (first.length === 0) return false;
  if (isDescription(query)) return weighted(signsOfAnswers(query, index, first), WEIGHTS, query) > 0;
  const coverage = most(first, (post) => post.coverage);
  return query.hasMeaning
    ? most(first, (post) => post.closeness?.best ?? 0) + 0.46 * coverage >= LEAST_FOR_KEYWORDS.withModel
    : coverage + 1.6 * most(first, (post) => post.relevance) >= LEAST_FOR_KEYWORDS.byWords;
}

function signsOfAnswers(
  query: Query,
  { frequencies, posts }: IndexCounts,
  first: Candidate[],
): Record<keyof typeof WEIGHTS, number> {
  const fits = first.map((post) => fitOf(query, post));
  // In a small index no word can look rare, so each is measured against the rarest that there can be.
  const scale = Math.max(1, MOST_IMPORTANCE / Math.log1p(posts));
  const importances = query.wants.map((want) =>
    Math.min(MOST_IMPORTANCE, scale * importanceOf(want, frequencies)),
  );
  return {
    fit: Math.max(...fits),
    // An answer stands out, and the nearest of unrelated posts does not.
    lead: Math.max(...fits) - meanOf(fits),
    relevance: most(first, (post) => post.relevance),
    explained: most(first, (post) => post.explained),
    // No post fits a long question fully, while rare words ask for something that few have written of.
    words: Math.log(importances.length),
    rarity: Math.log(meanOf(importances)),
    // Its cause lifts any post on the wider subject.
    isKnownError: query.causes?.length ? 1 : 0,
    isNews: first[0]?.isNews ? 1 - first[0].coverage / 2 : 0,
    constant: 1,
  };
}

function most(posts: Candidate[], of: (post: Candidate) => number): number {
  return Math.max(...posts.map(of));
}

function meanOf(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
