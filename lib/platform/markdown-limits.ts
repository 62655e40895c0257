// Markdown's parser takes quadratic time over deep nesting, and its renderer then runs out of stack.

const MAX_NESTING = 12;
const MAX_INDENT = 80;
/** Emphasis and links nest too, and each level takes two of these. */
const MAX_MARKS = 300;

const LINE_OPENING = /^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)))+/;
const RULE = /^ {0,3}([-*])(?: ?\1){2,60} *$/;
const NEW_PARAGRAPH = /\n[ \t]*\n|\n(?= {0,3}[-+*] +\S)/;
/** An underscore within a word, as in `select_related`, marks nothing. */
const MARK = /[*[\]]|(?<![a-z\d])_|_(?![a-z\d])/gi;

export const TOO_DEEP = `Nest lists and quotes at most ${MAX_NESTING} deep, and keep a paragraph to ${MAX_MARKS} of the marks * _ [ ].`;

export function isNestedTooDeeply(markdown: string): boolean {
  return (
    markdown.split(/[\r\n]/).some(opensTooMuch) ||
    markdown.split(NEW_PARAGRAPH).some((paragraph) => (paragraph.match(MARK)?.length ?? 0) > MAX_MARKS)
  );
}

function opensTooMuch(line: string): boolean {
  const opening = RULE.test(line) ? "" : (LINE_OPENING.exec(line)?.[0] ?? "");
  const markers = opening.match(/[-+*>.)]/g)?.length ?? 0;
  return markers > MAX_NESTING || opening.replaceAll("\t", "    ").length > MAX_INDENT;
}
