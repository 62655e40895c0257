import { splitWords, wordOf, type Word } from "./words";

interface Node<T> {
  meaning: T | undefined;
  next: Map<Word, Node<T>> | undefined;
}

/** Both fields from the start, since nodes of one shape are quicker to read. */
const emptyNode = <T>(): Node<T> => ({ meaning: undefined, next: undefined });

/** Most words open no phrase, and these bits of a word show it sooner than a Map does. */
const LOW_BITS = 2 ** 14 - 1;

/** Counts how often each meaning is expressed in a run of words. */
export type Lexicon<T> = (words: Word[]) => Map<T, number>;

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
export function createLexicon<T>(entries: (readonly [phrase: string, meaning: T])[]): Lexicon<T> {
  const root = emptyNode<T>();
  const spelled = entries.map(([phrase, meaning]) => ({ words: splitWords(phrase), meaning }));
  for (const { words, meaning } of spelled) insert(root, pluralise(words), meaning);
  for (const { words, meaning } of spelled) insert(root, words, meaning);
  const mayOpen = new Uint8Array(LOW_BITS + 1);
  for (const word of root.next?.keys() ?? []) mayOpen[word & LOW_BITS] = 1;
  return (words) => count(root, mayOpen, words);
}

function pluralise(words: string[]): string[] {
  const last = words.at(-1) ?? "";
  if (last.length < 3 || /(?<!s)s$/.test(last)) return words;
  if (/[^aeou]y$/.test(last)) return words.with(-1, `${last.slice(0, -1)}ies`);
  return words.with(-1, /(?:x|ch|sh|ss)$/.test(last) ? `${last}es` : `${last}s`);
}

function insert<T>(root: Node<T>, words: string[], meaning: T): void {
  let node = root;
  for (const word of words.map(wordOf)) {
    node.next ??= new Map();
    const child = node.next.get(word) ?? emptyNode<T>();
    node.next.set(word, child);
    node = child;
  }
  node.meaning = meaning;
}

function count<T>(root: Node<T>, mayOpen: Uint8Array, words: Word[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (let start = 0; start < words.length; start++) {
    if (!mayOpen[(words[start] ?? 0) & LOW_BITS]) continue;
    let meaning: T | undefined;
    let node: Node<T> | undefined = root;
    for (let at = start; at < words.length; at++) {
      node = node.next?.get(words[at] ?? 0);
      if (!node) break;
      if (node.meaning === undefined) continue;
      meaning = node.meaning;
      start = at;
    }
    if (meaning !== undefined) counts.set(meaning, (counts.get(meaning) ?? 0) + 1);
  }
  return counts;
}
