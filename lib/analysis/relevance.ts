import { quoteSome } from "./evidence";
import * as subjects from "./facts/subjects";
import { createLexicon, phrases } from "./lexicon";
import type { Guess, Post } from "./types";
import { dilution, PLACES, wordOf, type Word, type Words } from "./words";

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
const SUBJECT_WEIGHTS: Record<string, number> = {
  "AI models and assistants": 0.5,
  "desktop operating systems": 0.5,
};
/** Python's name and the words of the trade may keep a post, but never outweigh another subject. */
const GENERAL_CEILING = 4;
/** Talking this much about Django keeps a post, whatever else it talks about. */
const PLAINLY_DJANGO = 5;
const ENOUGH = 3;
/** Craft that comes up only after the opening must outweigh other subjects by this much. */
const PASSING_MARGIN = 1.25;

/** Whether a post bears on building, running or contributing to Django projects. Doubt keeps it. */
export function judgeRelevance(post: Post, words: Words): Guess<boolean> {
  if (post.kind === "docs") return { value: true, evidence: "Is documentation." };
  const {
    django = NOTHING,
    craft = NOTHING,
    python = NOTHING,
    trade = NOTHING,
    ...others
  } = tally(post, words);
  const general = Math.min(GENERAL_CEILING, WEIGHTS.python * python.score + WEIGHTS.trade * trade.score);
  const isElsewhere = isHeadedElsewhere(post, words);
  const near = WEIGHTS.django * django.score + (craft.score + general) / (isElsewhere ? 2 : 1);
  const margin = isElsewhere || namesCraft(words.title, words.tags, words.opening) ? 1 : PASSING_MARGIN;
  const elsewhere = Object.entries(others).sort(([, a], [, b]) => b.score - a.score);
  // Any long text touches a few stray subjects; only the strongest counts in full.
  const far = elsewhere.reduce((sum, [, { score }], rank) => sum + (rank === 0 ? score : score / 2), 0);

  if (django.score >= PLAINLY_DJANGO || (near >= ENOUGH && near >= far * margin)) {
    const found = [django, craft, python, trade].flatMap((subject) => subject.phrases);
    return { value: true, evidence: `Mentions ${quoteSome(found)}.` };
  }
  const [subject, found] = elsewhere[0] ?? [];
  const evidence =
    found && far >= ENOUGH
      ? `Seems to be about ${subject}: mentions ${quoteSome(found.phrases)}.`
      : "Says little or nothing about Django, or about what Django projects are built with.";
  return { value: false, evidence };
}

/** Other things are tested and deployed too, so a heading that names one discounts the craft. */
function isHeadedElsewhere(post: Post, { title, tags }: Words): boolean {
  const titled = subjectsIn(title);
  if (titled.includes(OTHER_STACKS)) return true;
  if (namesCraft(title, tags)) return false;
  if (titled.some((subject) => subject in subjects.OTHER_SUBJECTS)) return true;
  const isTaggedElsewhere = post.tags.some((tag) => subjectOfTag.get(tag.toLowerCase()) === OTHER_STACKS);
  return isTaggedElsewhere && !subjectsIn(title, tags).includes("python");
}

function namesCraft(...runs: Word[][]): boolean {
  return subjectsIn(...runs).some((subject) => subject === "django" || subject === "craft");
}

function subjectsIn(...runs: Word[][]): string[] {
  return runs.flatMap((run) => [...lexicon(run).keys()].map(({ subject }) => subject));
}

function tally(post: Post, words: Words): Record<string, Tally> {
  const tallies: Record<string, Tally> = {};
  const add = (subject: string, phrase: string, score: number): void => {
    const found = (tallies[subject] ??= { score: 0, phrases: [] });
    found.score += score * (SUBJECT_WEIGHTS[subject] ?? 1);
    found.phrases.push(phrase);
  };
  for (const place of PLACES) {
    const weight = PLACE_WEIGHTS[place] * dilution(words, place);
    for (const [{ phrase, subject }, times] of lexicon(words[place]))
      add(subject, phrase, weight * Math.sqrt(times));
  }
  for (const tag of post.tags.map((name) => name.toLowerCase())) {
    const subject = subjectOfTag.get(tag);
    if (subject) add(subject, tag, PLACE_WEIGHTS.tags * dilution(words, "tags"));
  }
  // No list holds every coinage: DjangoDash, Djangocong, #100DaysOfDjango.
  for (const place of ["title", "tags"] as const) {
    const coined = words.spelled[place].find(
      (word) => word.includes("django") && lexicon([wordOf(word)]).size === 0,
    );
    if (coined) add("django", coined, PLACE_WEIGHTS[place]);
  }
  if (/^https?:\/\/[^/]*django/i.test(post.url)) add("django", "django", 1);
  if (post.links.some((link) => link.includes("djangoproject.com/"))) add("django", "djangoproject.com", 1);
  return tallies;
}
