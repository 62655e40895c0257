import { TOPIC_OF_PURPOSE } from "./facts/packages";
import { BROADER_TOPICS } from "./facts/topic-cues";
import { createLexicon } from "./lexicon";
import { compileCues, placeOfHeir, ROUGH } from "./topic-phrases";
import { PROSE, TAGS, Tallies, TITLE, type Tally } from "./topic-tallies";
import type { Guess, Knowledge, Post } from "./types";
import { dilution, FULL_TEXT_WORDS, PLACES, wordOf, type Words } from "./words";

/** What a package adds to the topic of its purpose. */
const PACKAGE_SCORE = 3;
/** What the name of a reusable app adds to the topic of packages. */
const APP_SCORES = { title: 6.5, prose: 2 };
/** A narrower topic lends this share of its score to a broader one, up to a limit. */
const LENT = { share: 0.5, most: 7.5 };
const SUMMARY_WORDS = 40;

const DJANGO = wordOf("django");

const APP_NAME =
  /(?<![\w/.-])django-(?!admin\b(?!-)|based|powered|related|specific|like|users|dev)[a-z][\w-]+/g;

export type TopicSigns = ReturnType<typeof signsOf>;
export interface Candidate {
  slug: string;
  signs: TopicSigns;
  /** Its author tagged it so, and there is too little text to say otherwise. */
  isDeclared: boolean;
}

type CandidateFinder = (post: Post, words: Words, packages: Guess<string>[]) => Candidate[];

/** Finds the topics that a post may be about, each with the signs for and against it. */
export function createCandidateFinder({ topics, packages }: Knowledge): CandidateFinder {
  const lexicon = createLexicon(compileCues(topics));
  const topicOfPackage = new Map(
    packages.map(({ name, purpose }) => [name, placeOfHeir(topics, TOPIC_OF_PURPOSE.get(purpose) ?? "")]),
  );
  const broader = BROADER_TOPICS.map((pair) => pair.map((slug) => placeOfHeir(topics, slug))).filter(
    ([from, to]) => from !== to && from !== -1 && to !== -1,
  );
  const packagesTopic = placeOfHeir(topics, "packages");

  return (post, words, about) => {
    const tallies = new Tallies(topics.length);
    for (const { value } of about) tallies.add(topicOfPackage.get(value) ?? -1, PACKAGE_SCORE).packages = 1;
    tallies.addAt(packagesTopic, TITLE, APP_SCORES.title * appsNamedIn(post.title));
    tallies.addAt(packagesTopic, PROSE, APP_SCORES.prose * Math.sqrt(appsNamedIn(post.text)));
    const wordsWithoutDjango = PLACES.some((place) => words[place].includes(DJANGO)) ? 0 : words.prose.length;
    PLACES.forEach((place, at) =>
      tallies.addPhrases(lexicon(words[place]), at, dilution(words, place), wordsWithoutDjango),
    );
    for (const [from = 0, to = 0] of broader) {
      const lent = Math.min(LENT.share * tallies.scoreOf(from), LENT.most);
      if (lent > 0) tallies.add(to, lent).lent += lent;
    }
    const ranked = tallies.ranked();
    return ranked.map((tally) => ({
      slug: topics[tally.topic]!.slug,
      signs: signsOf(tally, ranked, post, words),
      isDeclared: words.prose.length < SUMMARY_WORDS && tally.byPlace[TAGS]! >= ROUGH.clear.tags,
    }));
  };
}

/** `topic-weights.ts` says what each of these is worth. */
function signsOf(tally: Tally, ranked: Tally[], post: Post, words: Words) {
  const [title = 0, tags = 0, opening = 0, prose = 0, code = 0] = tally.byPlace;
  const isTitled = ({ byPlace }: Tally): boolean => byPlace[TITLE]! >= ROUGH.loose.title;
  return {
    always: 1,
    inTitle: Math.log1p(title),
    inTags: Math.log1p(tags),
    inOpening: Math.log1p(opening),
    inProse: Math.log1p(prose),
    inCode: Math.log1p(code),
    bySurePhrases: Math.log1p(tally.sure),
    byManyPhrases: Math.log1p(tally.variety),
    byPackage: tally.packages,
    byNarrowerTopic: Math.log1p(tally.lent),
    shareOfBest: tally.score / (ranked[0]?.score ?? 1),
    shareOfAll: tally.score / ranked.reduce((sum, { score }) => sum + score, 0),
    strongerTopics: Math.log1p(ranked.indexOf(tally)),
    titleNamesAnother: Number(!isTitled(tally) && ranked.some(isTitled)),
    longText: Math.log1p(words.prose.length / FULL_TEXT_WORDS),
    isTalk: Number(post.kind === "talk"),
  };
}

/** Most reusable apps are called "django-something", whether Cairn knows them or not. */
function appsNamedIn(text: string): number {
  return text.includes("django-") ? new Set(text.match(APP_NAME)).size : 0;
}
