import type { Field } from "@/lib/analysis/text/field";
import type { Term } from "@/lib/analysis/text/terms";
import { TermCounts } from "./term-counts";

const LABELS = ["title", "tags", "topics", "byline", "summary"] as const;
export type Fields = Record<(typeof LABELS)[number] | "prose" | "code", Field>;

/** The most that each field adds to a term's weight, out of 1. */
const SHARE = { title: 0.45, tags: 0.06, topics: 0.08, byline: 0.3, summary: 0.08, body: 0.45 };
const PART_OF_A_WORD = 0.5;
const CODE_MENTION = 0.5;
/** Beside the one that it has as prose. */
const HEADING_MENTIONS = 2;
/** BM25's k1 and b, and the lengths in words that they treat as ordinary. */
const SATURATION = 2.5;
const LENGTH_PENALTY = 0.6;
const USUAL_BODY_LENGTH = 600;
const USUAL_TITLE_LENGTH = 6;

/** A post's terms in ascending order, and how much it is about each, from 0 to 1. */
export function weigh(fields: Fields, inHeadings: Term[]): { terms: Int32Array; weights: number[] } {
  const length = fields.prose.words.length + fields.code.words.length * CODE_MENTION;
  const half = SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * length) / USUAL_BODY_LENGTH);
  const brevity = Math.min(
    1,
    (USUAL_TITLE_LENGTH * 3) / (USUAL_TITLE_LENGTH * 2 + fields.title.words.length),
  );
  const mentions = new TermCounts(sizeOf(...Object.values(fields)));
  count(mentions, fields.prose, 1);
  count(mentions, fields.code, CODE_MENTION);
  for (const term of inHeadings) mentions.add(term, HEADING_MENTIONS);
  const inLabels = new TermCounts(sizeOf(...LABELS.map((label) => fields[label])));
  for (const label of LABELS) {
    const share = SHARE[label] * (label === "title" ? brevity : 1);
    const counts = new TermCounts(sizeOf(fields[label]));
    count(counts, fields[label], 1);
    for (const term of counts.sorted()) {
      inLabels.add(term, share * Math.min(1, counts.sumOf(term)));
      mentions.add(term, 0);
    }
  }
  const terms = mentions.sorted();
  const weights: number[] = [];
  for (const term of terms) {
    const times = mentions.sumOf(term);
    weights.push(Math.min(1, inLabels.sumOf(term) + (SHARE.body * times) / (times + half)));
  }
  return { terms, weights };
}

function sizeOf(...fields: Field[]): number {
  return fields.reduce(
    (size, { words, names, parts }) => size + words.length + names.length + parts.length,
    0,
  );
}

function count(counts: TermCounts, { words, names, parts }: Field, worth: number): void {
  for (const term of words) counts.add(term, worth);
  for (const term of names) counts.add(term, worth);
  for (const term of parts) counts.add(term, worth * PART_OF_A_WORD);
}
