import { readField, spellingOf, termsIn } from "./field";
import { isStopWord } from "./stop-words";
import { sequenceOf, termOf, type Term } from "./terms";
import { pairs, tokensIn } from "./tokens";
import { weigh } from "./weights";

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
  terms: Int32Array;
  /** For each of `terms`, how much the post is about it, from 1 to `FULL_WEIGHT`. */
  weights: Uint8Array;
  /** Its words in order, for phrases. */
  sequence: Uint8Array;
  /** How its strongest terms are spelled, for corrections and completions. */
  words: string[];
}

export const FULL_WEIGHT = 255;

const SUBJECT_WEIGHT = 0.27;
const OFFERED_WEIGHT = 0.19;
const MAX_STRONG_TERMS = 40;
const OFFERED_WORD = /^\p{L}[\p{L}\p{N}._+-]{1,39}$/u;

export function searchDocumentOf(post: Searchable): SearchDocument {
  const fields = {
    title: readField(post.title),
    tags: readField([...post.tags, ...post.topics].join(" ")),
    byline: readField(`${post.author ?? ""} ${post.source}`),
    summary: readField(post.description),
    prose: readField(post.text || post.description),
    code: readField(post.code.join("\n")),
  };
  const titleTerms = termsIn(fields.title).filter((term) => !isStopWord(term));
  // Words that stand together in a title say more than the same words apart.
  const titlePairs = pairs(tokensIn(post.title).map(({ text }) => text)).map(termOf);
  fields.title.names.push(...titlePairs);

  const { terms, weights } = weigh(fields);
  const strong: { term: Term; weight: number }[] = [];
  terms.forEach((term, at) => {
    const weight = weights[at] ?? 0;
    if (weight >= OFFERED_WEIGHT && !isStopWord(term) && !titlePairs.includes(term))
      strong.push({ term, weight });
  });
  const strongest = strong.sort((a, b) => b.weight - a.weight).slice(0, MAX_STRONG_TERMS);
  const inOrder = Object.values(fields);
  return {
    titleTerms,
    subjectTerms: strongest.filter(({ weight }) => weight >= SUBJECT_WEIGHT).map(({ term }) => term),
    terms,
    weights: new Uint8Array(weights.map((weight) => Math.ceil(weight * FULL_WEIGHT))),
    sequence: sequenceOf(...inOrder.map(({ words }) => words)),
    words: [...new Set(strongest.map(({ term }) => spellingOf(term, inOrder) ?? ""))].filter((word) =>
      OFFERED_WORD.test(word),
    ),
  };
}
