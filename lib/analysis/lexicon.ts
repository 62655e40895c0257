import { readField } from "./text/field";
import { stem } from "./text/stem";
import type { Term } from "./text/terms";

export interface Found<T> {
  /** Of every entry that reads as the same terms, in the order given. */
  meanings: T[];
  times: number;
}

/**
 * Counts the phrases in some runs of words, in the order of first appearance. Given the post in lower case, it
 * leaves out those that the post does not spell: "type" is no sign of "typing", nor "new" of `__new__`.
 */
export type Lexicon<T> = (runs: Term[][], spelled?: string) => Found<T>[];

const ROOT = 1;
const NONE = 0;

/** A phrase matches any form of its words. The longest wins, so that "language model" can hide "model". */
export function createLexicon<T>(entries: (readonly [phrase: string, meaning: T])[]): Lexicon<T> {
  const byTerms = new Map<string, { words: Term[]; meanings: T[]; marks: string[] }>();
  for (const [phrase, meaning] of entries) {
    const { words } = readField(phrase);
    const same = byTerms.get(words.join()) ?? { words, meanings: [], marks: [] };
    byTerms.set(words.join(), same);
    same.meanings.push(meaning);
    same.marks.push(markOf(phrase));
  }
  const phrases = [...byTerms.values()];
  const trie = new Trie(phrases.reduce((sum, { words }) => sum + words.length, 0));
  phrases.forEach(({ words }, at) => trie.insert(words, at));
  // Zero between calls.
  const counts = new Int32Array(phrases.length);
  return (runs, spelled) => {
    const met: number[] = [];
    for (const run of runs) trie.count(run, counts, met);
    const found: Found<T>[] = [];
    for (const at of met) {
      const { meanings, marks } = phrases[at]!;
      const isSpelled = !spelled || marks.every((mark) => spelled.includes(mark));
      found.push({
        meanings: isSpelled ? meanings : meanings.filter((_, one) => spelled.includes(marks[one]!)),
        times: counts[at]!,
      });
      counts[at] = 0;
    }
    return found;
  };
}

/** The word of a phrase, if any, that says more than its stem does. A plural's ending is left off. */
function markOf(phrase: string): string {
  const words = phrase.toLowerCase().match(/\w+/g) ?? [];
  const singular = (word: string): string => word.replace(/(?:ies|es|[esy])$/, "");
  return singular(
    words.find((word) => word.startsWith("_") || stem(word).length < singular(word).length) ?? "",
  );
}

/** Finds the phrases of some named lists. A phrase that is in two belongs to the later. */
export function createListReader<List extends string>(
  lists: Record<List, string[]>,
): (runs: Term[][], spelled: string) => { list: List; phrase: string; times: number }[] {
  const lexicon = createLexicon(
    (Object.keys(lists) as List[]).flatMap((list) =>
      lists[list].map((phrase) => [phrase, { list, phrase }] as const),
    ),
  );
  return (runs, spelled) => {
    const found = [];
    for (const { meanings, times } of lexicon(runs, spelled)) {
      const last = meanings.at(-1);
      if (last) found.push({ list: last.list, phrase: last.phrase, times });
    }
    return found;
  };
}

/** Every word of every post passes through here, so it is one flat hash table and not a Map for each node. */
export class Trie {
  private readonly mask: number;
  /** Four numbers a slot: its parent (a slot's place, or ROOT), its word, its entry + 1, and 1 if it has children. */
  private readonly slots: Int32Array;
  /** Most words open no phrase, and a word's low bits show it without a look at the large table. */
  private readonly mayOpen = new Uint8Array(2 ** 14);

  constructor(mostNodes: number) {
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(2 * mostNodes + 2)));
    this.mask = this.slots.length - 4;
  }

  insert(words: Term[], entry: number): void {
    if (words[0] === undefined) return;
    this.mayOpen[words[0] & 0x3fff] = 1;
    let parent = ROOT;
    for (const word of words) {
      const slot = this.find(parent, word);
      if (parent !== ROOT) this.slots[parent + 1] = 1;
      this.slots.set([parent, word], slot);
      parent = slot + 2;
    }
    this.slots[parent] = entry + 1;
  }

  count(words: Term[], counts: Int32Array, met: number[]): void {
    const { slots, mayOpen } = this;
    for (let start = 0; start < words.length; start++) {
      if (mayOpen[words[start]! & 0x3fff] === 0) continue;
      let entry = -1;
      for (let at = start, parent = ROOT; at < words.length; at++) {
        const slot = this.find(parent, words[at]!);
        if (slots[slot + 2] !== NONE) {
          entry = slots[slot + 2]! - 1;
          start = at;
        }
        if (slots[slot + 3] === NONE) break;
        parent = slot + 2;
      }
      if (entry >= 0 && counts[entry]!++ === 0) met.push(entry);
    }
  }

  /** The slot of a node's child, or the empty one where it would go. */
  private find(parent: number, word: Term): number {
    const { slots, mask } = this;
    let slot = ((word ^ Math.imul(parent, 0x9e3779b1)) >> 8) & mask;
    while (slots[slot] !== NONE && (slots[slot] !== parent || slots[slot + 1] !== word))
      slot = (slot + 4) & mask;
    return slot;
  }
}
