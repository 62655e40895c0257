import { isInOtherLanguages } from "./code-language";
import { quoteSome } from "./evidence";
import * as subjects from "./facts/subjects";
import { createLexicon, phrases } from "./lexicon";
import type { Guess, Post } from "./types";
import { dilution, FULL_TEXT_WORDS, PLACES, wordOf, type Word, type Words } from "./words";

/** The weight of evidence for one subject, and the phrases that gave it. */
interface Tally {
  score: number;
  phrases: string[];
}

const lexicon = createLexicon(
  Object.entries({
    trade: subjects.TRADE_WORDS,
    python: subjects.PYTHON_WORDS,
    craft: subjects.CRAFT_WORDS,
    pythonCraft: subjects.PYTHON_CRAFT_WORDS,
    ...subjects.OTHER_SUBJECTS,
    django: subjects.DJANGO_WORDS,
  }).flatMap(([subject, list]) => phrases(list).map((phrase) => [phrase, { phrase, subject }] as const)),
);

const subjectOfTag = new Map(
  Object.entries(subjects.OTHER_TAGS).flatMap(([subject, list]) =>
    phrases(list).map((tag) => [tag, subject]),
  ),
);

const OTHER_STACKS = "other stacks";
const NOTHING: Tally = { score: 0, phrases: [] };
const PLACE_WEIGHTS = { title: 5, tags: 2, opening: 1, prose: 1, code: 0.5 };
const WEIGHTS = { django: 2.5, python: 0.75, trade: 0.3 };
/** Django projects are also written with these, so they point elsewhere only weakly. */
const WEAK_SUBJECTS = new Set(["AI models and assistants", "desktop operating systems"]);
/** Python's name and the words of the trade may keep a post, but never outweigh another subject. */
const GENERAL_CEILING = 4;
/** Talking this much about Django keeps a post, whatever else it talks about. */
const PLAINLY_DJANGO = 5;
const ENOUGH = 3;
const SOME_PYTHON = 1;
/** Craft that comes up only after the opening must outweigh other subjects by this much. */
const PASSING_MARGIN = 1.6;

/** Whether a post bears on building, running or contributing to Django projects. Doubt keeps it. */
export function judgeRelevance(post: Post, words: Words): Guess<boolean> {
  if (post.kind === "docs") return { value: true, evidence: "Is documentation." };
  const { django, craft, pythonCraft, python, trade, elsewhere } = sortOut(tally(post, words));
  const far = distance(elsewhere);
  const titled = subjectsIn(words.title);
  const isOtherStack =
    !titled.some(isPythons) &&
    !isHypermedia(post) &&
    (titled.includes(OTHER_STACKS) || isInOtherLanguages(post.code));
  const isElsewhere = isOtherStack || titled.includes(OTHER_STACKS) || isHeadedElsewhere(post, words);
  const isDjango =
    titled.includes("django") || django.score >= Math.max(PLAINLY_DJANGO, isElsewhere ? far / 2 : 0);

  // Every stack is tested and deployed, so with no sign of Python the craft must be the subject.
  const namesPython = django.score + pythonCraft.score + python.score >= SOME_PYTHON;
  const mayBePython = namesPython || words.prose.length < FULL_TEXT_WORDS;
  const isHeaded = namesCraft(words.title, words.tags);
  const shared = craft.score * (isHeaded || mayBePython ? 1 : namesCraft(words.opening) ? 0.75 : 0.4);
  const general = Math.min(
    GENERAL_CEILING / (mayBePython || isHeaded ? 1 : 2),
    WEIGHTS.python * python.score + WEIGHTS.trade * trade.score,
  );
  const discount = isOtherStack ? (namesPython ? 4 : Infinity) : isElsewhere ? 2 : 1;
  const near = WEIGHTS.django * django.score + (shared + pythonCraft.score + general) / discount;
  const margin = isHeaded || (!isElsewhere && namesCraft(words.opening)) ? 1 : PASSING_MARGIN;

  if (isDjango || (near >= ENOUGH && near >= far * margin)) {
    const found = django.phrases.concat(pythonCraft.phrases, craft.phrases, python.phrases, trade.phrases);
    return { value: true, evidence: `Mentions ${quoteSome(found)}.` };
  }
  const [subject, found] = elsewhere[0] ?? [];
  const evidence =
    found && far >= ENOUGH
      ? `Seems to be about ${subject}: mentions ${quoteSome(found.phrases)}.`
      : "Says little or nothing about Django, or about what Django projects are built with.";
  return { value: false, evidence };
}

