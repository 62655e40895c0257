import { releaseOfNotes } from "@/lib/analysis/django-docs";
import type { LoadedManual, LoadedSection } from "@/lib/index/manuals/load";
import { similarity as similarityOf } from "@/lib/index/meaning/vector";
import { weighted } from "../weights";
import { namesMeant, namesMentioned, type Named } from "./names";
import type { ManualQuestion } from "./question";
import { ALL_WORDS, scoreWords, sharesOf } from "./words";

/** How many sections of a manual are compared in full: its best by words and, in a likely one, as many by meaning. */
const COMPARED = { likely: 40, other: 6 };
/** What each section above it from the same page costs, since a reader who opens one sees its neighbours. */
const REPEATED_PAGE = 2;
/** Many more sections have a phrase's words than have the phrase. */
const FOR_A_PHRASE = 4;
const PLAIN_WORD = /^[a-z]+$/;
const ON_RELEASES = /\b(?:\d\.\d{1,2}|20\d\d|releases?|upgrad\w+|new|deprecat\w+|removed|changes|changed)\b/i;
const ON_MAPS =
  /gis\b|\b(?:geo|gdal|spatia|maps?\b|points?|polygon|distance|coordinate|latitude|raster|srid)/i;
const ON_CONTRIBUTING =
  /\b(?:contribut\w+|patch(?:es)?|pull requests?|tickets?|triag\w+|deprecat\w+|policy)\b/i;

export interface RankedSection {
  manual: LoadedManual;
  place: number;
  section: LoadedSection;
  /** The name that the query has, and whether that is all of it. */
  name?: Named;
  isLookUp: boolean;
  /** Whether it opens a page whose title has every word. */
  isTitled: boolean;
  /** Which of its passages is nearest in meaning. */
  passage?: number;
  signs: Signs;
  /** Only the differences between scores are fitted, and they are log-odds. */
  score: number;
}

type Signs = Record<
  | "similarity"
  | "relevance"
  | "coverage"
  | "ofHeading"
  | "isNamed"
  | "length"
  | "isAside"
  | "isOfNamedPackage"
  | "isOfOtherPackage"
  | "pageSupport",
  number
>;

/** The likely sections of these manuals, the best first. */
export function rankSections(question: ManualQuestion, manuals: LoadedManual[]): RankedSection[] {
  const isLikely = (manual: LoadedManual): boolean =>
    manual.package === "django" ||
    [...question.packages, ...question.perhaps].includes(manual.package) ||
    manuals.length === 1;
  const likely = manuals.filter(isLikely);
  // Further manuals must not change what counts as a rare word.
  const shares = sharesOf(question.query, likely.length > 0 ? likely : manuals);
  const found = manuals.flatMap((manual) => candidatesOf(question, manual, shares, isLikely(manual)));

  addPageSupport(found);
  const hasMeaning = question.vector !== undefined;
  const scored = found.map((one) => ({ ...one, score: weighted("sections", one.signs, hasMeaning) }));
  const repeats = new Map<string, number>();
  const ranked = scored
    .sort((a, b) => precedenceOf(b) - precedenceOf(a) || b.score - a.score)
    .map((one) => {
      const before = repeats.get(pageOf(one)) ?? 0;
      repeats.set(pageOf(one), before + 1);
      return { one, rank: one.score - REPEATED_PAGE * before };
    });
  return ranked
    .sort((a, b) => precedenceOf(b.one) - precedenceOf(a.one) || b.rank - a.rank)
    .map(({ one }) => one);
}

/** A name that is looked up comes first, Django's before an unnamed package's, and then a page on the very subject. */
function precedenceOf({ isLookUp, isTitled, name, signs }: RankedSection): number {
  return isLookUp && name
    ? 1 + name.fit + signs.isOfNamedPackage - signs.isOfOtherPackage * 0.75
    : Number(isTitled) / 5;
}

