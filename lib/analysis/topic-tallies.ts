import type { Found } from "./lexicon";
import type { Cue } from "./topic-phrases";
import { PLACES } from "./words";

export const TITLE = PLACES.indexOf("title");
export const TAGS = PLACES.indexOf("tags");
export const PROSE = PLACES.indexOf("prose");

/** A topic with less is not worth weighing. */
const LEAST_SCORE = 2;
/** Each repeat of a phrase says less than the one before. */
const REPEAT_POWER = 0.6;
const FEW_REPEATS = Array.from({ length: 32 }, (_, times) => times ** REPEAT_POWER);

/** A topic's rough score, and the parts of it. */
export interface Tally {
  topic: number;
  score: number;
  byPlace: number[];
  sure: number;
  /** How many different phrases of the prose point at it. */
  variety: number;
  packages: number;
  lent: number;
}

/** The rough scores of one post's topics. */
export class Tallies {
  private readonly byTopic: (Tally | undefined)[];

  constructor(topics: number) {
    this.byTopic = new Array<Tally | undefined>(topics);
  }

  /** What is added to -1, a topic that is gone, is lost. */
  add(topic: number, score: number): Tally {
    let tally = topic < 0 ? undefined : this.byTopic[topic];
    tally ??= { topic, score: 0, byPlace: [0, 0, 0, 0, 0], sure: 0, variety: 0, packages: 0, lent: 0 };
    if (topic >= 0) this.byTopic[topic] = tally;
    tally.score += score;
    return tally;
  }

  addAt(topic: number, place: number, score: number): Tally {
    const tally = this.add(topic, score);
    tally.byPlace[place]! += score;
    return tally;
  }

  addPhrases(found: Found<Cue>[], place: number, scale: number, wordsWithoutDjango: number): void {
    for (const { meaning: cue, times } of found) {
      const amount = scale * (FEW_REPEATS[times] ?? times ** REPEAT_POWER);
      for (const { topic, worthByPlace, isSure, needsDjangoAbove } of cue) {
        const score = amount * worthByPlace[place]!;
        if (score === 0 || wordsWithoutDjango > needsDjangoAbove) continue;
        const tally = this.addAt(topic, place, score);
        if (isSure) tally.sure += score;
        if (place === PROSE) tally.variety += 1;
      }
    }
  }

  scoreOf(topic: number): number {
    return this.byTopic[topic]?.score ?? 0;
  }

  /** Strongest first. */
  ranked(): Tally[] {
    const worthwhile = [];
    for (const tally of this.byTopic) if (tally && tally.score >= LEAST_SCORE) worthwhile.push(tally);
    return worthwhile.sort((a, b) => b.score - a.score);
  }
}
