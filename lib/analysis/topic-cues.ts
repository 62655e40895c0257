import CUES from "./facts/topic-cues.json" with { type: "json" };
import { createLexicon } from "./lexicon";
import type { Topic } from "./types";
import { dilution, PLACES, type Place, type Words } from "./words";

/** What a phrase adds to a topic's rough score, by how surely it means the topic and by where it stands. */
const WORTH = {
  /** Means the topic wherever it stands, as its own name and aliases do unless a list has them. */
  clear: { title: 8, tags: 4, opening: 1.5, prose: 0.75, code: 0.5 },
  /** Means it in a title or a tag; in prose it is often an everyday word. */
  loose: { title: 5.5, tags: 4, opening: 0.9, prose: 0.35, code: 0 },
  /** Supports other evidence. */
  hint: { title: 2, tags: 1, opening: 0.5, prose: 0.25, code: 0.3 },
  tagOnly: { title: 0, tags: 4, opening: 0, prose: 0, code: 0 },
  /** Holds a shorter cue without meaning it. */
  ignored: { title: 0, tags: 0, opening: 0, prose: 0, code: 0 },
};
type Strength = keyof typeof WORTH;
const LISTS: Record<string, Partial<Record<Strength, string[]>>> = CUES;

/** Each repeat of a phrase says less than the one before. */
const REPEAT_POWER = 0.6;

/** A topic's rough score in a post, and the parts of it. */
export interface Tally extends Record<Place, number> {
  score: number;
  /** From clear phrases. */
  sure: number;
  /** How many different phrases of the prose point at it. */
  variety: number;
}

export function emptyTally(): Tally {
  return { score: 0, sure: 0, variety: 0, title: 0, tags: 0, opening: 0, prose: 0, code: 0 };
}

/** Tallies the phrases that point at each topic, by its slug. */
export function createCueReader(topics: Topic[]): (words: Words) => Map<string, Tally> {
  const cues = (slug: string, strength: Strength, phrases: string[] = []) =>
    phrases.map((phrase) => [phrase, { slug, strength }] as const);
  const lexicon = createLexicon([
    ...topics.flatMap(({ slug, name, aliases }) => cues(slug, "clear", [slug, name, ...aliases])),
    ...Object.entries(LISTS).flatMap(([slug, lists]) => {
      const heir = heirOf(topics, slug);
      return heir
        ? (Object.keys(WORTH) as Strength[]).flatMap((strength) => cues(heir, strength, lists[strength]))
        : [];
    }),
  ]);

  return (words) => {
    const tallies = new Map<string, Tally>();
    for (const place of PLACES) {
      const scale = dilution(words, place);
      for (const { meanings, times } of lexicon([words[place]], words.spelled[place])) {
        const amount = times === 1 ? scale : scale * times ** REPEAT_POWER;
        meanings.forEach(({ slug, strength }, at) => {
          const score = amount * WORTH[strength][place];
          // Of one topic's entries for a phrase, the last counts.
          if (score === 0 || meanings.findLastIndex((other) => other.slug === slug) > at) return;
          const tally = tallies.get(slug) ?? emptyTally();
          tallies.set(slug, tally);
          tally.score += score;
          tally[place] += score;
          if (strength === "clear") tally.sure += score;
          if (place === "prose") tally.variety += 1;
        });
      }
    }
    return tallies;
  };
}

/** The slug of this topic, or of the one that it was merged into. */
export function heirOf(topics: Topic[], slug: string): string | undefined {
  return (topics.find((topic) => topic.slug === slug) ?? topics.find(({ aliases }) => aliases.includes(slug)))
    ?.slug;
}
