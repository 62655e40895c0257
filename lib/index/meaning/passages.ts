import { createHash } from "node:crypto";

/** Raise it with any change to what the model is given, and stored posts are embedded again. */
export const PASSAGES_VERSION = 1;

/** About a paragraph or two. A longer passage blurs its subjects together. */
const MAX_LENGTH = 700;
const MIN_LENGTH = 350;
/** Less than this at the end of a post is a sign-off. */
const MIN_LAST_LENGTH = 80;
const MAX_PASSAGES = 100;
/** Where a passage may end, the best first: before a heading, or after a paragraph, a sentence or a word. */
const BREAKS = [/\n(?=[^\n]{3,70}(?<![.:,;])\n)/g, /\n/g, /[.!?。]\s/g, /\s/g];

export interface Embeddable {
  title: string;
  description: string;
  text: string;
}

/** A stretch of a post's text, measured in code points as Postgres does. A headline has no length. */
export interface Passage {
  start: number;
  length: number;
  /** What the model is given. */
  input: string;
}

/** Tells whether a post's vectors are for the words that it has now. */
export function digestOf({ title, description, text }: Embeddable): string {
  return createHash("sha1").update([title, description, text].join("\0")).digest("base64");
}

export function headlineOf({ title, description }: Embeddable): Passage {
  return { start: 0, length: 0, input: `${title}\n${description}` };
}

/** Each is read with the title, since a paragraph seldom names what the post is about. */
export function passagesOf({ title, description, text }: Embeddable): Passage[] {
  if (text.length < description.length + MIN_LAST_LENGTH) return [];
  const passages: Passage[] = [];
  let [at, start] = [0, 0];
  while (text.length - at >= MIN_LAST_LENGTH && passages.length < MAX_PASSAGES) {
    const piece =
      text.length - at <= MAX_LENGTH ? text.slice(at) : openingOf(text.slice(at, at + MAX_LENGTH));
    const { length } = [...piece];
    passages.push({ start, length, input: `${title}\n${piece}` });
    at += piece.length;
    start += length;
  }
  return passages;
}

function openingOf(window: string): string {
  for (const pattern of BREAKS) {
    const last = [...window.matchAll(pattern)].at(-1);
    if (last && last.index >= MIN_LENGTH) return window.slice(0, last.index + last[0].length);
  }
  return window.replace(/\p{Cs}$/u, "");
}
