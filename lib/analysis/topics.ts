import { TOPIC_OF_PURPOSE } from "./facts/packages";
import { TOPICS } from "./facts/topics";
import type { Scores } from "./learned-scores";
import { namesRelease } from "./news";
import { likely, logOddsOf, type Candidate, type Model } from "./odds";
import type { NamedPackage } from "./packages/package-signs";
import { createCueReader, emptyTally, heirOf } from "./topic-cues";
import type { Post, Topic } from "./types";
import { DJANGO, lackOfText, lengthOfText, PLACES, type Words } from "./words";

/** A post has few of many topics, so about one chance in four is already strong evidence. */
const THRESHOLD = 0.26;
const MOST_TOPICS = 4;
/** A topic is weighed if it has this rough score from its phrases, or this learned one. */
const WORTH_WEIGHING = { rough: 2, learned: 0.04 };
/** In a shorter text, such as a title or a search, one everyday word would sway a learned score. */
const SENTENCE_WORDS = 12;
/** What a package in the title adds to the rough score of its purpose's topic. */
const PACKAGE_SCORE = 4;
/** A topic that an admin adds has no learned score. This much of its share of the rough scores stands in. */
const UNLEARNED_SHARE = 0.5;

/** The slugs of the topics that a post is about, likeliest first. */
export function chooseTopics(candidates: Candidate[], model: Model): string[] {
  return likely(model, THRESHOLD, candidates)
    .slice(0, MOST_TOPICS)
    .map(({ name }) => name);
}

/** Finds the topics that a post may be about, each with the signs for and against it. */
export function createTopicReader(
  topics: Topic[],
): (post: Post, words: Words, scores: Scores, packages: NamedPackage[]) => Candidate[] {
  const readCues = createCueReader(topics);
  const heirs = new Map(TOPICS.map(({ slug }) => [slug, heirOf(topics, slug)]));

  return (post, words, scores, packages) => {
    const tallies = readCues(words);
    const byPackage = new Set(
      packages.flatMap(
        ({ known, mentions }) =>
          (mentions.inTitle && heirs.get(TOPIC_OF_PURPOSE.get(known.purpose) ?? "")) || [],
      ),
    );
    for (const slug of byPackage) {
      const tally = tallies.get(slug) ?? emptyTally();
      tallies.set(slug, { ...tally, score: tally.score + PACKAGE_SCORE, title: tally.title + PACKAGE_SCORE });
    }
    // A topic also answers for those that were merged into it.
    const learned = new Map<string, number>();
    for (const [slug, chance] of scores.topics) {
      const heir = heirs.get(slug);
      if (heir) learned.set(heir, (learned.get(heir) ?? 0) + chance);
    }
    const named = [...tallies].filter(([, { score }]) => score >= WORTH_WEIGHING.rough);
    const slugs = new Set(named.map(([slug]) => slug));
    if (words.prose.length > SENTENCE_WORDS)
      for (const [slug, chance] of learned) if (chance >= WORTH_WEIGHING.learned) slugs.add(slug);

    const rough = named.map(([, { score }]) => score);
    const [bestRough, allRough] = [
      Math.max(WORTH_WEIGHING.rough, ...rough),
      sum(rough) || WORTH_WEIGHING.rough,
    ];
    const [bestLearned, allLearned] = [Math.max(0, ...learned.values()), sum([...learned.values()])];
    const [longText, littleText] = [lengthOfText(words), lackOfText(words)];
    const withoutDjango = PLACES.some((place) => words[place].includes(DJANGO)) ? 0 : 1 - littleText;
    const isRelease = Number(post.kind !== "talk" && namesRelease(post.title));
    return [...slugs].map((slug) => {
      const tally = tallies.get(slug) ?? emptyTally();
      const own = learned.get(slug) ?? (UNLEARNED_SHARE * tally.score) / allRough;
      const signs = {
        always: 1,
        learned: logOddsOf(own),
        behindBestLearned: Math.max(0, logOddsOf(bestLearned) - logOddsOf(own)),
        othersLearned: allLearned - (learned.get(slug) ?? 0),
        inTitle: Math.log1p(tally.title),
        inTags: Math.log1p(tally.tags),
        inOpening: Math.log1p(tally.opening),
        inProse: Math.log1p(tally.prose),
        inCode: Math.log1p(tally.code),
        bySurePhrases: Math.log1p(tally.sure),
        byManyPhrases: Math.log1p(tally.variety),
        byPackage: Number(byPackage.has(slug)),
        shareOfBest: tally.score / bestRough,
        shareOfAll: tally.score / allRough,
        strongerTopics: Math.log1p(rough.filter((score) => score > tally.score).length),
        sureInLittleText: Math.log1p(tally.sure) * littleText,
        unsureWithoutDjango: tally.sure > 0 ? 0 : withoutDjango,
        withoutDjango,
        isRelease,
        longText,
        littleText,
        isTalk: Number(post.kind === "talk"),
      };
      return { name: slug, signs };
    });
  };
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
