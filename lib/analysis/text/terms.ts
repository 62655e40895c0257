import { hashOf } from "@/lib/platform/hash";
import { fold, stem } from "./stem";
import { NEIGHBOURS, SYNONYMS } from "./synonyms";

/** A word as the index knows it: a 32-bit hash of its stem, or of its first synonym's. */
export type Term = number;

const FIRST_SYNONYM = new Map(
  SYNONYMS.flatMap(([first = "", ...others]) =>
    others.filter((name) => !name.includes(" ")).map((name) => [stem(name), stem(first)]),
  ),
);

export function termOf(word: string): Term {
  const root = stem(fold(word));
  return hashOf(FIRST_SYNONYM.get(root) ?? root);
}

const NEIGHBOURING_TERMS = NEIGHBOURS.map((words) => words.map(termOf));

export function neighboursOf(term: Term): Term[] {
  return NEIGHBOURING_TERMS.filter((group) => group.includes(term))
    .flat()
    .filter((other) => other !== term);
}

/** A synonym of several words, and the one term that stands for it. */
export interface LongName {
  words: Term[];
  term: Term;
}

const LONG_NAMES = new Map<Term, LongName[]>();
for (const [first = "", ...others] of SYNONYMS) {
  for (const name of others.filter((other) => other.includes(" "))) {
    const words = name.split(" ").map(termOf);
    const opening = words[0] ?? 0;
    LONG_NAMES.set(opening, [...(LONG_NAMES.get(opening) ?? []), { words, term: termOf(first) }]);
  }
}

export function longNameAt(words: Term[], at: number): LongName | undefined {
  return LONG_NAMES.get(words[at] ?? 0)?.find((name) =>
    name.words.every((word, offset) => words[at + offset] === word),
  );
}

/**
 * Words in order, two bytes each, so that finding a phrase is finding its bytes. A gap between
 * runs keeps a phrase from spanning two.
 */
export function sequenceOf(...runs: Term[][]): Uint8Array {
  const bytes = new Uint8Array(2 * runs.reduce((length, run) => length + 1 + run.length, -1));
  let at = 0;
  for (const run of runs) {
    for (const word of run) {
      bytes[at++] = word >>> 24;
      bytes[at++] = word ^ (word >>> 12);
    }
    at += 2;
  }
  return bytes;
}
