import { scan } from "./scan";
import { longNameAt, type Term } from "./terms";

/** The terms of a text, each as often as it occurs. */
export interface Field {
  /** In order. */
  words: Term[];
  /** Names of several words: `select_related`, "class-based view". */
  names: Term[];
  /** The humps of `ModelAdmin`. */
  parts: Term[];
}

export function readField(text: string): Field {
  const field: Field = { words: [], names: [], parts: [] };
  const { words, names, parts } = field;
  scan(text, {
    word: (term) => words.push(term),
    token: (token) => {
      for (const word of token.words) words.push(word);
      for (const whole of token.wholes) names.push(whole);
      for (const part of token.parts) parts.push(part);
    },
  });
  for (let at = 0; at < words.length; at++) {
    const name = longNameAt(words, at);
    if (name) names.push(name.term);
  }
  return field;
}

export function termsIn({ words, names, parts }: Field): Term[] {
  return [...new Set([...words, ...names, ...parts])];
}
