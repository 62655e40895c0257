import type { Kind } from "@/lib/platform/vocabulary";
import { eitherOf, type Query, type Want } from "./query";
import { termOf, type Term } from "./terms";

/** What ranking knows of a post. */
export interface Evidence {
  /** From 0, for a term that it lacks, to 1. */
  weightOf: (term: Term) => number;
  kind: Kind;
  ageYears: number;
  citedBy: number;
  reviewed: boolean;
  mustRead: boolean;
  /** A review calls it outdated or not recommended. */
  warned: boolean;
  outdated: boolean;
  isReleaseNews: boolean;
}

/** For each want, the share of all posts that have it. */
export type Frequencies = Map<Term, number>;

const NEIGHBOUR_SHARE = 0.6;
const EXTRA_SHARE = 0.2;
/** What having a word at all is worth, beside being about it. */
const PRESENCE = 0.1;
/** How much a post loses, beyond their weight, for the words that it lacks. */
const COVERAGE_POWER = 0.25;

const MUST_READ_LIFT = 1.3;
const REVIEW_LIFT = 1.05;
const WARNED = 0.4;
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
const NO_WORD_OF_DJANGO = 0.85;
const SALES_PAGE = 0.6;
/** A title of ordinary length gives a word at least this weight, and a passing mention less. */
const PROMINENT = 0.3;

const DJANGO = termOf("django");
const SALES_WORDS = ["subscription", "pricing", "discount", "edition", "giveaway"].map(termOf);
/** Terms that bear on a post's standing, whatever the query. */
export const TELLING_TERMS = [DJANGO, ...SALES_WORDS];

export interface Score {
  /** How much the post is about the query's words, from 0 to about 1. */
  relevance: number;
  /** The share of those words that it has, with rare ones counting for more. */
  coverage: number;
  /** How much it is about what the query describes. */
  concept: number;
  /** What all else that is known of it multiplies its score by. */
  standing: number;
}

export function scoreOf(query: Query, frequencies: Frequencies, post: Evidence): Score {
  return {
    ...relevance(query, frequencies, post),
    concept: aboutConcepts(query, post),
    standing: standing(post) * pertinence(query, post),
  };
}

function aboutConcepts({ concepts = [] }: Query, { weightOf }: Evidence): number {
  const weightOfName = (name: Want[]): number =>
    Math.min(...name.map((want) => Math.max(...eitherOf(want).map(weightOf))));
  return Math.max(
    0,
    ...concepts.map(({ names, strength }) => strength * Math.max(...names.map(weightOfName))),
  );
}

/** Writing about Django comes before other writing, and before what a product says of itself. */
function pertinence({ wants }: Query, { weightOf, isReleaseNews }: Evidence): number {
  const inTitle = wants.filter(({ term }) => weightOf(term) >= TITLE_WEIGHT).length;
  if (weightOf(DJANGO) >= PROMINENT) return isReleaseNews && inTitle === 0 ? CHANGELOG : 1;
  const factor = weightOf(DJANGO) > 0 ? 1 : NO_WORD_OF_DJANGO;
  // Whoever asks for the product by name does want its pages.
  if (inTitle === wants.length) return factor;
  if (isReleaseNews) return factor * CHANGELOG;
  return factor * (SALES_WORDS.some((term) => weightOf(term) >= TITLE_WEIGHT) ? SALES_PAGE : 1);
}

export function rarityOf({ term }: Want, frequencies: Frequencies): number {
  return Math.log(1 + 1 / (frequencies.get(term) ?? 1));
}

function relevance(
  { wants, extras }: Query,
  frequencies: Frequencies,
  { weightOf }: Evidence,
): Pick<Score, "relevance" | "coverage"> {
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
  const coverage = covered / possible;
  return { relevance: (earned / possible) * coverage ** COVERAGE_POWER + EXTRA_SHARE * extra, coverage };
}

function standing({ kind, ageYears, citedBy, reviewed, mustRead, warned, outdated }: Evidence): number {
  return (
    (warned ? WARNED : mustRead ? MUST_READ_LIFT : reviewed ? REVIEW_LIFT : 1) *
    (1 + LIFT_PER_DOUBLING_OF_CITATIONS * Math.log2(1 + Math.min(citedBy, MAX_CITATIONS))) *
    // The official docs are kept up to date, whatever their date.
    (1 + NEW_POST_LIFT * 0.5 ** (kind === "docs" ? 0 : ageYears / HALF_LIFE_YEARS)) *
    (outdated ? OUTDATED : 1) *
    (kind === "newsletter" ? NEWSLETTER : 1)
  );
}
