import { termOf, type Term } from "./terms";
import { spellingAt, tokenOf, type Token } from "./tokens";

// Reading words is the largest cost of storing a post. Nineteen in twenty are plain, and those are
// read here without a regular expression, a substring or an object. The rest are left to `tokenOf`.

export interface Reader {
  /** A word of small letters, but for its first. */
  word(term: Term, start: number, end: number): void;
  token(token: Token, start: number, end: number): void;
}

const LONGEST_PLAIN_WORD = 60;
const ASCII = 128;
const classOf = (pattern: RegExp): boolean[] =>
  Array.from({ length: ASCII }, (_, code) => pattern.test(String.fromCharCode(code)));
const OPENS_A_TOKEN = classOf(/[a-z0-9{]/i);
const CARRIES_ON = classOf(/\w/);
const JOINS = classOf(/[-.']/);
const isSmall = (code: number): boolean => code >= 97 && code <= 122;
const small = (code: number): number => code | 32;

/** The terms of recent words, so that few are stemmed. One hash picks a slot and another proves it. */
const SLOT_BITS = 18;
const recent = new Int32Array(2 << SLOT_BITS);

/** Reads the same tokens as `tokensIn`, in order. */
export function scan(text: string, reader: Reader): void {
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code < ASCII && !OPENS_A_TOKEN[code]) {
      at += 1;
      continue;
    }
    const end = readPlainWord(text, at, reader);
    if (end > at) {
      at = end;
      continue;
    }
    const spelling = spellingAt(text, at);
    if (spelling) reader.token(tokenOf(spelling), at, at + spelling.length);
    at += spelling?.length ?? ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  }
}

/** Reads the plain word at `start` and says where it ends, which is `start` if there is none. */
function readPlainWord(text: string, start: number, reader: Reader): number {
  let place = 0;
  let proof = 1;
  let end = start;
  let next = small(text.charCodeAt(start));
  while (isSmall(next) && end - start < LONGEST_PLAIN_WORD) {
    place = Math.imul(place + next, 0x9e3779b1);
    proof = Math.imul(proof ^ next, 0x01000193);
    next = codeAt(text, ++end);
  }
  if (end - start < 2) return start;
  if (next >= ASCII || CARRIES_ON[next] || (JOINS[next] && codeAt(text, end + 1) > 32)) return start;

  const slot = (place >>> (32 - SLOT_BITS)) * 2;
  if (recent[slot] !== proof) {
    recent[slot] = proof;
    recent[slot + 1] = termOf(text.slice(start, end));
  }
  reader.word(recent[slot + 1] ?? 0, start, end);
  return end;
}

function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}
