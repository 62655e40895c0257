import { splitWords, wordOf, type Word } from "./words";

export interface Found<T> {
  meaning: T;
  times: number;
}

/** Counts how often each meaning is expressed in some runs of words, in the order of first appearance. */
export type Lexicon<T> = (...runs: Word[][]) => Found<T>[];

const ROOT = 1;
const NONE = 0;

/** The phrases of a comma-separated list, which may span lines. */
export function phrases(list = ""): string[] {
  return list
    .split(",")
    .map((phrase) => phrase.trim())
    .filter(Boolean);
}

/**
 * A phrase also matches its plural. The longest phrase wins, so that "language model" can hide
 * "model"; of two entries for one phrase, the later wins.
 */
export function createLexicon<T>(
  entries: (readonly [phrase: string, meaning: T])[],
  { plurals = true } = {},
): Lexicon<T> {
  const spelled = entries.map(([phrase]) => splitWords(phrase));
  const trie = new Trie(spelled.reduce((sum, words) => sum + words.length + 1, 0));
  if (plurals) spelled.forEach((words, entry) => trie.insert(pluralise(words).map(wordOf), entry));
  spelled.forEach((words, entry) => trie.insert(words.map(wordOf), entry));
  // Zero between calls.
  const counts = new Int32Array(entries.length);
  return (...runs) => {
    const met: number[] = [];
    for (const run of runs) trie.count(run, counts, met);
    return met.map((entry) => {
      const times = counts[entry]!;
      counts[entry] = 0;
      return { meaning: entries[entry]![1], times };
    });
  };
}

function pluralise(words: string[]): string[] {
  const last = words.at(-1) ?? "";
  if (last.length < 3 || /(?<!s)s$/.test(last)) return words;
  if (/[^aeou]y$/.test(last)) return words.with(-1, `${last.slice(0, -1)}ies`);
  return words.with(-1, /(?:x|ch|sh|ss)$/.test(last) ? `${last}es` : `${last}s`);
}

/** Every word of every post passes through here, so it is one flat hash table and not a Map for each node. */
class Trie {
  private readonly mask: number;
  /** Four numbers a slot: its parent (a slot's place, or ROOT), its word, its entry + 1, and 1 if it has children. */
  private readonly slots: Int32Array;
  /** Most words open no phrase, and a word's low bits show it without a look at the large table. */
  private readonly mayOpen = new Uint8Array(2 ** 14);

  constructor(mostNodes: number) {
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(2 * mostNodes + 2)));
    this.mask = this.slots.length - 4;
  }

  insert(words: Word[], entry: number): void {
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

  count(words: Word[], counts: Int32Array, met: number[]): void {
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
  private find(parent: number, word: Word): number {
    const { slots, mask } = this;
    let slot = ((word ^ Math.imul(parent, 0x9e3779b1)) >> 8) & mask;
    while (slots[slot] !== NONE && (slots[slot] !== parent || slots[slot + 1] !== word))
      slot = (slot + 4) & mask;
    return slot;
  }
}
