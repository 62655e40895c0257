import { eitherOf, type Query } from "../query/query";
import { importanceOf, type Frequencies } from "./score";
import { isStopWord } from "@/lib/analysis/text/stop-words";
import { sequenceOf, type Term } from "@/lib/analysis/text/terms";

/** In words: about a paragraph, and about an error message. */
const WINDOW = { usual: 40, error: 20 };
/** "to the" says nothing, and "the template" little. */
const PAIR_WITH_STOP_WORD = 0.3;

/** How closely a post keeps a query's words together. Each is from 0 to 1. */
export interface Proximity {
  /** The largest share of them within one stretch of the post, with rare ones counting for more. */
  together: number;
  /** The share of the query's adjacent pairs that are adjacent in the post. */
  pairs: number;
}

/** Gives a function that measures it in a post's `sequence`. */
export function proximityTo(query: Query, frequencies: Frequencies): (sequence: Uint8Array) => Proximity {
  const { wants, inOrder = [], isError } = query;
  const window = isError ? WINDOW.error : WINDOW.usual;
  const worths = wants.map((want) => importanceOf(want, frequencies));
  const wantAt = new Map(wants.flatMap((want, at) => eitherOf(want).map((term) => [codeOf(term), at])));
  const pairs = new Map<number, number>();
  inOrder.slice(1).forEach((term, at) => {
    const pair = [inOrder[at] ?? 0, term] as const;
    if (pair.every(isStopWord)) return;
    pairs.set((codeOf(pair[0]) << 16) | codeOf(term), pair.some(isStopWord) ? PAIR_WITH_STOP_WORD : 1);
  });

  return (sequence) => {
    const lastSeen = wants.map(() => -Infinity);
    const found = new Map<number, number>();
    let [most, pair, followsWant] = [0, 0, false];
    for (let place = 0; 2 * place < sequence.length; place++) {
      const code = codeAt(sequence, place);
      pair = (pair << 16) | code;
      const at = wantAt.get(code);
      if ((at !== undefined || followsWant) && pairs.has(pair)) found.set(pair, pairs.get(pair) ?? 0);
      followsWant = at !== undefined;
      if (at === undefined) continue;
      lastSeen[at] = place;
      let near = 0;
      for (let other = 0; other < wants.length; other++)
        if (place - (lastSeen[other] ?? 0) <= window) near += worths[other] ?? 0;
      most = Math.max(most, near);
    }
    return { together: most / sumOf(worths), pairs: sumOf(found.values()) / (sumOf(pairs.values()) || 1) };
  };
}

function codeOf(term: Term): number {
  return codeAt(sequenceOf([term]), 0);
}

function codeAt(sequence: Uint8Array, place: number): number {
  return ((sequence[2 * place] ?? 0) << 8) | (sequence[2 * place + 1] ?? 0);
}

function sumOf(numbers: Iterable<number>): number {
  return [...numbers].reduce((sum, number) => sum + number, 0);
}
