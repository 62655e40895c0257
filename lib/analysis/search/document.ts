import { isStopWord } from "./stop-words";
import { longNameAt, sequenceOf, termOf, type Term } from "./terms";
import { pairs, tokensIn, type Token } from "./tokens";

export interface Searchable {
  title: string;
  description: string;
  author: string | null;
  text: string;
  code: string[];
  tags: string[];
  topics: string[];
  source: string;
}

export interface SearchDocument {
  titleTerms: Term[];
  /** The terms that it is about, the strongest first. */
  subjectTerms: Term[];
  /** All of them, in ascending order. */
  terms: Term[];
  /** For each of `terms`, how much the post is about it, from 1 to `FULL_WEIGHT`. */
  weights: Uint8Array;
  /** Its words in order, for phrases. */
  sequence: Uint8Array;
  /** How its subjects are spelled. */
  words: string[];
}

export const FULL_WEIGHT = 255;

/** The most that each field adds to a term's weight, out of 1. */
const SHARE = { title: 0.45, tags: 0.1, byline: 0.3, summary: 0.08, body: 0.45 };
const PART_OF_A_WORD = 0.5;
const CODE_MENTION = 0.5;
/** BM25's k1 and b, and the lengths in words that they treat as ordinary. */
const SATURATION = 2.5;
const LENGTH_PENALTY = 0.6;
const USUAL_BODY_LENGTH = 600;
const USUAL_TITLE_LENGTH = 6;

const SUBJECT_WEIGHT = 0.27;
const MAX_SUBJECTS = 40;
const OFFERED_WORD = /^\p{L}[\p{L}\p{N}._+-]{1,39}$/u;
/** Keeps a phrase from running from one field into the next. */
const FIELD_END: Term = 0;

interface Field {
  tokens: Token[];
  words: Term[];
  counts: Map<Term, number>;
}

export function readField(text: string): Field {
  const tokens = tokensIn(text);
  const words: Term[] = [];
  const counts = new Map<Term, number>();
  const count = (term: Term, amount: number): void => void counts.set(term, (counts.get(term) ?? 0) + amount);
  for (const token of tokens) {
    for (const word of token.words) words.push(word);
    for (const whole of token.wholes) count(whole, 1);
    for (const part of token.parts) count(part, PART_OF_A_WORD);
  }
  words.forEach((word, at) => {
    count(word, 1);
    const name = longNameAt(words, at);
    if (name) count(name.term, 1);
  });
  return { tokens, words, counts };
}

export function searchDocumentOf(post: Searchable): SearchDocument {
  const title = readField(post.title);

  const tags = readField([...post.tags, ...post.topics].join(" "));
  const byline = readField(`${post.author ?? ""} ${post.source}`);
  const summary = readField(post.description);
  const prose = readField(post.text || post.description);
  const code = readField(post.code.join("\n"));

  const weights = new Map<Term, number>();
  const add = (term: Term, weight: number): void => void weights.set(term, (weights.get(term) ?? 0) + weight);
  const length = prose.words.length + code.words.length * CODE_MENTION;
  const half = SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * length) / USUAL_BODY_LENGTH);
  code.counts.forEach((count, term) =>
    prose.counts.set(term, (prose.counts.get(term) ?? 0) + count * CODE_MENTION),
  );
  prose.counts.forEach((count, term) => add(term, (SHARE.body * count) / (count + half)));
  const brevity = Math.min(1, (USUAL_TITLE_LENGTH * 3) / (USUAL_TITLE_LENGTH * 2 + title.words.length));
  for (const [field, share] of [
    [title, SHARE.title * brevity],
    [tags, SHARE.tags],
    [byline, SHARE.byline],
    [summary, SHARE.summary],
  ] as const) {
    field.counts.forEach((count, term) => add(term, share * Math.min(1, count)));
  }

  const subjects = subjectsOf(weights);
  // Words that stand together in a title say more than the same words apart.
  for (const pair of pairs(title.tokens.map(({ text }) => text)).map(termOf)) {
    if (!title.counts.has(pair)) add(pair, SHARE.title * brevity);
  }
  const terms = new Int32Array(weights.keys()).sort();
  const fields = [title, tags, byline, summary, ...(post.text ? [prose] : []), code];
  return {
    titleTerms: [...title.counts.keys()].filter((term) => !isStopWord(term)),
    subjectTerms: subjects,
    terms: Array.from(terms),
    weights: new Uint8Array(
      terms.map((term) => Math.ceil(Math.min(1, weights.get(term) ?? 0) * FULL_WEIGHT)),
    ),
    sequence: sequenceOf(([] as Term[]).concat(...fields.flatMap(({ words }) => [words, FIELD_END]))),
    words: spellingsOf(new Set(subjects), fields),
  };
}

function subjectsOf(weights: Map<Term, number>): Term[] {
  const strong: { term: Term; weight: number }[] = [];
  weights.forEach((weight, term) => {
    if (weight >= SUBJECT_WEIGHT && !isStopWord(term)) strong.push({ term, weight });
  });
  return strong
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_SUBJECTS)
    .map(({ term }) => term);
}

function spellingsOf(subjects: Set<Term>, fields: Field[]): string[] {
  const spellings = new Set<string>();
  for (const { tokens } of fields) {
    for (const { text, words, wholes } of tokens) {
      if (subjects.has(wholes[0] ?? words[0] ?? FIELD_END)) spellings.add(text);
    }
  }
  return [...spellings].filter((word) => OFFERED_WORD.test(word));
}
