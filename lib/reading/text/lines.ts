import { decodeEntities } from "../feeds/xml/tags";
import { MAX_AUTHOR_CHARS } from "../limits";
import { cleanText, clip, shortLine } from "./plain-text";

const TAG = /<(\/?)([a-z][\w:]{0,20})(?:\s[^<>]*)?(\/?)>/gi;
const FORMATTING = /^(?:a|abbr|b|cite|code|del|em|font|i|kbd|mark|s|small|span|strong|su[bp]|tt|u)$/;
const EMAIL = /(?:mailto:)?[^\s<>(),@]+@[^\s<>(),@]+\.[a-z]{2,}/gi;
const NOBODY = /^(?:unknown|none|null|undefined)?$/i;
const CHARS_CONSIDERED = 2_000;
const MAX_AUTHORS = 20;

/**
 * A title or name that may hold HTML, as text. Only tags that come in pairs are taken for markup,
 * because Django's writers put `<form>` and `<int:pk>` in their titles.
 */
export function htmlLine(line: string, isDeclaredHtml = false): string {
  const source = clip(line, CHARS_CONSIDERED).replace(/^<!\[CDATA\[(.*)\]\]>$/, "$1");
  const closed = new Set(source.toLowerCase().match(/(?<=<\/)[\w:]+(?=>)/g));
  const text = source.replace(TAG, (tag, _, written: string) => {
    const name = written.toLowerCase();
    if (isDeclaredHtml && (name === "br" || (name === "img" && /src=/i.test(tag)))) return " ";
    return closed.has(name) && (isDeclaredHtml || FORMATTING.test(name)) ? "" : tag;
  });
  // Punctuation that is still escaped after this was escaped once too often.
  return decodeEntities(text).replace(/&(?:#8\d{3}|#0?39|[lr][sd]quo|[mn]dash|hellip);/g, decodeEntities);
}

/** "desk@example.com (Desk)" and "Desk <desk@example.com>" are both "Desk". An address is never shown. */
function personName(written: string): string {
  const line = cleanText(clip(written, MAX_AUTHOR_CHARS * 2));
  const name = line.includes("@") ? line.replace(EMAIL, "") : line;
  if (name === line) return line;
  return cleanText(name.replace(/<\s?>|\(\s?\)/g, "")).replace(/^\((.*)\)$|^"(.*)"$/, "$1$2");
}

export function byline(authors: string[]): string | null {
  const names = new Set(
    authors
      .slice(0, MAX_AUTHORS)
      .map(personName)
      .filter((name) => !NOBODY.test(name)),
  );
  return shortLine([...names].join(", "), MAX_AUTHOR_CHARS);
}
