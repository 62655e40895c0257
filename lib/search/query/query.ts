import { isFiller, isStopWord } from "@/lib/analysis/text/stop-words";
import { longNameAt, neighboursOf, termOf, type Term } from "@/lib/analysis/text/terms";
import { isUnspaced, tokensIn, type Token } from "@/lib/analysis/text/tokens";

/** One thing that the reader asked for. */
export interface Want {
  term: Term;
  /** Terms that do as well: `queryset` for either word of "query set". */
  standIns: Term[];
  /** Terms that earn a part of its score. */
  neighbours: Term[];
  /** The word as typed, where it could be a typo. */
  word?: string;
  /** A name from code, such as `select_related`. */
  isCode?: boolean;
}

/** Something that the query describes without naming it: see concepts.ts and causes.ts. */
export interface Concept {
  /** Its names, as written. */
  label: string;
  names: Name[];
  /** The words that describe it. */
  terms: Set<Term>;
  /** How sure it is that the query means it, up to about 1. */
  strength: number;
}

export interface Name {
  wants: Want[];
  /** How surely a post that has these words means that thing: less for "index" than for "select_related". */
  certainty: number;
}

/** A post has it when it has all of `terms`, and `words` in this order. */
export interface Phrase {
  terms: Term[];
  words: Term[];
}

export interface Query {
  /** A match has them all, and a partial match has some. */
  wants: Want[];
  /** Terms that no match needs, and that raise those that have them. */
  extras: Term[];
  phrases: Phrase[];
  exclusions: Phrase[];
  /** Worded as a sentence, so that a good answer may well lack some of its words. */
  isSentence: boolean;
  /** A program wrote it, so a post that has met the same error has the very same words. */
  isError?: boolean;
  /** The words outside quotation marks, as they were typed. */
  inOrder?: Term[];
  concepts?: Concept[];
  /** What explains it, if it is a well-known error. */
  causes?: Concept[];
  /** Whether posts are compared with it by the model. */
  hasMeaning?: boolean;
}

/** Fewer words than this name a thing, rather than describe one. */
const WORDS_OF_A_DESCRIPTION = 3;
const MAX_WANTS = 12;
const MAX_EXTRAS = 12;
const MAX_PHRASES = 6;
const LONE_LETTER = /(?<![^\s"-])[fq](?=$|["(]|\s(?!string|&))/g;
/** A quotation that is never closed runs to the end. */
const PIECE =
  /(?<minus>(?<!\S)-(?=[\p{L}\p{N}"“„{]))?(?:["“”„](?<quoted>[^"“”„]*)["“”„]?|(?<bare>(?:\{%-? *)?[^\s"“”„]+))/gu;

export function parseQuery(typed: string): Query {
  const phrases: Phrase[] = [];
  const exclusions: Phrase[] = [];
  const quotedWants: Want[] = [];
  const plain: string[] = [];
  for (const match of typed.replace(LONE_LETTER, (letter) => letter.toUpperCase()).matchAll(PIECE)) {
    const { minus, quoted, bare = "" } = match.groups ?? {};
    const tokens = tokensIn(quoted ?? bare);
    if (!minus && quoted === undefined) plain.push(bare);
    else if (tokens.length > 0) (minus ? exclusions : phrases).push(phraseOf(tokens));
    if (!minus && quoted) quotedWants.push(...tokens.flatMap(termsOf).map((term) => wantOf(term)));
  }

  const tokens = tokensIn(plain.join(" "));
  const { wants, extras } = readWords(tokens);
  const all = distinct([...quotedWants, ...wants]);
  const telling = all.filter(({ term }) => !isStopWord(term));

  const specific = telling.filter(({ term }) => !isFiller(term));
  const kept = [specific, telling, all].find((list) => list.length > 0) ?? [];

  return {
    wants: kept.slice(0, MAX_WANTS),
    extras: [...new Set(extras)]
      .filter((extra) => !isStopWord(extra) && !kept.some(({ term }) => term === extra))
      .slice(0, MAX_EXTRAS),
    phrases: phrases.slice(0, MAX_PHRASES),
    exclusions: exclusions.slice(0, MAX_WANTS),
    isSentence: kept.length > 1 && tokens.filter(({ words }) => words.every(isStopWord)).length > 1,
    inOrder: tokens.flatMap(({ words }) => words),
  };
}

/** Whether it describes a need, a symptom or an error. Otherwise it is keywords. */
export function isDescription({ wants, isSentence, causes = [] }: Query): boolean {
  return wants.length >= WORDS_OF_A_DESCRIPTION || isSentence || causes.length > 0;
}

/** Every term that bears on a post's score. */
export function scoredTerms({ wants, extras, concepts = [], causes = [] }: Query): Term[] {
  const named = [...concepts, ...causes].flatMap(({ names }) =>
    names.flatMap((name) => name.wants.flatMap(eitherOf)),
  );
  return [
    ...new Set([...wants.flatMap((want) => [...eitherOf(want), ...want.neighbours]), ...extras, ...named]),
  ];
}

export function eitherOf({ term, standIns }: Want): Term[] {
  return [term, ...standIns];
}

/** Code must be there as typed, while words joined by hyphens may be written apart. */
function isWhole({ text, wholes }: Token): boolean {
  return wholes.length > 0 && (/[_.%]/.test(text) || isUnspaced(text));
}

function termsOf(token: Token): Term[] {
  return isWhole(token) ? token.wholes : token.words;
}

function phraseOf(tokens: Token[]): Phrase {
  const words = tokens.flatMap((token) => token.words);
  const terms = tokens.flatMap(termsOf);
  return { terms, words: terms.length > 1 ? words : [] };
}

function wantOf(term: Term, standIns: Term[] = [], word?: string): Want {
  return { term, standIns, neighbours: neighboursOf(term), word };
}

function readWords(tokens: Token[]): Pick<Query, "wants" | "extras"> {
  const extras: Term[] = [];
  const words = tokens.flatMap((token, at) => {
    const joined = [joinedTerm(tokens[at - 1], token), joinedTerm(token, tokens[at + 1])].flat();
    extras.push(...joined, ...token.wholes, ...(isUnspaced(token.text) ? [] : token.words));
    if (isWhole(token))
      return token.wholes.map((term) => ({ ...wantOf(term, [], token.text), isCode: true }));
    if (token.words.length === 1)
      return token.words.map((term) => ({
        ...wantOf(term, joined, token.text),
        isCode: token.parts.length > 0,
      }));
    const spellings = token.text.split("-");
    return token.words.map((term, place) => wantOf(term, token.wholes, spellings[place]));
  });

  const terms = words.map(({ term }) => term);
  const wants: Want[] = [];
  let next = 0;
  words.forEach((want, at) => {
    if (at < next) return;
    const name = longNameAt(terms, at);
    wants.push(name ? wantOf(name.term) : want);
    next = at + (name?.words.length ?? 1);
  });
  return { wants, extras };
}

/** "model admin" as `ModelAdmin` spells it. */
function joinedTerm(first?: Token, second?: Token): Term[] {
  if (!first || !second || [first, second].some(({ words }) => words.every(isStopWord))) return [];
  return [termOf(first.text + second.text)];
}

function distinct(wants: Want[]): Want[] {
  return wants.filter(({ term }, at) => wants.findIndex((other) => other.term === term) === at);
}
