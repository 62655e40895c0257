import type { LoadedManual } from "@/lib/index/manuals/load";
import { isEveryday } from "../query/everyday-words";
import { eitherOf, type Query, type Want } from "../query/query";
import { NEIGHBOUR_SHARE } from "../ranking/score";

/** BM25's k1 and b, and the length in words that they treat as ordinary. */
const SATURATION = 1.5;
const LENGTH_PENALTY = 0.6;
const USUAL_LENGTH = 120;
/** As so many mentions in the prose. */
const WORTH = { heading: 3, trail: 1 };
const EVERYDAY_SHARE = 0.5;
/** A whole share, but for rounding. */
export const ALL_WORDS = 0.999;

/** For each section of a manual, from 0 to 1, with rare words counting for more. */
export interface WordScores {
  /** How much it is about the query's words. */
  relevance: Float32Array;
  /** The share of them that it has, and that its own heading has. */
  coverage: Float32Array;
  ofHeading: Float32Array;
}

/** Each word's share of the query, by how rare it is in these manuals. */
export function sharesOf({ wants }: Query, manuals: LoadedManual[]): Map<Want, number> {
  const total = (of: (manual: LoadedManual) => number): number =>
    manuals.reduce((sum, one) => sum + of(one), 0);
  const sections = total((manual) => manual.sections.length);
  const worths = wants.map(({ term }) => {
    const having = total(({ postings }) => postings.count(term));
    return Math.log(1 + (sections + 1) / (having + 1)) * (isEveryday(term) ? EVERYDAY_SHARE : 1);
  });
  const sum = worths.reduce((all, worth) => all + worth, 0);
  return new Map(wants.map((want, at) => [want, (worths[at] ?? 0) / sum]));
}

export function scoreWords({ postings, sections }: LoadedManual, shares: Map<Want, number>): WordScores {
  const blank = (): Float32Array => new Float32Array(sections.length);
  const [relevance, coverage, ofHeading] = [blank(), blank(), blank()];
  for (const [want, whole] of shares) {
    const counted = new Uint8Array(sections.length);
    for (const term of [...eitherOf(want), ...want.neighbours]) {
      const share = want.neighbours.includes(term) ? whole * NEIGHBOUR_SHARE : whole;
      for (const { place, mentions, inHeading, inTrail } of postings.usesOf(term)) {
        if (counted[place]) continue;
        counted[place] = 1;
        const dilution =
          1 - LENGTH_PENALTY + (LENGTH_PENALTY * (postings.lengths[place] ?? 0)) / USUAL_LENGTH;
        const times = mentions / dilution + (inHeading ? WORTH.heading : 0) + (inTrail ? WORTH.trail : 0);
        relevance[place]! += (share * times) / (times + SATURATION);
        coverage[place]! += share;
        if (inHeading) ofHeading[place]! += share;
      }
    }
  }
  return { relevance, coverage, ofHeading };
}
