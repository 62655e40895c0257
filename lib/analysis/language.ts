import COMMON_WORDS from "./facts/common-words.json" with { type: "json" };
import { OWN_LETTERS, SCRIPTS } from "./facts/languages";
import { createLexicon } from "./lexicon";
import type { Post } from "./types";
import type { Words } from "./words";

const SAMPLE_CHARS = 1500;
const SAMPLE_WORDS = 300;
/** Technical writing in any language is full of Latin names, so a small share of a script is enough. */
const SCRIPT_SHARE = 0.1;
/** One word may be a name, as in "Django under the hood, La Haye". */
const FEWEST_FOREIGN_WORDS = 2;

const commonWords = createLexicon(
  Object.entries(COMMON_WORDS).flatMap(([language, words]) => words.map((word) => [word, language] as const)),
);

/** The language of a post's prose as an ISO 639-1 code, or null when there is too little to tell. */
export function findLanguage(post: Post, words: Words): string | null {
  const sample = `${post.title} ${(post.text || post.description).slice(0, SAMPLE_CHARS)}`;
  return byScript(sample) ?? byCommonWords(words);
}

function byScript(sample: string): string | undefined {
  if (!/[\u0370-\u0e7f\u3040-\ud7af]/.test(sample)) return undefined;
  const [language] =
    SCRIPTS.find(([, letters]) => (sample.match(letters)?.length ?? 0) >= sample.length * SCRIPT_SHARE) ?? [];
  const [other, letters] = OWN_LETTERS[language ?? ""] ?? [];
  return letters?.test(sample) ? other : language;
}

function byCommonWords({ title, prose }: Words): string | null {
  // Different words count, not repeats: "de de de" is a list of Dutch or French names.
  const counts = new Map([["en", 0]]);
  for (const { meanings } of commonWords([title, prose.slice(0, SAMPLE_WORDS)])) {
    for (const language of new Set(meanings)) counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  const [language = "en", count = 0] = [...counts].sort(([, a], [, b]) => b - a)[0] ?? [];
  return count >= (language === "en" ? 1 : FEWEST_FOREIGN_WORDS) ? language : null;
}
