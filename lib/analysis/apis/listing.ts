import type { Post } from "@/lib/analysis/types";

/** A code block, or a span of inline code. */
export interface Snippet {
  /** As written. */
  source: string;
  /** The same lines without comments, and with imported names spelled out in full. */
  code: string;
  /** The paragraph around inline code; null for a block. */
  paragraph: string | null;
}

/** All of a post's code. */
export interface Listing {
  snippets: Snippet[];
  code: string;
  identifiers: Set<string>;
}

const INLINE_CODE = /`([^`\n]{2,200})`/g;
const COMMENT = /(?<!\S)#(?:[ #].*|[a-z].*|$)|\{#.{0,200}?#\}/gim;
const FROM_IMPORT = /\bfrom ([\w.]{1,100}) import (?:\(([\w\s,]{1,1000})\)|(\w[\w ,]{0,300}))/g;
const IMPORTED_NAME = /(?<!\bas )\b(?!as\b)\w+/g;

export function readListing(post: Post): Listing {
  const snippets = post.code.map((block) => toSnippet(block, null));
  for (const paragraph of post.text.split("\n")) {
    if (!paragraph.includes("`")) continue;
    for (const [, span = ""] of paragraph.matchAll(INLINE_CODE)) snippets.push(toSnippet(span, paragraph));
  }
  const code = snippets.map((snippet) => snippet.code).join("\n");
  return { snippets, code, identifiers: new Set(code.match(/\w+/g)) };
}

function toSnippet(source: string, paragraph: string | null): Snippet {
  const isDiff = /^\+(?!-)/m.test(source);
  const kept = isDiff ? source.replace(/^-.*/gm, "") : source;
  return { source, paragraph, code: kept.replace(COMMENT, "").replace(FROM_IMPORT, spellOut) };
}

function spellOut(_statement: string, module: string, bracketed?: string, bare?: string): string {
  return `import ${(bracketed ?? bare ?? "").replace(IMPORTED_NAME, (name) => `${module}.${name}`)}`;
}
