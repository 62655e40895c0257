import { truncate } from "./plain-text";

const SENTENCE_END =
  /(?<!\b(?:e\.g|i\.e|vs|etc|Mrs?|Ms|Dr|St|\p{Lu})|[ :]\d|\.)[.!?]["'”’)]?(?= [^\p{Ll}])|[。！？][」』”）]?/gu;
const PUNCTUATED =
  /(?:[.!?…:;,。！？：；，]["'”’)\]」』）]{0,2}|\p{Extended_Pictographic}\ufe0f?|[:;]-?[)D]?)$/u;

export function isPunctuated(text: string): boolean {
  return PUNCTUATED.test(text.slice(-4));
}

/** Where the last sentence that ends within `max` characters ends, unless the text ends with it; or 0. */
export function lastSentenceEnd(text: string, max: number): number {
  const ends = [...text.slice(0, max + 2).matchAll(SENTENCE_END)].map((end) => end.index + end[0].length);
  return ends.findLast((at) => at <= max) ?? 0;
}

/** Cuts after a sentence if that keeps at least half of `max`, and otherwise between words. */
export function shorten(text: string, max: number): string {
  if (text.length <= max) return text;
  const end = lastSentenceEnd(text, max);
  return end >= max / 2 ? text.slice(0, end) : truncate(text, max);
}

/** Runs two blocks together, supplying the punctuation that their layout stood for. */
export function runOn(first: string, second: string, mark = "."): string {
  if (!first || !second || /[。！？：]/.test(first.slice(-1))) return first + second;
  const needsMark = !isPunctuated(first) && (mark !== "." || !/^\p{Ll}/u.test(second));
  return `${first}${needsMark ? mark : ""} ${second}`;
}

/** For comparing texts whatever their case, spacing and punctuation. */
export function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}
