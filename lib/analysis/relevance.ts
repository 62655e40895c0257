import { hasPython, isInOtherLanguages } from "./code-language";
import { quoteSome } from "./evidence";
import SUBJECTS from "./facts/subjects.json" with { type: "json" };
import type { Scores } from "./learned-scores";
import { createListReader } from "./lexicon";
import { chanceOf, logOddsOf, type Model, type Signs } from "./odds";
import type { Guess, Post } from "./types";
import { dilution, lackOfText, lengthOfText, PLACES, type Place, type Words } from "./words";

/** Hiding a good post does more harm than showing a stray one, so doubt keeps it. */
const THRESHOLD = 0.15;
const PLACE_WEIGHTS = { title: 5, tags: 2, opening: 1, prose: 1, code: 0.5 };
/** With less said about another subject, it is not given as the reason. */
const PLAINLY_ELSEWHERE = 2;

/** No list holds them all: DjangoDash, Djangocong, #100DaysOfDjango. */
const COINAGE = /django[a-z]|[a-z]django/i;

const readSubjects = createListReader({ ...SUBJECTS.near, ...SUBJECTS.elsewhere });
const isNear = (subject: string): boolean => Object.hasOwn(SUBJECTS.near, subject);

/** How much a post says about one subject, in which words and where. */
interface Tally {
  subject: string;
  score: number;
  phrases: string[];
  places: Set<Place>;
}

export interface RelevanceReading {
  signs: Signs;
  /** Strongest first. */
  tallies: Tally[];
}

/** Whether a post bears on building, running or contributing to Django projects. */
export function judgeRelevance(
  post: Post,
  { signs, tallies }: RelevanceReading,
  model: Model,
): Guess<boolean> {
  if (post.kind === "docs") return { value: true, evidence: "Is documentation." };
  if (signs.djangoInTitle || chanceOf(model, signs) >= THRESHOLD) {
    const near = tallies.flatMap(({ subject, phrases }) => (isNear(subject) ? phrases : []));
    return {
      value: true,
      evidence: near.length > 0 ? `Mentions ${quoteSome(near)}.` : "Reads like other posts on Django.",
    };
  }
  const other = tallies.find(({ subject, score }) => !isNear(subject) && score >= PLAINLY_ELSEWHERE);
  const evidence = other
    ? `Seems to be about ${other.subject}: mentions ${quoteSome(other.phrases)}.`
    : "Says little or nothing about Django, or about what Django projects are built with.";
  return { value: false, evidence };
}

export function readRelevance(post: Post, words: Words, scores: Scores): RelevanceReading {
  const tallies = tally(words);
  const of = (name: string): Tally | undefined => tallies.find(({ subject }) => subject === name);
  const scoreOf = (name: string): number => of(name)?.score ?? 0;
  const names = (place: Place, ...subjects: string[]): boolean =>
    subjects.some((name) => of(name)?.places.has(place));
  const elsewhere = tallies.filter(({ subject }) => !isNear(subject));
  const isOtherStack =
    !names("title", "django", "pythonCraft", "python") &&
    (names("title", "other stacks") || isInOtherLanguages(post.code));
  // Every stack is tested, cached and deployed.
  const crafts = isOtherStack ? ["django", "pythonCraft"] : ["django", "pythonCraft", "craft"];
  const near = crafts.reduce((sum, name) => sum + scoreOf(name), 0);
  // Any long text touches a few stray subjects; only the strongest counts in full.
  const far = elsewhere.reduce((sum, { score }, rank) => sum + (rank === 0 ? score : score / 2), 0);
  const signs = {
    always: 1,
    learned: logOddsOf(scores.relevant),
    learnedTopic: isOtherStack ? 0 : Math.sqrt(Math.max(0, ...scores.topics.values())),
    django: Math.log1p(scoreOf("django")),
    craft: Math.log1p(near),
    craftOutweighs: near / (near + far + 1),
    python: Math.log1p(scoreOf("python")),
    trade: Math.log1p(scoreOf("trade")),
    elsewhere: Math.log1p(far),
    namesPython: Math.min(1, scoreOf("django") + scoreOf("pythonCraft") + scoreOf("python")),
    djangoInTitle: Number(names("title", "django") || COINAGE.test(post.title)),
    craftInTitle: Number(names("title", ...crafts)),
    craftInTags: Number(names("tags", ...crafts)),
    craftInOpening: Number(names("opening", ...crafts)),
    pythonInTitle: Number(names("title", "python")),
    elsewhereInTitle: Number(elsewhere.some(({ places }) => places.has("title"))),
    elsewhereInTags: Number(elsewhere.some(({ places }) => places.has("tags"))),
    nothingNear: Number(elsewhere.length === tallies.length),
    isOtherStack: Number(isOtherStack),
    pythonCode: Number(hasPython(post.code)),
    codeBlocks: Math.log1p(post.code.length) / 2,
    longText: lengthOfText(words),
    littleText: lackOfText(words),
  };
  return { signs, tallies };
}

function tally(words: Words): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const place of PLACES) {
    const weight = PLACE_WEIGHTS[place] * dilution(words, place);
    for (const { list: subject, phrase, times } of readSubjects([words[place]], words.spelled[place])) {
      const found = tallies.get(subject) ?? { subject, score: 0, phrases: [], places: new Set() };
      tallies.set(subject, found);
      found.score += weight * Math.sqrt(times);
      found.phrases.push(phrase);
      found.places.add(place);
    }
  }
  return [...tallies.values()].sort((a, b) => b.score - a.score);
}
