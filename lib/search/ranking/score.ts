import type { Kind } from "@/lib/platform/vocabulary";
import { isEveryday } from "../query/everyday-words";
import { eitherOf, type Cause, type Name, type Query, type Want } from "../query/query";
import { isSmallNumber } from "@/lib/analysis/text/stop-words";
import { termOf, type Term } from "@/lib/analysis/text/terms";

/** What ranking knows of a post. */
export interface Evidence {
  /** From 0, for a term that it lacks, to 1. */
  weightOf: (term: Term) => number;
  titleTerms: Term[];
  /** In words. */
  length: number;
  kind: Kind;
  ageYears: number;
  citedBy: number;
  reviewed: boolean;
  mustRead: boolean;
  /** A review calls it outdated or not recommended. */
  warned: boolean;
  outdated: boolean;
  isNews: boolean;
  isReleaseNews: boolean;
}

/** For each want, the share of all posts that have it. */
export type Frequencies = Map<Term, number>;

export const NEIGHBOUR_SHARE = 0.6;
const EXTRA_SHARE = 0.2;
/** What having a word at all is worth, beside being about it. */
const PRESENCE = 0.1;
/** How much a post loses, beyond their weight, for the words that it lacks. */
const COVERAGE_POWER = 0.25;

const EVERYDAY_SHARE = 0.5;
/** With a name of this weight, a post is wholly about the thing. */
const ABOUT = 0.4;
/** In words: a note, and a book. */
const LENGTHS = { short: 50, longest: 10_000 };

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

/** A new recording, and one of `OLD_TALK_YEARS` or more. */
const RECORDING = { new: 0.85, old: 0.72 };
const OLD_TALK_YEARS = 10;

const ASKS_FOR_RECORDING = "talk video podcast episode keynote djangocon pycon".split(" ").map(termOf);
const DJANGO = termOf("django");
const SALES_WORDS = ["subscription", "pricing", "discount", "edition", "giveaway"].map(termOf);
/** Terms that bear on a post's standing, whatever the query. */
export const TELLING_TERMS = [DJANGO, ...SALES_WORDS];

export interface Score {
  /** How much the post is about the query's words, from 0 to about 1. */
  relevance: number;
  /** The share of those words that it has, with rare ones counting for more. */
  coverage: number;
  /** The same, but that everyday words count for less, and being about an error's cause as having them all. */
  explained: number;
  /** How much it is about what explains the error. */
  cause: number;
  /** The share of its title that the query has. */
  ofTitle: number;
  /** From 0 to 1. A long post has many words and passages by chance. */
  brevity: number;
  isNews: boolean;
  /** What its reviews, and its bearing on Django and the reader's version, multiply its score by. */
  suitability: number;
  /** What its age, citations and kind multiply it by. */
  standing: number;
  /** What being a recording, which cannot be skimmed or copied from, multiplies it by. */
  medium: number;
}

export function scoreOf(query: Query, frequencies: Frequencies, post: Evidence): Score {
  const { causes = [] } = query;
  return {
    ...relevance(query, frequencies, post),
    explained: explained(query, frequencies, post),
    cause: Math.max(0, ...causes.map((cause) => aboutCause(cause, post))),
    ofTitle: ofTitle(query, post),
    brevity: Math.max(
      0,
      1 - Math.log1p(post.length / LENGTHS.short) / Math.log1p(LENGTHS.longest / LENGTHS.short),
    ),
    suitability: asReviewed(post) * pertinence(query, post),
    standing: standing(post),
    medium: medium(query, post),
    isNews: post.isNews,
  };
}

function ownWeight({ term, standIns }: Want, { weightOf }: Evidence): number {
  return standIns.reduce((most, other) => Math.max(most, weightOf(other)), weightOf(term));
}

function weightOfName({ wants }: Name, post: Evidence): number {
  return wants.reduce((least, want) => Math.min(least, ownWeight(want, post)), 1);
}

/** Each further name of the thing that a post has makes it surer. */
function aboutCause({ names }: Cause, post: Evidence): number {
  return 1 - names.reduce((doubt, name) => doubt * (1 - name.certainty * weightOfName(name, post)), 1);
}

function explained({ wants, causes = [] }: Query, frequencies: Frequencies, post: Evidence): number {
  const weights = causes.flatMap(({ names }) => names.map((name) => weightOfName(name, post)));
  const byCause = Math.min(1, Math.max(0, ...weights) / ABOUT);
  let [possible, covered] = [0, 0];
  for (const want of wants) {
    const has = ownWeight(want, post) > 0 ? 1 : want.neighbours.some(post.weightOf) ? NEIGHBOUR_SHARE : 0;
    const importance = importanceOf(want, frequencies);
    possible += importance;
    covered += importance * Math.max(has, byCause);
  }
  return covered / possible;
}

function ofTitle({ wants }: Query, { titleTerms }: Evidence): number {
  const telling = titleTerms.filter((term) => term !== DJANGO && !isSmallNumber(term));
  const isAsked = (term: Term): boolean =>
    wants.some(
      (want) => want.term === term || want.standIns.includes(term) || want.neighbours.includes(term),
    );
  return telling.filter(isAsked).length / (telling.length + 1);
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

export function shareOf({ term }: Want, frequencies: Frequencies): number {
  return frequencies.get(term) ?? 1;
}

export function rarityOf(want: Want, frequencies: Frequencies): number {
  return Math.log(1 + 1 / shareOf(want, frequencies));
}

/** How much an answer needs the word. */
export function importanceOf(want: Want, frequencies: Frequencies): number {
  return rarityOf(want, frequencies) * (isEveryday(want.term) ? EVERYDAY_SHARE : 1);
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

function asReviewed({ reviewed, mustRead, warned }: Evidence): number {
  return warned ? WARNED : mustRead ? MUST_READ_LIFT : reviewed ? REVIEW_LIFT : 1;
}

function standing({ kind, ageYears, citedBy, outdated }: Evidence): number {
  return (
    (1 + LIFT_PER_DOUBLING_OF_CITATIONS * Math.log2(1 + Math.min(citedBy, MAX_CITATIONS))) *
    // The official docs are kept up to date, whatever their date.
    (1 + NEW_POST_LIFT * 0.5 ** (kind === "docs" ? 0 : ageYears / HALF_LIFE_YEARS)) *
    (outdated ? OUTDATED : 1) *
    (kind === "newsletter" ? NEWSLETTER : 1)
  );
}

function medium({ wants }: Query, { kind, ageYears }: Evidence): number {
  const isRecording = kind === "talk" || kind === "podcast";
  if (!isRecording || wants.some(({ term }) => ASKS_FOR_RECORDING.includes(term))) return 1;
  return RECORDING.new - (RECORDING.new - RECORDING.old) * Math.min(1, ageYears / OLD_TALK_YEARS);
}
