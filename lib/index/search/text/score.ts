import type { Kind } from "@/lib/platform/vocabulary";
import { eitherOf, type Query, type Want } from "./query";
import type { Term } from "./terms";

/** What ranking knows of a post. */
export interface Evidence {
  /** From 0, for a term that it lacks, to 1. */
  weightOf: (term: Term) => number;
  kind: Kind;
  ageYears: number;
  citedBy: number;
  reviewed: boolean;
  mustRead: boolean;
  outdated: boolean;
  isReleaseNews: boolean;
}

/** For each want, the share of all posts that have it. */
export type Frequencies = Map<Term, number>;

const NEIGHBOUR_SHARE = 0.6;
const EXTRA_SHARE = 0.2;
/** What having a word at all is worth, beside being about it. */
const PRESENCE = 0.1;

const MUST_READ_LIFT = 1.3;
const REVIEW_LIFT = 1.05;
const LIFT_PER_DOUBLING_OF_CITATIONS = 0.05;
const MAX_CITATIONS = 15;
const NEW_POST_LIFT = 0.15;
const HALF_LIFE_YEARS = 4;
const OUTDATED = 0.75;
/** An issue of a newsletter mentions everything and explains nothing. */
const NEWSLETTER = 0.5;
/** So does a list of changes, but for what its title names. */
const CHANGELOG = 0.6;
const TITLE_WEIGHT = 0.45;

export function scoreOf(query: Query, frequencies: Frequencies, post: Evidence): number {
  const isAside = post.isReleaseNews && query.wants.every(({ term }) => post.weightOf(term) < TITLE_WEIGHT);
  return relevance(query, frequencies, post) * standing(post) * (isAside ? CHANGELOG : 1);
}

export function rarityOf({ term }: Want, frequencies: Frequencies): number {
  return Math.log(1 + 1 / (frequencies.get(term) ?? 1));
}

function relevance({ wants, extras }: Query, frequencies: Frequencies, { weightOf }: Evidence): number {
  let [possible, covered, earned] = [0, 0, 0];
  for (const want of wants) {
    const own = Math.max(...eitherOf(want).map(weightOf));
    const weight = Math.max(own, ...want.neighbours.map((term) => weightOf(term) * NEIGHBOUR_SHARE));
    const rarity = rarityOf(want, frequencies);
    possible += rarity;
    if (weight === 0) continue;
    covered += rarity * (own > 0 ? 1 : NEIGHBOUR_SHARE);
    earned += rarity * (PRESENCE + weight);
  }
  const extra = extras.reduce((sum, term) => sum + weightOf(term), 0) / Math.max(extras.length, wants.length);
  return (earned / possible) * Math.sqrt(covered / possible) + EXTRA_SHARE * extra;
}

function standing({ kind, ageYears, citedBy, reviewed, mustRead, outdated }: Evidence): number {
  return (
    (mustRead ? MUST_READ_LIFT : reviewed ? REVIEW_LIFT : 1) *
    (1 + LIFT_PER_DOUBLING_OF_CITATIONS * Math.log2(1 + Math.min(citedBy, MAX_CITATIONS))) *
    // The official docs are kept up to date, whatever their date.
    (1 + NEW_POST_LIFT * 0.5 ** (kind === "docs" ? 0 : ageYears / HALF_LIFE_YEARS)) *
    (outdated ? OUTDATED : 1) *
    (kind === "newsletter" ? NEWSLETTER : 1)
  );
}
