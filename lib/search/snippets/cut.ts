import { eitherOf, type Query } from "../query/query";
import { scan } from "@/lib/analysis/text/scan";
import { longNameAt, termOf, type Term } from "@/lib/analysis/text/terms";
import { isUnspaced, pairs } from "@/lib/analysis/text/tokens";
import type { Snippet } from "../types";

/** How far into a text's prose, and its code, to look for a passage. */
export const MAX_READ_CHARS = 30_000;

const LENGTH = 220;
const LEAD = 60;
/** Enough to choose among, however often a text repeats a word. */
const MAX_MARKS = 60;

interface Mark {
  start: number;
  end: number;
  /** Which of the query's wants it answers. */
  want: number;
}

interface Passage {
  text: string;
  marks: Mark[];
  wantsMet: number;
}

/** The passage that shows most of the query, from the first of these texts that has as much. */
export function bestSnippet<Text extends { text: string }>(
  query: Query,
  texts: Text[],
): { snippet: Snippet; from: Text } | undefined {
  let best: { passage: Passage; from: Text } | undefined;
  for (const from of texts) {
    if (!from.text) continue;
    const passage = bestPassage(from.text, marksIn(from.text, query));
    if (passage.wantsMet > (best?.passage.wantsMet ?? 0)) best = { passage, from };
    if (passage.wantsMet === query.wants.length) break;
  }
  return best && { snippet: cut(best.passage), from: best.from };
}

/** The same of a passage that was found by its meaning, and may have none of the query's words. */
export function snippetOfPassage(query: Query, text: string): Snippet {
  const opening = { text, marks: [{ start: 0, end: 0, want: 0 }], wantsMet: 0 };
  return bestSnippet(query, [{ text }])?.snippet ?? cut(opening);
}

function marksIn(text: string, { wants, phrases }: Query): Mark[] {
  const wanted = new Map(wants.flatMap((want, at) => eitherOf(want).map((term) => [term, at])));
  const marks: Mark[] = [];
  const mark = (term: Term, start = 0, end = 0): void => {
    const want = wanted.get(term);
    if (want !== undefined && marks.length < MAX_MARKS) marks.push({ start, end, want });
  };

  const [words, starts, ends]: [Term[], number[], number[]] = [[], [], []];
  const word = (term: Term, start: number, end: number): void => {
    words.push(term);
    starts.push(start);
    ends.push(end);
  };
  scan(text, {
    word,
    token(token, start, end) {
      if (isUnspaced(token.text)) {
        const characters = text.slice(start, end).split("");
        characters.forEach((character, at) => mark(termOf(character), start + at, start + at + 1));
        pairs(characters).forEach((pair, at) => mark(termOf(pair), start + at, start + at + 2));
        return;
      }
      for (const term of [...token.wholes, ...token.parts]) mark(term, start, end);
      for (const term of token.words) word(term, start, end);
    },
  });

  const markRun = (as: Term, at: number, length: number): void => mark(as, starts[at], ends[at + length - 1]);
  for (let at = 0; at < words.length && marks.length < MAX_MARKS; at++) {
    const term = words[at] ?? 0;
    for (const phrase of phrases) {
      const isHere = phrase.words[0] === term && phrase.words.every((one, next) => words[at + next] === one);
      if (isHere) markRun(phrase.terms.find((one) => wanted.has(one)) ?? term, at, phrase.words.length);
    }
    const name = longNameAt(words, at);
    if (name) markRun(name.term, at, name.words.length);
    if (wanted.has(term)) markRun(term, at, 1);
  }
  return marks.sort((a, b) => a.start - b.start);
}

function bestPassage(text: string, marks: Mark[]): Passage {
  let best: Passage = { text, marks: [], wantsMet: 0 };
  for (const { start } of marks) {
    const reach = Math.max(start, LEAD) - LEAD + LENGTH;
    const within = marks.filter((mark) => mark.start >= start && mark.end <= reach);
    const wantsMet = new Set(within.map(({ want }) => want)).size;
    if (wantsMet > best.wantsMet) best = { text, marks: within, wantsMet };
  }
  return best;
}

function cut({ text, marks }: Passage): Snippet {
  const first = marks[0]?.start ?? 0;
  const last = Math.max(...marks.map(({ end }) => end));
  const earliest = Math.max(0, first - LEAD);
  const from = earliest === 0 ? 0 : earliest + text.slice(earliest, first).search(/\s/) + 1;
  const latest = earliest + LENGTH;
  const space = text.slice(last, latest).search(/\s\S*$/);
  const to = latest >= text.length || space < 0 ? latest : last + space;

  const runs: Snippet = [];
  let at = from;
  const add = (end: number, marked: boolean): void => {
    if (end <= at) return;
    const previous = runs.at(-1);
    if (previous?.marked === marked) previous.text += text.slice(at, end);
    else runs.push({ text: text.slice(at, end), marked });
    at = end;
  };
  if (from > 0) runs.push({ text: "…", marked: false });
  for (const { start, end } of marks) {
    add(start, false);
    add(end, true);
  }
  add(to, false);
  if (to < text.length) runs.push({ text: "…", marked: false });
  return runs.map((run) => ({ ...run, text: tidy(run.text) }));
}

/** Without the marks around inline code, line breaks, or half of a character that the cut went through. */
function tidy(text: string): string {
  return text.replace(/[`\p{Cs}]/gu, "").replace(/\s+/g, " ");
}
