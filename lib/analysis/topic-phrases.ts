import { TOPIC_CUES } from "./facts/topic-cues";
import { phrases } from "./lexicon";
import type { Topic } from "./types";
import { FULL_TEXT_WORDS, PLACES, splitWords } from "./words";

/** What a phrase adds to a topic's rough score, by how surely it means the topic and by where it stands. */
export const ROUGH = {
  clear: { title: 8, tags: 4, opening: 1.5, prose: 0.75, code: 0.5 },
  loose: { title: 5.5, tags: 4, opening: 0.9, prose: 0.35, code: 0 },
  hint: { title: 2, tags: 1, opening: 0.5, prose: 0.25, code: 0.3 },
  tagOnly: { title: 0, tags: 4, opening: 0, prose: 0, code: 0 },
  ignored: { title: 0, tags: 0, opening: 0, prose: 0, code: 0 },
};
type Strength = keyof typeof ROUGH;
const STRENGTHS = Object.keys(ROUGH) as Strength[];

/** Outside Django, "model", "template" and "query" mean other things. */
const DJANGO_PARTS = new Set(["orm", "models", "views", "urls", "templates", "forms", "admin", "signals"]);

/** "Beginner" and "under the hood" mean these only of Django, and even a summary would name it. */
const OF_DJANGO_ITSELF = new Set(["getting-started", "internals"]);
/** A shorter text may be a search, or a title alone. */
export const SENTENCE_WORDS = 12;

/** The topics that one phrase points at, each by its place in the list of topics. */
export type Cue = {
  topic: number;
  worthByPlace: number[];
  isSure: boolean; /** In a text of more words than this, it counts only if the post names Django. */
  needsDjangoAbove: number;
}[];

export function compileCues(topics: Topic[]): [string, Cue][] {
  const cues = new Map<string, Map<number, Strength>>();
  const add = (phrase: string, topic: number, strength: Strength): void => {
    const key = splitWords(phrase).join(" ");
    cues.set(key, (cues.get(key) ?? new Map<number, Strength>()).set(topic, strength));
  };
  topics.forEach(({ slug, name, aliases }, topic) => {
    for (const phrase of [slug, name, ...aliases]) add(phrase, topic, "clear");
  });
  for (const [slug, lists] of Object.entries(TOPIC_CUES)) {
    const topic = placeOfHeir(topics, slug);
    if (topic < 0) continue;
    for (const strength of STRENGTHS)
      for (const phrase of phrases(lists[strength])) add(phrase, topic, strength);
  }
  // An admin who names a topic "Webhooks" means "webhook" too.
  topics.forEach(({ slug, name }, topic) => {
    const singular = splitWords(name)
      .join(" ")
      .replace(/(?<=[a-z]{3}[^isu])s$/, "");
    if (!Object.hasOwn(TOPIC_CUES, slug) && !cues.has(singular)) add(singular, topic, "clear");
  });
  return [...cues].map(([phrase, meanings]) => [
    phrase,
    [...meanings].map(([topic, strength]) => ({
      topic,
      worthByPlace: PLACES.map((place) => ROUGH[strength][place]),
      isSure: strength === "clear",
      needsDjangoAbove: strength === "clear" ? Infinity : lengthThatNeedsDjango(topics[topic]!.slug),
    })),
  ]);
}

function lengthThatNeedsDjango(slug: string): number {
  if (OF_DJANGO_ITSELF.has(slug)) return SENTENCE_WORDS;
  return DJANGO_PARTS.has(slug) ? FULL_TEXT_WORDS : Infinity;
}

/** -1 when the topic is gone. */
export function placeOfHeir(topics: Topic[], slug: string): number {
  const heir = findHeir(topics, slug);
  return heir ? topics.indexOf(heir) : -1;
}

/** The topic with this slug, or the one that it was merged into. */
export function findHeir(topics: Topic[], slug: string): Topic | undefined {
  return topics.find((topic) => topic.slug === slug) ?? topics.find((topic) => topic.aliases.includes(slug));
}
