import { readField, termsIn } from "./field";
import { GLOSSARY } from "./glossary";
import { eitherOf, parseQuery, type Concept, type Query, type Want } from "./query";
import { rarityOf, type Frequencies } from "./score";

/** Fewer words than this name a thing, rather than describe one. */
export const WORDS_OF_A_DESCRIPTION = 3;
const MAX_CONCEPTS = 2;
const LEAST_SHARED_WORDS = 2;
const NEIGHBOUR_SHARE = 0.6;
/** An entry's strength is `scale` times how far its likeness to the query is above `least`. */
const BY_WORDS = { least: 0.15, scale: 0.9 };
const BY_MEANING = { least: 0.4, scale: 1.6, wordsShare: 0.4 };

const ENTRIES = Object.entries(GLOSSARY).map(([names, purpose]) => ({
  names: names.split(", ").map((name) => parseQuery(name).wants),
  terms: new Set(termsIn(readField(`${names} ${purpose}`))),
}));

/** What the model is given for each entry of the glossary. */
export const GLOSSARY_TEXTS = Object.entries(GLOSSARY).map(([names, purpose]) => `${names}: ${purpose}`);

/** The things in the glossary that the query seems to describe. `similarities` are to `GLOSSARY_TEXTS`. */
export function conceptsOf({ wants }: Query, frequencies: Frequencies, similarities?: number[]): Concept[] {
  if (wants.length < WORDS_OF_A_DESCRIPTION) return [];
  return ENTRIES.map(({ names, terms }, at) => {
    const shared = sharedWords(wants, terms, frequencies);
    const strength = similarities
      ? BY_MEANING.scale * ((similarities[at] ?? 0) + BY_MEANING.wordsShare * shared - BY_MEANING.least)
      : BY_WORDS.scale * (shared - BY_WORDS.least);
    return { names, strength };
  })
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.strength - a.strength)
    .slice(0, MAX_CONCEPTS);
}

/** The share of the query that the entry has, with rare words counting for more. */
function sharedWords(wants: Want[], terms: Set<number>, frequencies: Frequencies): number {
  let [possible, shared, words] = [0, 0, 0];
  for (const want of wants) {
    const has = (list: number[]): boolean => list.some((term) => terms.has(term));
    const share = has(eitherOf(want)) ? 1 : has(want.neighbours) ? NEIGHBOUR_SHARE : 0;
    possible += rarityOf(want, frequencies);
    shared += rarityOf(want, frequencies) * share;
    words += Math.ceil(share);
  }
  return words < LEAST_SHARED_WORDS ? 0 : shared / possible;
}
