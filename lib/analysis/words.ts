import { matchesOf } from "./patterns";
import type { Field } from "./text/field";
import { termOf, type Term } from "./text/terms";
import type { Post } from "./types";

export const PLACES = ["title", "tags", "opening", "prose", "code"] as const;
export type Place = (typeof PLACES)[number];

/** A post's terms by where they stand. The opening is where authors say what a post is about. */
export interface Words extends Record<Place, Term[]> {
  /** The text of each, in lower case. */
  spelled: Record<Place, string>;
}

export const DJANGO = termOf("django");
const PYTHON = termOf("python");

const OPENING_WORDS = 60;
const SUMMARY_WORDS = 30;
const FULL_TEXT_WORDS = 150;
const USUAL_WORDS = { title: 20, tags: 8, opening: OPENING_WORDS, prose: 400, code: 400 };

const ADDRESS = /https?:\/\/\S+/;
/** The credits and adverts that every episode or recording of a source repeats. */
const CREDITS =
  /(?:brought to you by|kindly provided by|sponsored by|talk was presented at|help us caption)[^]{0,240}/;
/** A talk names its conference without being about it, so the name reads as "Django" or "Python". */
const CONFERENCE =
  /\b(?:(?<django>djang?o?con|django ?day|django:? under the hood)|(?<python>pycon|europython))\w*/;
const NOISE = {
  talk: new RegExp(`${ADDRESS.source}|${CREDITS.source}|${CONFERENCE.source}`, "gi"),
  podcast: new RegExp(`${ADDRESS.source}|${CREDITS.source}`, "gi"),
  other: new RegExp(ADDRESS, "g"),
};

// Chinese, Japanese and Korean do not put spaces around words, so each character stands alone.
const WORD = /c(?:\+\+|#)|\w+|[\u0370-\u1fff]+|[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/g;

/** The words of a name or title as they are spelled, in lower case and without accents. */
export function splitWords(text: string): string[] {
  const plain = text.toLowerCase().replace(/[\u00c0-\u024f]/g, (letter) => letter.normalize("NFD").charAt(0));
  return plain.match(WORD) ?? [];
}

export function wordsOf({ kind, fields }: Post): Words {
  const noise = kind === "talk" || kind === "podcast" ? NOISE[kind] : NOISE.other;
  const [summary, text] = [without(noise, fields.summary), without(noise, fields.prose)];
  // Most descriptions are cut from the start of the text, and must not count twice.
  const isExcerpt = summary.slice(0, 5).every((word, at) => word === text[at]);
  const prose = isExcerpt && text.length >= summary.length ? text : summary.concat(text);
  const [title, tags] = [without(noise, fields.title), without(noise, fields.tags)];
  const lower = ({ text }: Field): string => text.toLowerCase();
  const written = `${lower(fields.summary)} ${lower(fields.prose)}`;
  return {
    ...{ title, tags, opening: prose.slice(0, OPENING_WORDS), prose, code: fields.code.words },
    spelled: {
      title: lower(fields.title),
      tags: lower(fields.tags),
      opening: written,
      prose: written,
      code: lower(fields.code),
    },
  };
}

function without(noise: RegExp, { text, words, wordStarts }: Field): Term[] {
  const matches = matchesOf(noise, text);
  if (matches.length === 0) return words;
  const kept = [];
  let at = 0;
  for (const { 0: found, index, groups } of matches) {
    for (; wordStarts[at]! < index; at++) kept.push(words[at]!);
    while (wordStarts[at]! < index + found.length) at++;
    if (groups?.django || groups?.python) kept.push(groups.django ? DJANGO : PYTHON);
  }
  return kept.concat(words.slice(at));
}

/** How much a word in each place is diluted: the more words, the less each says about the whole. */
export function dilution(words: Words, place: Place): number {
  return Math.sqrt(USUAL_WORDS[place] / Math.max(words[place].length, USUAL_WORDS[place]));
}

/** Near 1 for a post that is only a title, and near 0 for a full text. */
export function lackOfText({ prose }: Words): number {
  return SUMMARY_WORDS / (SUMMARY_WORDS + prose.length);
}

/** Near 0 for a summary, and growing slowly with a full text. */
export function lengthOfText({ prose }: Words): number {
  return Math.log1p(prose.length / FULL_TEXT_WORDS);
}
