import { TOPIC_OF_PURPOSE } from "./facts/packages";
import { BROADER_TOPICS, TOPIC_CUES } from "./facts/topic-cues";
import { createLexicon, phrases } from "./lexicon";
import type { Guess, Knowledge, Post, Topic } from "./types";
import { dilution, FULL_TEXT_WORDS, PLACES, splitWords, wordOf, type Words } from "./words";

/** What a phrase is worth, by how surely it means the topic and by where it stands. */
const WEIGHTS = {
  clear: { title: 8, tags: 5.5, opening: 1.5, prose: 0.75, code: 0.5 },
  loose: { title: 5.5, tags: 5.5, opening: 0.9, prose: 0.35, code: 0 },
  hint: { title: 2, tags: 1, opening: 0.5, prose: 0.25, code: 0.3 },
  tagOnly: { title: 0, tags: 5.5, opening: 0, prose: 0, code: 0 },
  ignored: { title: 0, tags: 0, opening: 0, prose: 0, code: 0 },
};
type Strength = keyof typeof WEIGHTS;
const STRENGTHS = Object.keys(WEIGHTS) as Strength[];

/** What a package adds to the topic of its purpose. */
const PACKAGE_WEIGHT = 3;
/** What the name of a reusable app adds to the topic of packages. */
const APP_WEIGHTS = { title: 6.5, prose: 2 };
/** A narrower topic lends this share of its score to a broader one, up to a limit. */
const LENT = { share: 0.5, most: 7.5 };
/** Each repeat of a phrase says less than the one before. */
const REPEAT_POWER = 0.6;

const ENOUGH = 5.5;
/** A post with no clear topic gets its likeliest, on less evidence. */
const ENOUGH_ALONE = 2.6;
const SHARE_OF_BEST = 0.3;
const MOST_TOPICS = 4;

/** Outside Django, "model", "template" and "query" mean other things. */
const DJANGO_PARTS = new Set(["orm", "models", "views", "urls", "templates", "forms", "admin", "signals"]);

const DJANGO = wordOf("django");

const APP_NAME =
  /(?<![\w/.-])django-(?!admin\b(?!-)|based|powered|related|specific|like|users|dev)[a-z][\w-]+/g;

/** One phrase may point at several topics. */
type Cue = Map<string, Strength>;

type TopicFinder = (post: Post, words: Words, packages: Guess<string>[]) => string[];

export function createTopicFinder({ topics, packages }: Knowledge): TopicFinder {
  const lexicon = createLexicon(compileCues(topics));
  const topicOfPackage = new Map(
    packages.map(({ name, purpose }) => [name, findHeir(topics, TOPIC_OF_PURPOSE.get(purpose) ?? "")?.slug]),
  );
  const heirOf = (slug: string): string | undefined => findHeir(topics, slug)?.slug;
  const broader = BROADER_TOPICS.map((pair) => pair.map(heirOf)).filter(([from, to]) => from !== to);
  const packagesTopic = heirOf("packages");
  return (post, words, about) => {
    const scores = new Map<string, number>();
    const add = (slug: string | undefined, score: number): void => {
      if (slug !== undefined && score > 0) scores.set(slug, (scores.get(slug) ?? 0) + score);
    };
    for (const { value } of about) add(topicOfPackage.get(value), PACKAGE_WEIGHT);
    add(
      packagesTopic,
      APP_WEIGHTS.title * appsNamedIn(post.title) + APP_WEIGHTS.prose * Math.sqrt(appsNamedIn(post.text)),
    );
    const declared = new Set<string>();
    const isBeyondDjango =
      words.prose.length > FULL_TEXT_WORDS && !PLACES.some((place) => words[place].includes(DJANGO));
    for (const place of PLACES) {
      const scale = dilution(words, place);
      for (const { meaning: cue, times } of lexicon(words[place])) {
        for (const [slug, strength] of cue) {
          if (isBeyondDjango && strength !== "clear" && DJANGO_PARTS.has(slug)) continue;
          const score = WEIGHTS[strength][place] * times ** REPEAT_POWER * scale;
          add(slug, score);
          if (score >= ENOUGH && (place === "tags" || (place === "title" && strength === "clear")))
            declared.add(slug);
        }
      }
    }
    for (const [from = "", to] of broader) add(to, Math.min(LENT.share * (scores.get(from) ?? 0), LENT.most));
    return strongest(scores, declared);
  };
}

/** Most reusable apps are called "django-something", whether Cairn knows them or not. */
function appsNamedIn(text: string): number {
  return text.includes("django-") ? new Set(text.match(APP_NAME)).size : 0;
}

/** A topic that the author `declared` in the title or a tag stays, however much stronger another is. */
function strongest(scores: Map<string, number>, declared: Set<string>): string[] {
  const ranked = [...scores].sort(([, a], [, b]) => b - a);
  const best = ranked[0]?.[1] ?? 0;
  return ranked
    .filter(
      ([slug, score], at) =>
        declared.has(slug) || score >= (at === 0 ? ENOUGH_ALONE : Math.max(ENOUGH, best * SHARE_OF_BEST)),
    )
    .slice(0, MOST_TOPICS)
    .map(([slug]) => slug);
}

function compileCues(topics: Topic[]): [string, Cue][] {
  const cues = new Map<string, Cue>();
  const add = (phrase: string, slug: string, strength: Strength): void => {
    const key = splitWords(phrase).join(" ");
    cues.set(key, (cues.get(key) ?? new Map<string, Strength>()).set(slug, strength));
  };
  for (const { slug, name, aliases } of topics) {
    for (const phrase of [slug, name, ...aliases]) add(phrase, slug, "clear");
  }
  for (const [original, lists] of Object.entries(TOPIC_CUES)) {
    const slug = findHeir(topics, original)?.slug;
    if (slug === undefined) continue;
    for (const strength of STRENGTHS)
      for (const phrase of phrases(lists[strength])) add(phrase, slug, strength);
  }
  // An admin who names a topic "Webhooks" means "webhook" too.
  for (const { slug, name } of topics) {
    const singular = splitWords(name)
      .join(" ")
      .replace(/(?<=[a-z]{3}[^isu])s$/, "");
    if (!Object.hasOwn(TOPIC_CUES, slug) && !cues.has(singular)) add(singular, slug, "clear");
  }
  return [...cues];
}

/** The topic with this slug, or the one that it was merged into. */
export function findHeir(topics: Topic[], slug: string): Topic | undefined {
  return topics.find((topic) => topic.slug === slug) ?? topics.find((topic) => topic.aliases.includes(slug));
}
