import { termsIn, type Field } from "@/lib/analysis/text/field";
import { isFiller, isStopWord } from "@/lib/analysis/text/stop-words";
import { longNameAt, neighboursOf, termOf, type Term } from "@/lib/analysis/text/terms";
import { isUnspaced, tokensIn, type Token } from "@/lib/analysis/text/tokens";
import { isEveryday } from "./everyday-words";
import { isRealTerm } from "./real-terms";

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

/** What explains a well-known error: see causes.ts. */
export interface Cause {
  /** Its names, as written. */
  label: string;
  names: Name[];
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
  /** What explains it, if it is a well-known error. */
  causes?: Cause[];
  /** Whether posts are compared with it by the model. */
  hasMeaning?: boolean;
}

/** Fewer words than this name a thing, rather than describe one. */
const WORDS_OF_A_DESCRIPTION = 3;
const MAX_WANTS = 12;
const MAX_EXTRAS = 12;
const MAX_PHRASES = 6;
const LONE_LETTER = /(?<![^\s"-])[fq](?=$|["(]|\s(?!string|&))/g;
const COMMAND =
  /\b(?:python3?|py|pytest|pip3?|pipx|uvx?|poetry|tox|manage\.py|django-admin|celery|gunicorn|uvicorn|docker|git|psql|pg_dump|curl|ssh|tar|grep|ls|rm|cp|ln|ps)\s/;
/** A quotation that is never closed runs to the end. */
const PIECE =
  /(?<minus>(?<!\S)-(?=[\p{L}\p{N}"“„{]))?(?:["“”„](?<quoted>[^"“”„]*)["“”„]?|(?<bare>(?:\{%-? *)?[^\s"“”„]+))/gu;

export function parseQuery(typed: string): Query {
  const phrases: Phrase[] = [];
  const exclusions: Phrase[] = [];
  const quotedWants: Want[] = [];
  const plain: string[] = [];
  for (const match of typed.replace(LONE_LETTER, (letter) => letter.toUpperCase()).matchAll(PIECE)) {
    const { quoted, bare = "" } = match.groups ?? {};
    const minus = match.groups?.minus && !isOption(bare, typed.slice(0, match.index));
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
    wants: mostTelling(kept),
    extras: [...new Set(extras)]
      .filter((extra) => !isStopWord(extra) && !kept.some(({ term }) => term === extra))
      .slice(0, MAX_EXTRAS),
    phrases: phrases.slice(0, MAX_PHRASES),
    exclusions: exclusions.slice(0, MAX_WANTS),
    isSentence: kept.length > 1 && tokens.filter(({ words }) => words.every(isStopWord)).length > 1,
    inOrder: tokens.flatMap(({ words }) => words),
  };
}

/** As in `python -m venv` and `rm -rf`, where the minus excludes nothing. */
function isOption(word: string, before: string): boolean {
  return /^(\w)\1*$/.test(word) || (/^\w{2,3}$/.test(word) && COMMAND.test(before) && !isRealTerm(word));
}

/** Of a long question, the words that only frame it go first. */
function mostTelling(wants: Want[]): Want[] {
  const worth = ({ isCode, term }: Want): number => (isCode ? 2 : isEveryday(term) ? 0 : 1);
  const best = wants.toSorted((a, b) => worth(b) - worth(a)).slice(0, MAX_WANTS);
  return wants.filter((want) => best.includes(want));
}

/** The same query with its phrases as plain words. What it excludes stays. */
export function withoutQuotes(typed: string): string {
  return typed.replace(PIECE, (piece, minus?: string, quoted?: string) =>
    minus || quoted === undefined ? piece : ` ${quoted.replace(/(?<!\S)-+/g, "")} `,
  );
}

export function hasPhrase(field: Field, { terms, words }: Phrase): boolean {
  const own = termsIn(field);
  const isHere = (_: Term, start: number): boolean =>
    words.every((word, at) => field.words[start + at] === word);
  return terms.every((term) => own.includes(term)) && field.words.some(isHere);
}

/** Whether it describes a need, a symptom or an error. Otherwise it is keywords. */
export function isDescription({ wants, isSentence, causes = [] }: Query): boolean {
  return wants.length >= WORDS_OF_A_DESCRIPTION || isSentence || causes.length > 0;
}

/** Every term that bears on a post's score. */
export function scoredTerms({ wants, extras, causes = [] }: Query): Term[] {
  const named = causes.flatMap(({ names }) => names.flatMap((name) => name.wants.flatMap(eitherOf)));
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