function sortOut(tallies: Map<string, Tally>) {
  const of = (subject: string): Tally => tallies.get(subject) ?? NOTHING;
  const elsewhere = [...tallies].filter(([subject]) => subject in subjects.OTHER_SUBJECTS);
  return {
    django: of("django"),
    craft: of("craft"),
    pythonCraft: of("pythonCraft"),
    python: of("python"),
    trade: of("trade"),
    elsewhere: elsewhere.sort((a, b) => b[1].score - a[1].score),
  };
}

/** Any long text touches a few stray subjects; only the strongest counts in full. */
function distance(elsewhere: [string, Tally][]): number {
  return elsewhere.reduce((sum, [, { score }], rank) => sum + (rank === 0 ? score : score / 2), 0);
}

const isPythons = (subject: string): boolean => ["django", "pythonCraft", "python"].includes(subject);

/** These are written in JavaScript, for pages that a server such as Django renders. */
const isHypermedia = ({ title }: Post): boolean => /htmx|alpine\.?js|unpoly|datastar/i.test(title);

/** Other things are tested and deployed too, so a heading that names one discounts the craft. */
function isHeadedElsewhere(post: Post, { title, tags }: Words): boolean {
  const titled = subjectsIn(title);
  if (namesCraft(title, tags)) return false;
  if (titled.some((subject) => subject in subjects.OTHER_SUBJECTS)) return true;
  const isTaggedElsewhere = post.tags.some((tag) => subjectOfTag.get(tag.toLowerCase()) === OTHER_STACKS);
  return isTaggedElsewhere && !subjectsIn(title, tags).includes("python");
}

function namesCraft(...runs: Word[][]): boolean {
  return subjectsIn(...runs).some((subject) => ["django", "pythonCraft", "craft"].includes(subject));
}

function subjectsIn(...runs: Word[][]): string[] {
  return lexicon(...runs).map(({ meaning }) => meaning.subject);
}

function tally(post: Post, words: Words): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  const add = (subject: string, phrase: string, score: number): void => {
    let found = tallies.get(subject);
    if (!found) tallies.set(subject, (found = { score: 0, phrases: [] }));
    found.score += score * (WEAK_SUBJECTS.has(subject) ? 0.5 : 1);
    found.phrases.push(phrase);
  };
  for (const place of PLACES) {
    const weight = PLACE_WEIGHTS[place] * dilution(words, place);
    for (const { meaning, times } of lexicon(words[place]))
      add(meaning.subject, meaning.phrase, weight * Math.sqrt(times));
  }
  for (const tag of post.tags.map((name) => name.toLowerCase())) {
    const subject = subjectOfTag.get(tag);
    if (subject) add(subject, tag, PLACE_WEIGHTS.tags * dilution(words, "tags"));
  }
  // No list holds every coinage: DjangoDash, Djangocong, #100DaysOfDjango.
  for (const place of ["title", "tags"] as const) {
    const coined = words.spelled[place].find(
      (word) => word.includes("django") && lexicon([wordOf(word)]).length === 0,
    );
    if (coined) add("django", coined, PLACE_WEIGHTS[place]);
  }
  if (/^https?:\/\/[^/]*django/i.test(post.url)) add("django", "django", 1);
  if (post.links.some((link) => link.includes("djangoproject.com/"))) add("django", "djangoproject.com", 1);
  return tallies;
}