function candidatesOf(
  { typed, query, vector, packages, names: written }: ManualQuestion,
  manual: LoadedManual,
  shares: ReturnType<typeof sharesOf>,
  isLikely: boolean,
): Omit<RankedSection, "score">[] {
  const { relevance, coverage, ofHeading } = scoreWords(manual, shares);
  const count = isLikely ? COMPARED.likely * (query.phrases.length > 0 ? FOR_A_PHRASE : 1) : COMPARED.other;
  const isMain = (place: number): boolean => isLikely && !isAside(manual.sections[place]?.path ?? "", typed);
  const isAskedOf = packages.length === 0 || packages.includes(manual.package);
  // Some manual has a method for every plain word.
  const meant = namesMeant(manual, written).filter(
    ({ place }) => (isMain(place) && isAskedOf) || !PLAIN_WORD.test(typed),
  );
  const titled = manual.openings
    .filter((place) => (ofHeading[place] ?? 0) > ALL_WORDS && isMain(place))
    .slice(0, count);
  const names = (meant.length > 0 ? meant : namesMentioned(manual, written)).sort((a, b) => b.fit - a.fit);
  const near = vector && isLikely ? highest(manual.vectors.nearness(vector), count) : [];
  const places = new Set([
    ...names.map(({ place }) => place),
    ...titled,
    ...highest(relevance, count),
    ...near,
  ]);

  return [...places].flatMap((place) => {
    const section = manual.sections[place];
    if (!section) return [];
    const similarities = vector
      ? manual.vectors.passagesOf(place, vector.length).map((one) => similarityOf(vector, one))
      : [];
    const byWords = relevance[place] ?? 0;
    // One that waits for the model must not sink for that.
    const similarity =
      similarities.length > 0 ? Math.max(...similarities) : vector ? guessSimilarity(byWords) : 0;
    const name = names.find((one) => one.place === place);
    const signs = {
      similarity,
      relevance: byWords,
      coverage: coverage[place] ?? 0,
      ofHeading: ofHeading[place] ?? 0,
      isNamed: name ? 1 / Math.sqrt(names.length * query.wants.length || 1) : 0,
      length: Math.log1p((manual.postings.lengths[place] ?? 0) / 50),
      isAside: Number(isAside(section.path, typed)),
      isOfNamedPackage: Number(packages.includes(manual.package)),
      isOfOtherPackage: Number(!isLikely),
      pageSupport: 0,
    };
    const passage = similarities.length > 0 ? similarities.indexOf(similarity) : undefined;
    return {
      manual,
      place,
      section,
      name,
      isLookUp: name !== undefined && meant.length > 0,
      isTitled: titled.includes(place),
      passage,
      signs,
    };
  });
}

function guessSimilarity(relevance: number): number {
  return 0.25 + relevance / 2;
}

/** Release notes, internals and GeoDjango touch on everything, and answer only those who ask about them. */
function isAside(path: string, typed: string): boolean {
  if (path.startsWith("internals/")) return !ON_CONTRIBUTING.test(typed);
  if (path.startsWith("ref/contrib/gis/")) return !ON_MAPS.test(typed);
  if (!path.startsWith("releases/")) return false;
  const named: string[] = typed.match(/\b\d+\.\d+/g) ?? [];
  return !ON_RELEASES.test(typed) || (named.length > 0 && !named.includes(releaseOfNotes(path) ?? ""));
}

/** A page with several likely sections is on the subject, where a lone section may have the words by chance. */
function addPageSupport(found: Omit<RankedSection, "score">[]): void {
  const strengthOf = ({ similarity, relevance }: Signs): number => 2 * similarity + relevance;
  const best = Math.max(...found.map(({ signs }) => strengthOf(signs)));
  const support = new Map<string, number>();
  for (const one of found)
    support.set(pageOf(one), (support.get(pageOf(one)) ?? 0) + Math.exp(5 * (strengthOf(one.signs) - best)));
  for (const one of found) one.signs.pageSupport = Math.log1p(support.get(pageOf(one)) ?? 0);
}

export function pageOf({ manual, section }: Pick<RankedSection, "manual" | "section">): string {
  return manual.url + section.path;
}

/** The places of the highest values above nought. */
function highest(values: Float32Array, count: number): number[] {
  const trimmed = (places: number[]): number[] =>
    places.sort((a, b) => values[b]! - values[a]!).slice(0, count);
  let [places, least]: [number[], number] = [[], 0];
  for (let place = 0; place < values.length; place++) {
    if (values[place]! <= least || places.push(place) < 2 * count) continue;
    places = trimmed(places);
    least = values[places.at(-1)!]!;
  }
  return trimmed(places);
}
