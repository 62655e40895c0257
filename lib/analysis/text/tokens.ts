import { fold } from "./stem";
import { termOf, type Term } from "./terms";

/** A word, or a name made of words: `django.contrib.auth`, `ModelAdmin`, `{% include`. */
export interface Token {
  /** Folded. */
  text: string;
  /** What it reads as in a phrase: django, contrib, auth. */
  words: Term[];
  /** Its words run together, which only this name has: djangocontrib, contribauth. */
  wholes: Term[];
  /** What else finds it: model and admin for `ModelAdmin`, 5.2 for 5.2.1. */
  parts: Term[];
}

/** Scripts written without spaces, and Korean, whose endings join their words. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}`;
const LETTER = String.raw`(?:[a-zA-Z0-9]|(?![\0-\x7f${UNSPACED}])[\p{L}\p{N}\p{M}])`;
// Every repeat is bounded, which keeps the time linear and cuts a blob into pieces of a sane size.
const NAME = String.raw`${LETTER}{1,60}(?:(?:_{1,2}|[-.'’])${LETTER}{1,60}){0,12}`;
const TOKEN = new RegExp(
  String.raw`\b(?:[nN] ?\+ ?1|1\+[nN])\b|\b[cC](?:\+\+|#)|\bQ ?& ?A\b|(?:\{%-? {0,3})?${NAME}|[${UNSPACED}]{1,200}`,
  "gu",
);
const TOKEN_HERE = new RegExp(TOKEN, "uy");
const PLAIN = /^[a-z]{2,}$/;
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const HUMP = /(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/;
/** Their humps are not words: nobody who asks for Java wants JavaScript. */
const BRANDS =
  /^(?:javascript|typescript|github|gitlab|postgresql|youtube|linkedin|fastapi|pypi|macos|ios)$/i;

/** As capitals these are the ORM's classes, and otherwise a variable or the start of "f-string". */
const ORM_LETTERS = new Map([
  ["F", "f()"],
  ["Q", "q()"],
]);

/** V8 copies any shorter part of a string. */
const SHORTEST_SLICE = 13;
const MAX_REMEMBERED = 20_000;
const remembered = new Map<string, Token>();

/** The token that starts exactly there, as the text spells it. */
export function spellingAt(text: string, at: number): string | undefined {
  TOKEN_HERE.lastIndex = at;
  return TOKEN_HERE.exec(text)?.[0];
}

export function spellingsWithPlaces(text: string): { spelling: string; start: number }[] {
  return Array.from(text.matchAll(TOKEN), (match) => ({ spelling: match[0], start: match.index }));
}

export function tokensIn(text: string): Token[] {
  return (text.match(TOKEN) ?? []).map(tokenOf);
}

export function isUnspaced(text: string): boolean {
  return IS_UNSPACED.test(text);
}

export function tokenOf(spelling: string): Token {
  const known = remembered.get(spelling);
  if (known) return known;
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  // A slice keeps the whole of its text in memory, and a copy does not.
  const copy = spelling.length < SHORTEST_SLICE ? spelling : [...spelling].join("");
  const token = readToken(copy);
  remembered.set(copy, token);
  return token;
}

function readToken(spelling: string): Token {
  const text = fold(spelling);
  if (PLAIN.test(spelling)) return { text, words: [termOf(text)], wholes: [], parts: [] };
  if (isUnspaced(spelling)) {
    const characters = [...spelling.normalize("NFKC")];
    return { text, words: characters.map(termOf), wholes: pairs(characters).map(termOf), parts: [] };
  }
  if (/^\w ?[+#&]/.test(spelling)) {
    return { text, words: [termOf(spelling.replaceAll(" ", ""))], wholes: [], parts: [] };
  }
  if (spelling.startsWith("{%")) {
    const name = readToken(spelling.replace(/^\{%-? */, ""));
    return { ...name, text: `{% ${name.text} %}`, wholes: [termOf(`{%${name.text}`), ...name.wholes] };
  }
  return { text, ...readName(spelling.replace(/['’]s$/i, "").replace(/['’]/g, "")) };
}

function readName(name: string): Omit<Token, "text"> {
  // A dot between digits belongs to a version.
  const segments = name.split(/(?<!\d)\.|\.(?!\d)/).map((segment) => segment.split(/[-_]+/));
  const joined = segments.map((segment) => segment.join(""));
  const words = segments.flatMap((segment) => ORM_LETTERS.get(segment.join("-")) ?? segment);
  const wholes = [...joined.filter((_, at) => segments[at]?.length !== 1), ...pairs(joined)];
  const parts = [
    ...words.flatMap(partsOfWord),
    ...segments.flatMap((segment) => (segment.length > 2 ? pairs(segment) : [])),
  ];
  return { words: words.map(termOfPiece), wholes: wholes.map(termOf), parts: parts.map(termOf) };
}

/** Names are seldom seen twice, but their words are. */
function termOfPiece(word: string): Term {
  return PLAIN.test(word) ? (tokenOf(word).words[0] ?? 0) : termOf(word);
}

function partsOfWord(word: string): string[] {
  const version = /^([a-z]*)(\d+\.\d+)/i.exec(word);
  if (version) return version.slice(1).filter((part) => part && part !== word);
  const humps = BRANDS.test(word) ? [] : word.split(HUMP);
  if (humps.length < 2) return [];
  return humps.length > 2 ? [...humps, ...pairs(humps)] : humps;
}

/** Each with the next, run together. */
export function pairs(words: string[]): string[] {
  return words.slice(1).map((word, at) => `${words[at]}${word}`);
}
