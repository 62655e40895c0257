import { matchesOf } from "../patterns";
import type { Post } from "../types";

/** A code block, or a span of inline code. */
export interface Snippet {
  /** As written. */
  source: string;
  /** The same lines without comments, searches or fallbacks, and with imported names spelled out in full. */
  code: string;
  /** The paragraph around inline code; null for a block. */
  paragraph: string | null;
}

/** All of a post's code. */
export interface PostCode {
  snippets: Snippet[];
  code: string;
  identifiers: Set<string>;
}

const INLINE_CODE = /`([^`\n]{2,200})`/g;
const COMMENT = /(?<!\S)#(?:[ #].*|[a-z].*|$)|\{#.{0,200}?#\}/gim;
/** A command that hunts for a name does not use it. */
const SEARCH_COMMAND = /^(?:\$ )?(?:git )?(?:grep|rg|ack|sed) .*/gm;
/** Code that chooses by version runs on both sides of a change. */
const FALLBACK =
  /\btry:\n.{0,40}\b(?:from|import) .{1,200}\n {0,12}except (?:Import|ModuleNotFound)Error:.{0,80}\n.*|\bif (?:django\.|DJANGO_)VERSION\b.{0,80}\n.*(?:\n {0,12}else:\n.*)?/g;
const FROM_IMPORT = /\bfrom ([\w.]{1,100}) import (?:\(([\w\s,]{1,1000})\)|(\w(?:[\w ,]|\\\n){0,300}))/g;
const IMPORTED_NAME = /(?<!\bas )\b(?!as\b)\w+/g;

export function readPostCode(post: Pick<Post, "code" | "text">): PostCode {
  const snippets = post.code.map((block) => toSnippet(block, null));
  for (const paragraph of post.text.split("\n")) {
    if (!paragraph.includes("`")) continue;
    for (const [, span = ""] of matchesOf(INLINE_CODE, paragraph)) snippets.push(toSnippet(span, paragraph));
  }
  const code = snippets.map((snippet) => snippet.code).join("\n");
  return { snippets, code, identifiers: new Set(code.match(/\w+/g)) };
}

function toSnippet(source: string, paragraph: string | null): Snippet {
  const isDiff = /^\+(?!-)/m.test(source);
  const kept = isDiff ? source.replace(/^-.*/gm, "") : source;
  const code = kept
    .replace(COMMENT, "")
    .replace(SEARCH_COMMAND, "")
    .replace(FALLBACK, (lines) => lines.replace(/.+/g, ""))
    .replace(FROM_IMPORT, spellOut);
  return { source, paragraph, code };
}

function spellOut(_statement: string, module: string, bracketed?: string, bare?: string): string {
  return `import ${(bracketed ?? bare ?? "").replace(IMPORTED_NAME, (name) => `${module}.${name}`)}`;
}
