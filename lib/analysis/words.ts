import type { Post } from "@/lib/analysis/types";
import type { Kind } from "@/lib/vocabulary";

/** A post as lower-case words, split once and shared by every rule. */
export interface Words {
  title: string[];
  /** Each tag ends with an empty word, so that no phrase runs on into the next. */
  tags: string[];
  tagCount: number;
  /** The description and the start of the text, where authors say what a post is about. */
  opening: string[];
  prose: string[];
  code: string[];
}

export const PLACES = ["title", "tags", "opening", "prose", "code"] as const;
export type Place = (typeof PLACES)[number];

const OPENING_WORDS = 60;
const USUAL_WORDS = 400;
const USUAL_TAGS = 6;

// Chinese, Japanese and Korean do not put spaces around words, so each character stands alone.
const WORD = /c\+\+|c#|[a-z0-9_]+|[\u0370-\u1fff]+|[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/g;
const ACCENTED = /[\u00c0-\u024f]/g;
const ADDRESS = /https?:\/\/\S+/g;
/** The credits and adverts that every episode or recording of a source repeats. */
const CREDITS =
  /(?:brought to you by|kindly provided by|sponsored by|talk was presented at|help us caption)[^]{0,240}/gi;
/** A talk names its conference without being about it. */
const CONFERENCE = /\b(?:djang?o?con|pycon|europython|django ?day|django:? under the hood)\w*/gi;

export function splitWords(text: string): string[] {
  const plain = text.toLowerCase().replace(ACCENTED, (letter) => letter.normalize("NFD").charAt(0));
  return plain.match(WORD) ?? [];
}

export function readWords(post: Post): Words {
  const read = (text: string): string[] => splitWords(withoutNoise(text, post.kind));
  const description = read(post.description);
  const text = read(post.text);
  // Most descriptions are cut from the start of the text, and must not count twice.
  const isExcerpt = description.slice(0, 5).every((word, at) => word === text[at]);
  const prose = isExcerpt && text.length >= description.length ? text : description.concat(text);
  return {
    title: read(post.title),
    tags: post.tags.flatMap((tag) => [...read(tag.replaceAll("_", " ")), ""]),
    tagCount: post.tags.length,
    opening: prose.slice(0, OPENING_WORDS),
    prose,
    code: splitWords(post.code.join("\n")),
  };
}

function withoutNoise(text: string, kind: Kind): string {
  const bare = text.replace(ADDRESS, "");
  if (kind === "podcast") return bare.replace(CREDITS, "");
  if (kind !== "talk") return bare;
  return bare.replace(CREDITS, "").replace(CONFERENCE, (name) => (/^d/i.test(name) ? "django" : "python"));
}

/** How much a word in each place is diluted: the more words or tags, the less each says about the whole. */
export function dilution(words: Words, place: Place): number {
  const [size, usual] = place === "tags" ? [words.tagCount, USUAL_TAGS] : [words[place].length, USUAL_WORDS];
  return Math.sqrt(usual / Math.max(size, usual));
}
