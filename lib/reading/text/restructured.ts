import { decodeEntities } from "../feeds/xml/tags";
import { readMarkdown } from "./markdown";
import type { Passage } from "./passage";
import { cleanLines } from "./plain-text";

const LITERAL_START = /^\s*\.\. (?:code|code-block|sourcecode)::|^(?!\s*\.\. ).*::\s*$/;
/** Directives, link targets and comments. */
const EXPLICIT_MARKUP = /^\s*(?:\.\.|__)(?: |$)/;
const INLINE: [RegExp, string][] = [
  [/:raw-[a-z]{1,9}:`([^`]*)`/g, "$1"],
  [/:[a-z]{1,20}:`/g, "`"],
  [/`<([^`<>]+)>`__?/g, "$1"],
  [/`([^`<>]*[^`<>\s])\s+<([^`<>]+)>`__?/g, "[$1]($2)"],
  [/(?<!`)`([^`]+)`__?(?!\w)/g, "$1"],
  [/``/g, "`"],
  // Some descriptions were pasted from web pages.
  [/<a\s[^<>]{0,200}?href="([^"<>\s]+)"[^<>]{0,200}>([^<>]*)<\/a>/g, "[$2]($1)"],
  [/<\/?(?:p|br|ul|ol|li) ?\/?>/g, "\n\n"],
  [/<\/?(?:b|i|em|strong)>/g, ""],
  [/\\\*\\\*|\\ /g, ""],
  [/\\([^\w\s]|_)/g, "$1"],
];

/** Turns literal blocks into fenced ones, and drops what only instructs the renderer. */
function blocksAsMarkdown(source: string): string {
  const lines: string[] = [];
  let inside: "literal" | "directive" | null = null;
  for (const line of cleanLines(source).split("\n")) {
    if (inside && !/^\S/.test(line)) {
      if (inside === "literal") lines.push(line);
      continue;
    }
    if (inside === "literal") lines.push("~~~ text");
    inside = LITERAL_START.test(line) ? "literal" : EXPLICIT_MARKUP.test(line) ? "directive" : null;
    // A run of tildes underlines a heading here, where Markdown would open a fence.
    const prose = line.replace(/^([~`#+"'])\1{2,}\s*$/, "---").replace(/^\|(?: |$)/, "");
    if (!EXPLICIT_MARKUP.test(line)) lines.push(prose.trimEnd().replace(/(?:^| )::$|(:):$/, "$1"));
    if (inside === "literal") lines.push("~~~ text");
  }
  return lines.join("\n");
}

/** Reads the part of reStructuredText that talk descriptions use. */
export function readRestructured(source: string): Passage {
  const markdown = INLINE.reduce(
    (text, [pattern, to]) => text.replace(pattern, to),
    blocksAsMarkdown(source),
  );
  return readMarkdown(decodeEntities(markdown));
}
