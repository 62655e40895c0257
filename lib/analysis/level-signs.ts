import * as cues from "./facts/level-cues";
import { CRAFT_WORDS, PYTHON_CRAFT_WORDS, TRADE_WORDS } from "./facts/subjects";
import { createLexicon, phrases, type Lexicon } from "./lexicon";
import type { Word, Words } from "./words";

const readHeading = createReader({
  forBeginners: cues.BEGINNER_TITLES,
  basics: cues.BASIC_SUBJECTS,
  refines: cues.REFINING_TITLES,
  onward: cues.ONWARD_TITLES,
  forExperts: cues.EXPERT_TITLES,
});
const readBody = createReader({
  explains: cues.EXPLAINING_WORDS,
  firstSteps: cues.BEGINNER_WORDS,
  firstCode: cues.FIRST_PROJECT_CODE,
  assumes: cues.WORKING_WORDS,
  deep: cues.EXPERT_WORDS,
});

const readTechnology = createReader({ names: [CRAFT_WORDS, PYTHON_CRAFT_WORDS, TRADE_WORDS].join() });

/** A longer text meets more phrases of every kind by chance. */
const USUAL_WORDS = 800;

export type TopicKind = keyof typeof cues.TOPIC_KINDS;

/** The phrases and topics of a post that bear on its level. */
export interface Signs {
  heading: ReturnType<typeof readHeading>;
  body: ReturnType<typeof readBody>;
  topics: (TopicKind | undefined)[];
  /** What a phrase of the body is worth in a text of this length. */
  scale: number;
}

export function readSigns(words: Words, topics: Signs["topics"]): Signs {
  return {
    heading: { ...readHeading(words.title), forBeginners: readHeading(words.title, words.tags).forBeginners },
    body: readBody(words.title, words.tags, words.prose, words.code),
    topics,
    scale: Math.sqrt(USUAL_WORDS / Math.max(USUAL_WORDS, words.prose.length)),
  };
}

export function namesTechnology({ title, opening }: Words): boolean {
  return readTechnology(title).names.length > 0 || readTechnology(opening).names.length > 1;
}

/** Reads which phrases of each list stand in some runs of words. */
function createReader<Sign extends string>(
  lists: Record<Sign, string>,
): (...runs: Word[][]) => Record<Sign, string[]> {
  const signs = Object.keys(lists) as Sign[];
  const lexicon: Lexicon<{ phrase: string; sign: Sign }> = createLexicon(
    signs.flatMap((sign) => phrases(lists[sign]).map((phrase) => [phrase, { phrase, sign }] as const)),
  );
  return (...runs) => {
    const met = lexicon(...runs);
    const found = {} as Record<Sign, string[]>;
    for (const sign of signs) found[sign] = [];
    for (const { meaning } of met) found[meaning.sign].push(meaning.phrase);
    return found;
  };
}
