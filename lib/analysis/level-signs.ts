import CUES from "./facts/level-cues.json" with { type: "json" };
import type { Scores } from "./learned-scores";
import { createListReader } from "./lexicon";
import { logOddsOf, type Signs } from "./odds";
import { readField } from "./text/field";
import { termOf } from "./text/terms";
import type { Post } from "./types";
import { DJANGO, lackOfText, lengthOfText, type Words } from "./words";

const readTitle = createListReader(CUES.title);
const readBody = createListReader(CUES.body);

/** A longer text meets more phrases of every kind by chance. */
const USUAL_WORDS = 800;
const SHORT_BLOCK_CHARS = 80;
const VERSION_OR_YEAR = /\d\.\d|\b20\d\d\b/;
const YOU = termOf("you");

type Phrases = { list: keyof typeof CUES.title | keyof typeof CUES.body; phrase: string }[];

export interface LevelReading {
  signs: Signs;
  /** Those of its title and body that bear on its level. */
  phrases: Phrases;
  opensWithDjango: boolean;
}

export function readLevel(post: Post, words: Words, scores: Scores): LevelReading {
  const { spelled } = words;
  const tags = readTitle([words.tags], spelled.tags).filter(({ list }) => list === "forBeginners");
  const title = [...readTitle([words.title], spelled.title), ...tags];
  const whole = [spelled.title, spelled.tags, spelled.prose, spelled.code].join(" ");
  const opening = readBody([words.title, words.opening], whole);
  const body = readBody([words.title, words.tags, words.prose, words.code], whole);
  const scale = Math.sqrt(USUAL_WORDS / Math.max(USUAL_WORDS, words.prose.length));
  const count = (found: Phrases, name: Phrases[number]["list"]): number =>
    found.filter(({ list }) => list === name).length;
  const amount: typeof count = (found, name) => Math.log1p(count(found, name) * scale);
  const rate = (times: number): number => Math.log1p((100 * times) / (words.prose.length + 60));
  const onAny = (slugs: string[]): number => Math.max(...slugs.map((slug) => scores.topics.get(slug) ?? 0));
  const easy = count(body, "firstSteps") + count(body, "firstCode");
  const signs = {
    always: 1,
    learnedTechnical: logOddsOf(scores.technical),
    learnedBeginner: logOddsOf(scores.beginner),
    learnedExpert: logOddsOf(scores.expert),
    onReleases: onAny(["releases"]),
    onGettingStarted: onAny(["getting-started"]),
    onInternals: onAny(["internals"]),
    onPeople: onAny(CUES.topics.people),
    onBasicTopic: onAny(CUES.topics.basic),
    onWorkingTopic: onAny(CUES.topics.working),
    titleHasVersionOrYear: Number(VERSION_OR_YEAR.test(post.title)),
    titleExclaims: Number(post.title.includes("!")),
    titleForBeginners: Math.sign(count(title, "forBeginners")),
    titleOnBasics: Math.sign(count(title, "basics")),
    titleRefines: Math.sign(count(title, "refines") + count(title, "onward")),
    titleForExperts: Math.sign(count(title, "forExperts") + count(title, "onward")),
    titleLength: Math.log1p(words.title.length),
    opensWithFirstSteps: amount(opening, "firstSteps"),
    opensWithWorkingWords: amount(opening, "assumes"),
    opensWithDeepWords: amount(opening, "deep"),
    opensWithReport: amount(opening, "reports"),
    machinery: amount(body, "machinery"),
    explainsTerms: amount(body, "explains"),
    firstSteps: amount(body, "firstSteps"),
    reportsFromWork: amount(body, "reports"),
    weighsChoices: amount(body, "weighs"),
    workingWords: amount(body, "assumes"),
    workingWordsByLength: rate(count(body, "assumes")),
    deepWords: amount(body, "deep"),
    shareOfEasyWords: (easy + 1) / (easy + count(body, "assumes") + count(body, "deep") + 3),
    longText: lengthOfText(words),
    littleText: lackOfText(words),
    links: rate(post.links.length),
    codeBlocks: Math.log1p(post.code.length) / 2,
    shortCodeBlocks: Math.log1p(post.code.filter(({ length }) => length < SHORT_BLOCK_CHARS).length) / 2,
    inlineCode: rate(post.text.split("`").length - 1),
    saysYou: rate(words.prose.filter((word) => word === YOU).length),
    isTalk: Number(post.kind === "talk"),
  };
  const opensWithDjango = [words.title, words.tags, words.opening].some((run) => run.includes(DJANGO));
  return { signs, phrases: [...title, ...body], opensWithDjango };
}

export function addressesBeginners(title: string): boolean {
  return readTitle([readField(title).words], title.toLowerCase()).some(({ list }) => list === "forBeginners");
}
