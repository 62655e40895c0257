/** Terminal colour codes, whose tail would otherwise outlive the escape character. */
const ANSI_COLOUR = /\x1b\[[\d;]{0,20}m/g;
/** Controls other than whitespace, soft hyphens, zero-width spaces, bidi overrides and non-characters. */
const INVISIBLE =
  /[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\xad\u200b\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;
const SURROGATE = /[\ud800-\udfff]/;
/** Any whitespace but a single plain space, which needs no replacing. */
const UNFOLDED_SPACE = /[\s\x85]{2,}|[^\S ]|\x85/g;
/** Lets most text through in one pass: anything but single spaces, common letters and punctuation. */
const MAY_NEED_CLEANING = /[^ -~\xc0-\u02ff\u2010-\u2027]| {2}/;
/** How far back from the limit a cut may move to fall between words. */
const LONGEST_WORD = 30;

/** Punctuation that was converted from Windows-1252, or from UTF-8, as if it were Latin-1. */
const MISREAD = /\xe2\x80[\x80-\xbf]|(?<![\xc2-\xdf])[\x80\x82\x84\x85\x91-\x97\x99]/g;
// prettier-ignore
const WINDOWS_PUNCTUATION: Record<string, string> = {
  "\x80": "€", "\x82": "‚", "\x84": "„", "\x85": "…", "\x91": "‘", "\x92": "’",
  "\x93": "“", "\x94": "”", "\x95": "•", "\x96": "–", "\x97": "—", "\x99": "™",
};

function asMeant(misread: string): string {
  const bytes = Uint8Array.from(misread, (character) => character.charCodeAt(0));
  return WINDOWS_PUNCTUATION[misread] ?? new TextDecoder().decode(bytes);
}

function withoutInvisibles(text: string): string {
  const visible = text.replace(ANSI_COLOUR, "").replace(MISREAD, asMeant).replace(INVISIBLE, "");
  return SURROGATE.test(visible) ? visible.replace(LONE_SURROGATE, "") : visible;
}

/** One line that is safe to store and to print. */
export function cleanText(text: string): string {
  if (!MAY_NEED_CLEANING.test(text)) return text.trim();
  return withoutInvisibles(text).replace(UNFOLDED_SPACE, " ").trim();
}

/** Like `cleanText`, but keeps line breaks and indentation. */
export function cleanLines(text: string): string {
  return withoutInvisibles(text)
    .replace(/\r\n?|[\v\f\x85\u2028\u2029]/g, "\n")
    .replaceAll("\xa0", " ");
}

/** The first `max` UTF-16 units, less one where that would split a character. */
export function clip(text: string, max: number): string {
  if (text.length <= max) return text;
  return text.slice(0, (text.codePointAt(max - 1) ?? 0) > 0xffff ? max - 1 : max);
}

/** At most `max` characters, ellipsis included, cut between words where the script has spaces. */
export function truncate(text: string, max: number): string {
  if (text.length <= max) return text;
  if (max < 1) return "";
  const space = text.lastIndexOf(" ", max - 1);
  let end = space > 0 && space >= max - LONGEST_WORD ? space : max - 1;
  while (end > 0 && /[\s,;:.…(–—、，。-]/.test(text.charAt(end - 1))) end--;
  return `${clip(text, end)}…`;
}

/** A clean line of bounded length, or null when nothing is left. */
export function shortLine(text: string | null | undefined, max: number): string | null {
  return truncate(cleanText(text ?? ""), max) || null;
}
