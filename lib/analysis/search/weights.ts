import type { Field } from "./field";
import type { Term } from "./terms";

const PLACES = ["title", "tags", "byline", "summary", "prose", "code"] as const;
export type Fields = Record<(typeof PLACES)[number], Field>;

/** The most that each field adds to a term's weight, out of 1. */
const SHARE = { title: 0.45, tags: 0.1, byline: 0.3, summary: 0.08, body: 0.45 };
const PART_OF_A_WORD = 0.5;
const CODE_MENTION = 0.5;
/** BM25's k1 and b, and the lengths in words that they treat as ordinary. */
const SATURATION = 2.5;
const LENGTH_PENALTY = 0.6;
const USUAL_BODY_LENGTH = 600;
const USUAL_TITLE_LENGTH = 6;

/** A post's terms in ascending order, and how much it is about each, from 0 to 1. */
export function weigh(fields: Fields): { terms: Term[]; weights: number[] } {
  const length = fields.prose.words.length + fields.code.words.length * CODE_MENTION;
  const half = SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * length) / USUAL_BODY_LENGTH);
  const brevity = Math.min(
    1,
    (USUAL_TITLE_LENGTH * 3) / (USUAL_TITLE_LENGTH * 2 + fields.title.words.length),
  );
  const terms: Term[] = [];
  const weights: number[] = [];
  countByPlace(fields, (term, counts) => {
    const [title, tags, byline, summary] = [counts[0] ?? 0, counts[1] ?? 0, counts[2] ?? 0, counts[3] ?? 0];
    const mentions = (counts[4] ?? 0) + (counts[5] ?? 0) * CODE_MENTION;
    const weight =
      SHARE.title * Math.min(1, title) * brevity +
      SHARE.tags * Math.min(1, tags) +
      SHARE.byline * Math.min(1, byline) +
      SHARE.summary * Math.min(1, summary) +
      (SHARE.body * mentions) / (mentions + half);
    terms.push(term);
    weights.push(Math.min(1, weight));
  });
  return { terms, weights };
}

/** A mention is packed into one number: its term, then its place, then whether it is only a part. */
const KINDS_OF_MENTION = 16;

/** Visits each term with its count in each of `PLACES`. Sorting is several times quicker than a Map. */
function countByPlace(fields: Fields, visit: (term: Term, counts: Float64Array) => void): void {
  const lists = PLACES.flatMap((place, at) => {
    const { words, names, parts } = fields[place];
    return [words, names, parts].map((terms) => ({ terms, kind: at * 2 + Number(terms === parts) }));
  });
  const mentions = new Float64Array(lists.reduce((count, { terms }) => count + terms.length, 0));
  let filled = 0;
  for (const { terms, kind } of lists)
    for (const term of terms) mentions[filled++] = term * KINDS_OF_MENTION + kind;
  mentions.sort();

  const counts = new Float64Array(PLACES.length);
  const termAt = (at: number): Term => Math.floor((mentions[at] ?? Infinity) / KINDS_OF_MENTION);
  for (let at = 0; at < mentions.length; at++) {
    const term = termAt(at);
    const kind = (mentions[at] ?? 0) - term * KINDS_OF_MENTION;
    counts[kind >> 1] = (counts[kind >> 1] ?? 0) + (kind & 1 ? PART_OF_A_WORD : 1);
    if (termAt(at + 1) === term) continue;
    visit(term | 0, counts);
    counts.fill(0);
  }
}
