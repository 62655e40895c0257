import { splitWords } from "@/lib/analysis/words";

interface Node<T> {
  meaning?: T;
  next?: Map<string, Node<T>>;
}

/** Counts how often each meaning is expressed in a run of words. */
export type Lexicon<T> = (words: string[]) => Map<T, number>;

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
  const root: Node<T> = {};
  const spelled = entries.map(([phrase, meaning]) => ({ words: splitWords(phrase), meaning }));
  for (const { words, meaning } of spelled) insert(root, pluralise(words), meaning);
  for (const { words, meaning } of spelled) insert(root, words, meaning);
  return (words) => count(root, words);
}

function pluralise(words: string[]): string[] {
  const last = words.at(-1) ?? "";
  if (last.length < 3 || /(?<!s)s$/.test(last)) return words;
  if (/[^aeou]y$/.test(last)) return words.with(-1, `${last.slice(0, -1)}ies`);
  return words.with(-1, /(?:x|ch|sh|ss)$/.test(last) ? `${last}es` : `${last}s`);
}

function insert<T>(root: Node<T>, words: string[], meaning: T): void {
  let node = root;
  for (const word of words) {
    node.next ??= new Map();
    const child = node.next.get(word) ?? {};
    node.next.set(word, child);
    node = child;
  }
  node.meaning = meaning;
}

function count<T>(root: Node<T>, words: string[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (let start = 0; start < words.length; start++) {
    let meaning: T | undefined;
    let node: Node<T> | undefined = root;
    for (let at = start; at < words.length; at++) {
      node = node.next?.get(words[at] ?? "");
      if (!node) break;
      if (node.meaning !== undefined) [meaning, start] = [node.meaning, at];
    }
    if (meaning !== undefined) counts.set(meaning, (counts.get(meaning) ?? 0) + 1);
  }
  return counts;
}
