import { createHash } from "node:crypto";
import type { Section } from "@/lib/reading/types";

/** Raise it with any change to what the model is given, and stored posts are embedded again. */
export const PASSAGES_VERSION = 1;

/** About a paragraph or two. A longer passage blurs its subjects together. */
const MAX_LENGTH = 700;
const MIN_LENGTH = 350;
/** Less than this is a sign-off, or only leads to some code. */
const MIN_LAST_LENGTH = 80;
const MAX_PASSAGES = 100;
/** Where a passage may end, the best first: after a paragraph, a sentence or a word. */
const BREAKS = [/\n/g, /[.!?。]\s/g, /\s/g];

export interface Embeddable {
  title: string;
  description: string;
  sections: Section[];
}

/** A stretch of one section's prose. A headline has no length. */
export interface Stretch {
  section: number;
  start: number;
  length: number;
}

export interface Passage extends Stretch {
  /** What the model is given. */
  input: string;
}

/** Tells whether a post's vectors are for the words that it has now. */
export function digestOf({ title, description, sections }: Embeddable): string {
  const texts = sections.flatMap(({ heading, prose }) => (heading ? [heading, prose] : prose));
  return createHash("sha1")
    .update([title, description, ...texts].join("\0"))
    .digest("base64");
}

export function headlineOf({ title, description }: Embeddable): Passage {
  return { section: 0, start: 0, length: 0, input: `${title}\n${description}` };
}

/** Each is read with the title and its heading, since a paragraph seldom names what it is about. */
export function passagesOf({ title, description, sections }: Embeddable): Passage[] {
  const length = sections.reduce((sum, { prose }) => sum + prose.length, 0);
  if (length < description.length + MIN_LAST_LENGTH) return [];
  return sections
    .flatMap(({ heading, prose }, section) =>
      piecesOf(prose, MIN_LAST_LENGTH - heading.length).map(({ start, text }) => {
        return {
          section,
          start,
          length: text.length,
          input: [title, heading, text].filter(Boolean).join("\n"),
        };
      }),
    )
    .slice(0, MAX_PASSAGES);
}

/** A text cut to lengths that suit the model. */
export function piecesOf(prose: string, shortest = MIN_LAST_LENGTH): { start: number; text: string }[] {
  const pieces = [];
  for (let start = 0; prose.length - start >= Math.max(1, start > 0 ? MIN_LAST_LENGTH : shortest);) {
    const window = prose.slice(start, start + MAX_LENGTH);
    const text = prose.length - start <= MAX_LENGTH ? window : openingOf(window);
    pieces.push({ start, text });
    start += text.length;
  }
  return pieces;
}

function openingOf(window: string): string {
  for (const pattern of BREAKS) {
    const last = [...window.matchAll(pattern)].at(-1);
    if (last && last.index >= MIN_LENGTH) return window.slice(0, last.index + last[0].length);
  }
  return window.replace(/\p{Cs}$/u, "");
}
