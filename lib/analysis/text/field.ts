import { scan } from "./scan";
import { fold } from "./stem";
import { longNameAt, termOf, type Term } from "./terms";
import { spellingAt } from "./tokens";

/** The terms of a text, each as often as it occurs. */
export interface Field {
  text: string;
  /** In order. */
  words: Term[];
  /** Names of several words: `select_related`, "class-based view". */
  names: Term[];
  /** Where in the text each of `words` starts, and each of `names` that is one token. */
  wordStarts: number[];
  nameStarts: number[];
  /** The humps of `ModelAdmin`. */
  parts: Term[];
}

export function readField(text: string): Field {
  const field: Field = { text, words: [], names: [], wordStarts: [], nameStarts: [], parts: [] };
  const { words, names, wordStarts, nameStarts, parts } = field;
  scan(text, {
    word(term, start) {
      wordStarts[words.push(term) - 1] = start;
    },
    token(token, start) {
      for (const word of token.words) wordStarts[words.push(word) - 1] = start;
      for (const whole of token.wholes) nameStarts[names.push(whole) - 1] = start;
      for (const part of token.parts) parts.push(part);
    },
  });
  for (let at = 0; at < words.length; at++) {
    const name = longNameAt(words, at);
    if (name) names.push(name.term);
  }
  return field;
}

/** How these fields first spell the term, folded. */
export function spellingOf(term: Term, fields: Field[]): string | undefined {
  for (const { text, words, names, wordStarts, nameStarts } of fields) {
    const [word, name] = [words.indexOf(term), names.indexOf(term)];
    const start = word >= 0 ? wordStarts[word] : name >= 0 ? nameStarts[name] : undefined;
    if (start === undefined) continue;
    const spelling = fold(spellingAt(text, start) ?? "").replace(/['’]s$/, "");
    // A word may be only a piece of its token: "allauth" of "django-allauth".
    return word >= 0 && /[-_.]/.test(spelling)
      ? spelling.split(/[-_.]/).find((piece) => termOf(piece) === term)
      : spelling;
  }
  return undefined;
}

export function termsIn({ words, names, parts }: Field): Term[] {
  return [...new Set([...words, ...names, ...parts])];
}
