import { FIRST_SECTIONS, type ManualSearch } from "../manuals/search-manuals";
import { isDescription } from "../query/query";
import type { PostSearch } from "../search-posts";
import { thresholdOf, weighted } from "../weights";
import { fitOf, type Candidate } from "./fusion";
import { importanceOf } from "./score";

const POSTS_JUDGED = 3;
/** A word that one post in 3,000 has. In a larger index, a rarer one is no harder to answer. */
const MOST_IMPORTANCE = 8;

/** Whether the first sections or the first posts seem to answer. */
export function seemsAnswered(posts: PostSearch, manuals?: ManualSearch): boolean {
  return postsAnswer(posts) || (manuals !== undefined && sectionsAnswer(manuals));
}

/** Whoever typed a name or a phrase has their answer where it is found. */
function postsAnswer(posts: PostSearch): boolean {
  if (posts.isLiteralMatch || posts.ranked.length === 0) return posts.isLiteralMatch;
  const { hasMeaning = false } = posts.query;
  return weighted("postsAnswer", signsOfPosts(posts), hasMeaning) >= thresholdOf("postsAnswer", hasMeaning);
}

function sectionsAnswer(manuals: ManualSearch): boolean {
  const [{ answers, question }, hasMeaning] = [manuals, manuals.question.vector !== undefined];
  if (!answers[0]) return false;
  if (answers[0].isLookUp || question.query.phrases.length > 0) return true;
  return (
    weighted("sectionsAnswer", signsOfSections(manuals), hasMeaning) >=
    thresholdOf("sectionsAnswer", hasMeaning)
  );
}

export function signsOfSections({ answers, question }: ManualSearch) {
  const first = answers.slice(0, FIRST_SECTIONS);
  return {
    always: 1,
    score: Math.max(...first.map(({ score }) => score)),
    coverage: Math.max(...first.map(({ signs }) => signs.coverage)),
    similarity: Math.max(...first.map(({ signs }) => signs.similarity)),
    // That adds to a section's score, but does not make it an answer.
    namesPackage: Number(question.packages.length > 0),
    words: Math.log(question.query.wants.length),
    isError: Number(question.isError),
  };
}

export function signsOfPosts({ query, frequencies, indexSize, ranked }: PostSearch) {
  const first = ranked.slice(0, POSTS_JUDGED);
  const most = (of: (post: Candidate) => number): number => Math.max(...first.map(of));
  const fits = first.map((post) => fitOf(query, post));
  // In a small index no word can look rare, so each is measured against the rarest that there can be.
  const scale = Math.max(1, MOST_IMPORTANCE / Math.log1p(indexSize));
  const importances = query.wants.map((want) =>
    Math.min(MOST_IMPORTANCE, scale * importanceOf(want, frequencies)),
  );
  return {
    always: 1,
    fit: isDescription(query) ? Math.max(...fits) : 0,
    isKeywords: Number(!isDescription(query)),
    // An answer stands out, and the nearest of unrelated posts does not.
    lead: Math.max(...fits) - meanOf(fits),
    similarity: most((post) => post.closeness?.best ?? 0),
    relevance: most((post) => post.relevance),
    coverage: most((post) => post.explained),
    // No post fits a long question fully, while rare words ask for something that few have written of.
    words: Math.log(importances.length),
    rarity: Math.log(meanOf(importances)),
    // Its cause lifts any post on the wider subject.
    isKnownError: query.causes?.length ? 1 : 0,
    isNews: first[0]?.isNews ? 1 - first[0].coverage / 2 : 0,
  };
}

function meanOf(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
