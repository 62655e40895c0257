import type { Post } from "@/lib/analysis/types";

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

const OPENING_WORDS = 60;

// Chinese, Japanese and Korean do not put spaces around words, so each character stands alone.
const WORD = /c\+\+|c#|[a-z0-9_]+|[\u0370-\u1fff]+|[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/g;
const ACCENTED = /[\u00c0-\u024f]/g;
const ADDRESS = /https?:\/\/\S+/g;

export function splitWords(text: string): string[] {
  const plain = text.toLowerCase().replace(ACCENTED, (letter) => letter.normalize("NFD").charAt(0));
  return plain.match(WORD) ?? [];
}

export function readWords(post: Post): Words {
  const description = splitWords(post.description.replace(ADDRESS, ""));
  const text = splitWords(post.text.replace(ADDRESS, ""));
  // Most descriptions are cut from the start of the text, and must not count twice.
  const isExcerpt = description.slice(0, 5).every((word, at) => word === text[at]);
  const prose = isExcerpt && text.length >= description.length ? text : description.concat(text);
  return {
    title: splitWords(post.title),
    tags: post.tags.flatMap((tag) => [...splitWords(tag.replaceAll("_", " ")), ""]),
    tagCount: post.tags.length,
    opening: prose.slice(0, OPENING_WORDS),
    prose,
    code: splitWords(post.code.join("\n")),
  };
}
