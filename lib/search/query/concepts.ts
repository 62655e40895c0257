import { isEveryday } from "./everyday-words";
import { readField, termsIn } from "@/lib/analysis/text/field";
import { GLOSSARY } from "./glossary/entries";
import { eitherOf, isDescription, parseQuery, type Concept, type Name, type Query, type Want } from "./query";
import { NEIGHBOUR_SHARE, rarityOf, type Frequencies } from "../ranking/score";
import type { Term } from "@/lib/analysis/text/terms";

const MAX_CONCEPTS = 3;
const LEAST_SHARED_WORDS = 2;
const EVERYDAY_SHARE = 0.6;
/** An entry's strength is how far its likeness to the query is above the least, less how far it is below the best. */
const LEAST_LIKENESS = { byWords: 0.15, withModel: 0.4 };
/** What the words that they share add to their similarity in meaning. */
const WORDS_SHARE = 0.6;
/** A name whose words are together this rare in the glossary can mean nothing else. */
const UNMISTAKABLE = 10;

const termsOf = (text: string): Set<Term> => new Set(termsIn(readField(text)));

const WORDED = GLOSSARY.map(({ names, lines }) => ({
  label: names,
  terms: termsOf([names, ...lines].join("\n")),
  lines: lines.map((line) => termsOf(`${names}\n${line}`)),
}));

const ENTRIES_WITH = new Map<Term, number[]>();
WORDED.forEach(({ terms }, at) => {
  for (const term of terms) ENTRIES_WITH.set(term, [...(ENTRIES_WITH.get(term) ?? []), at]);
});

const ENTRIES = WORDED.map((entry) => ({ ...entry, names: namesOf(entry.label) }));

function rarityInGlossary({ term }: Want): number {
  return Math.log(1 + WORDED.length / (ENTRIES_WITH.get(term)?.length ?? 1));
}

export function namesOf(label: string): Name[] {
  return label.split(", ").map((name) => {
    const { wants } = parseQuery(name);
    const rarity = wants.reduce((sum, want) => sum + rarityInGlossary(want), 0);
    return { wants, certainty: Math.min(1, rarity / UNMISTAKABLE) };
  });
}

/** The things in the glossary that the query seems to describe. `similarities` are to `GLOSSARY_LINES`. */
export function conceptsOf(query: Query, frequencies: Frequencies, similarities?: number[]): Concept[] {
  // What a known error means is not guessed from its wording.
  if (!isDescription(query) || (query.isError && query.causes?.length)) return [];
  const shared = sharedWords(query.wants, frequencies);
  let line = 0;
  const likeliest = ENTRIES.map((entry, at) => {
    const byWords = shared.get(at) ?? 0;
    const near = similarities?.slice(line, (line += entry.lines.length));
    return { entry, likeness: near ? Math.max(...near) + WORDS_SHARE * byWords : byWords };
  })
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, MAX_CONCEPTS);
  const least = LEAST_LIKENESS[similarities ? "withModel" : "byWords"];
  const best = likeliest[0]?.likeness ?? 0;
  return likeliest
    .map(({ entry: { label, names, terms }, likeness }) => {
      return { label, names, terms, strength: likeness - least - (best - likeness) };
    })
    .filter(({ strength }) => strength > 0);
}

/** By an entry's place, the share of the query that it has, with rare words counting for more. */
function sharedWords(wants: Want[], frequencies: Frequencies): Map<number, number> {
  const words = wants.map((want) => ({
    own: eitherOf(want),
    neighbours: want.neighbours,
    worth:
      Math.sqrt(rarityInGlossary(want) * rarityOf(want, frequencies)) *
      (isEveryday(want.term) ? EVERYDAY_SHARE : 1),
  }));
  const possible = words.reduce((sum, { worth }) => sum + worth, 0);
  const shareIn = (terms: Set<Term>): number => {
    let [shared, count] = [0, 0];
    const has = (term: Term): boolean => terms.has(term);
    for (const { own, neighbours, worth } of words) {
      const share = own.some(has) ? 1 : neighbours.some(has) ? NEIGHBOUR_SHARE : 0;
      shared += worth * share;
      count += Math.ceil(share);
    }
    return count < LEAST_SHARED_WORDS ? 0 : shared / possible;
  };
  const touched = new Set(words.flatMap(({ own }) => own.flatMap((term) => ENTRIES_WITH.get(term) ?? [])));
  const shares = new Map<number, number>();
  ENTRIES.forEach(({ terms, lines }, at) => {
    // Words that one line has together count for more than words that are scattered over the entry.
    if (touched.has(at)) shares.set(at, (shareIn(terms) + Math.max(...lines.map(shareIn))) / 2);
  });
  return shares;
}
