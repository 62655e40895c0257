import * as cues from "@/lib/analysis/catalogue/level-cues";
import { quoteSome } from "@/lib/analysis/evidence";
import { createLexicon, phrases } from "@/lib/analysis/lexicon";
import type { Guess, Post } from "@/lib/analysis/types";
import type { Words } from "@/lib/analysis/words";
import type { Level } from "@/lib/vocabulary";

type Found = Record<Exclude<Level, "all">, string[]>;

const readHeading = createReader({ beginner: cues.BEGINNER_TITLES, expert: cues.EXPERT_TITLES });
const readBody = createReader({
  beginner: cues.BEGINNER_WORDS,
  intermediate: cues.WORKING_WORDS,
  expert: cues.EXPERT_WORDS,
});

/** Conference programmes, and some blogs, state a level. */
const STATED = /\b(?:(?:audience|experience|skill|python|django) level|difficulty|^level)\W{1,6}(\w+)/im;
const STATED_LEVELS = new Map<string, Level>([
  ["novice", "beginner"],
  ["beginner", "beginner"],
  ["intermediate", "intermediate"],
  ["experienced", "expert"],
  ["advanced", "expert"],
  ["expert", "expert"],
  ["all", "all"],
]);

/** Subjects that ask for no technical background. */
const OPEN_TOPICS = new Set(["community", "events", "careers", "contributing"]);

/** How many different phrases of a level make the evidence clear. */
const CLEAR = { beginner: 3, intermediate: 3, expert: 4 };

/** A reader level where the evidence is clear, the strongest kind of evidence first. */
export function estimateLevel(post: Post, words: Words, topics: string[]): Guess<Level> | null {
  const stated = STATED.exec(post.text);
  const value = STATED_LEVELS.get(stated?.[1]?.toLowerCase() ?? "");
  if (value) return { value, evidence: `States its level as “${stated?.[1]}”.` };

  const body = readBody(words.prose, words.code);
  if (OPEN_TOPICS.has(topics[0] ?? "") && post.code.length === 0) {
    return { value: "all", evidence: "Is about people and community, and has no code." };
  }
  const heading = readHeading(words.title, words.tags);
  if (heading.expert.length > 0 && heading.beginner.length === 0) return headed("expert", heading.expert);
  if (
    heading.beginner.length > 0 &&
    heading.expert.length === 0 &&
    body.intermediate.length < 2 * CLEAR.intermediate
  ) {
    return headed("beginner", heading.beginner);
  }
  if (body.expert.length >= CLEAR.expert) return mentions("expert", body.expert);
  if (body.beginner.length >= Math.max(CLEAR.beginner, body.intermediate.length))
    return mentions("beginner", body.beginner);
  if (body.intermediate.length >= CLEAR.intermediate + body.beginner.length)
    return mentions("intermediate", body.intermediate);
  return null;
}

function headed(value: Level, found: string[]): Guess<Level> {
  return { value, evidence: `Its title or tags say ${quoteSome(found)}.` };
}

function mentions(value: Level, found: string[]): Guess<Level> {
  return { value, evidence: `Mentions ${quoteSome(found)}.` };
}

/** Reads which phrases of each level stand in some runs of words. */
function createReader(lists: Partial<Record<keyof Found, string>>): (...runs: string[][]) => Found {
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
