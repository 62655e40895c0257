import { readField, spellingOf, termsIn } from "@/lib/analysis/text/field";
import { isStopWord } from "@/lib/analysis/text/stop-words";
import { sequenceOf, termOf, type Term } from "@/lib/analysis/text/terms";
import { pairs, tokensIn } from "@/lib/analysis/text/tokens";
import type { Post } from "@/lib/analysis/types";
import { weigh } from "./weights";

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

export function searchDocumentOf(post: Post, topics: string[], byline: string): SearchDocument {
  const { title, tags, summary, prose, code } = post.fields;
  const titleTerms = termsIn(title).filter((term) => !isStopWord(term));
  // Words that stand together in a title say more than the same words apart.
  const titlePairs = pairs(tokensIn(post.title).map(({ text }) => text)).map(termOf);
  const fields = {
    title: { ...title, names: [...title.names, ...titlePairs] },
    tags,
    topics: readField(topics.join(" ")),
    byline: readField(byline),
    summary,
    prose,
    code,
  };

  const { terms, weights } = weigh(fields, headingTerms(post));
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

/** The words of the prose that stand in a heading. */
function headingTerms({ sections, fields: { prose } }: Post): Term[] {
  const terms: Term[] = [];
  let [start, at] = [0, 0];
  for (const section of sections) {
    const end = start + section.heading.length;
    for (let place; (place = prose.wordStarts[at]) !== undefined && place < end; at++)
      if (place >= start) terms.push(prose.words[at] ?? 0);
    start = end + Math.sign(section.heading.length) + section.prose.length + Math.sign(section.prose.length);
  }
  return terms;
}
