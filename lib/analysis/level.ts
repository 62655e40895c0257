import type { Level } from "@/lib/platform/vocabulary";
import { quoteSome } from "./evidence";
import * as cues from "./facts/level-cues";
import { createLexicon, phrases } from "./lexicon";
import { findHeir } from "./topics";
import type { Guess, Post, Topic } from "./types";
import type { Word, Words } from "./words";

type Found = Record<Exclude<Level, "all">, string[]>;

const readHeading = createReader({
  beginner: cues.BEGINNER_TITLES,
  intermediate: cues.ONWARD_TITLES,
  expert: cues.EXPERT_TITLES,
});
const readBody = createReader({
  beginner: cues.BEGINNER_WORDS,
  intermediate: cues.WORKING_WORDS,
  expert: cues.EXPERT_WORDS,
});

/** Conference programmes, and some blogs, state a level. */
const STATED = /\b(?:(?:audience|experience|skill|python|django) level|difficulty|^level) ?:\W{0,6}(\w+)/im;
const STATED_LEVELS = new Map<string, Level>([
  ["novice", "beginner"],
  ["beginner", "beginner"],
  ["intermediate", "intermediate"],
  ["experienced", "expert"],
  ["advanced", "expert"],
  ["expert", "expert"],
  ["all", "all"],
]);

/** How many different phrases of a level make the evidence clear. */
const CLEAR = { beginner: 3, intermediate: 3, expert: 3 };
/** A main topic that presumes a working project counts as this many phrases. */
const WORKING_TOPIC_WORTH = 2;
/** With this many working phrases, "Introduction to …" introduces something to people who know Django. */
const BEYOND_BEGINNERS = 6;

const WORDS_PER_STRAY = 1500;
const SUMMARY_WORDS = 100;

type Estimator = (post: Post, words: Words, topics: string[]) => Guess<Level> | null;

/** Estimates a reader level where the evidence is clear, trying the strongest kind of evidence first. */
export function createLevelEstimator(known: Topic[]): Estimator {
  const current = (slugs: string[]): Set<string> =>
    new Set(slugs.flatMap((slug) => findHeir(known, slug)?.slug ?? []));
  const [openTopics, workingTopics] = [current(cues.OPEN_TOPICS), current(cues.WORKING_TOPICS)];
  return (post, words, [mainTopic = ""]) => {
    const stated = STATED.exec(post.text)?.[1] ?? "";
    const value = STATED_LEVELS.get(stated.toLowerCase());
    if (value) return { value, evidence: `States its level as “${stated}”.` };
    if (openTopics.has(mainTopic) && post.code.length === 0) {
      return { value: "all", evidence: "Is about people, community or news, and has no code." };
    }
    const body = readBody(words.title, words.tags, words.prose, words.code);
    const heading = { ...readHeading(words.title), beginner: readHeading(words.title, words.tags).beginner };
    const allowance = (workingTopics.has(mainTopic) ? WORKING_TOPIC_WORTH : 0) - strayPhrases(post, words);
    return fromHeading(heading, body) ?? fromBody(body, allowance);
  };
}

/** Long texts, essays and conversations name tools in passing, without teaching them. */
function strayPhrases(post: Post, words: Words): number {
  const isEssay = post.kind === "article" && post.code.length === 0 && words.prose.length > SUMMARY_WORDS;
  const isConversation = post.kind === "podcast";
  return Math.floor(words.prose.length / WORDS_PER_STRAY) + (isEssay || isConversation ? 1 : 0);
}

function fromHeading({ beginner, intermediate, expert }: Found, body: Found): Guess<Level> | null {
  if (expert.length > 0) return beginner.length > 0 ? null : headed("expert", expert);
  if (intermediate.length > 0) return headed("intermediate", intermediate);
  return beginner.length > 0 && body.intermediate.length < BEYOND_BEGINNERS
    ? headed("beginner", beginner)
    : null;
}

function fromBody({ beginner, intermediate, expert }: Found, allowance: number): Guess<Level> | null {
  if (expert.length >= CLEAR.expert) return mentions("expert", expert);
  if (beginner.length >= Math.max(CLEAR.beginner, intermediate.length)) return mentions("beginner", beginner);
  // Phrases of the levels on either side make the middle less clear.
  const working = intermediate.length + allowance - beginner.length - expert.length;
  return working >= CLEAR.intermediate ? mentions("intermediate", intermediate) : null;
}

function headed(value: Level, found: string[]): Guess<Level> {
  return { value, evidence: `Its title or tags say ${quoteSome(found)}.` };
}

function mentions(value: Level, found: string[]): Guess<Level> {
  return { value, evidence: `Mentions ${quoteSome(found)}.` };
}

/** Reads which phrases of each level stand in some runs of words. */
function createReader(lists: Partial<Record<keyof Found, string>>): (...runs: Word[][]) => Found {
  const lexicon = createLexicon(
    (["beginner", "intermediate", "expert"] as const).flatMap((level) =>
      phrases(lists[level]).map((phrase) => [phrase, { phrase, level }] as const),
    ),
  );
  return (...runs) => {
    const found: Found = { beginner: [], intermediate: [], expert: [] };
    for (const { phrase, level } of new Set(runs.flatMap((run) => [...lexicon(run).keys()])))
      found[level].push(phrase);
    return found;
  };
}
