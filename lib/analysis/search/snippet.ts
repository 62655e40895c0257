import { eitherOf, type Query } from "./query";
import { isStopWord } from "./stop-words";
import { longNameAt, termOf, type Term } from "./terms";
import { isUnspaced, pairs, spellingsWithPlaces, tokenOf } from "./tokens";

type Snippet = { text: string; marked: boolean }[];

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
export function snippetOf(query: Query, texts: string[]): Snippet | undefined {
  let best: Passage | undefined;
  for (const text of texts) {
    const passage = bestPassage(text, marksIn(text, query));
    if (passage.wantsMet > (best?.wantsMet ?? 0)) best = passage;
    if (passage.wantsMet === query.wants.length) break;
  }
  return best && cut(best);
}

function marksIn(text: string, { wants, phrases }: Query): Mark[] {
  const wanted = new Map(wants.flatMap((want, at) => eitherOf(want).map((term) => [term, at])));
  const places = spellingsWithPlaces(text);
  const words: Term[] = [];
  const owners: typeof places = [];
  const marks: Mark[] = [];
  const mark = (term: Term, start: number, end: number): void => {
    const want = wanted.get(term);
    if (want !== undefined && marks.length < MAX_MARKS) marks.push({ start, end, want });
  };
  const markWords = (term: Term, first: number, count: number): void => {
    const [from, to] = [owners[first], owners[first + count - 1]];
    if (from && to) mark(term, from.start, to.start + to.spelling.length);
  };

  for (const place of places) {
    const { spelling, start } = place;
    const token = tokenOf(spelling);
    if (isUnspaced(spelling)) {
      const characters = spelling.split("");
      characters.forEach((character, at) => mark(termOf(character), start + at, start + at + 1));
      pairs(characters).forEach((pair, at) => mark(termOf(pair), start + at, start + at + 2));
      continue;
    }
    for (const term of token.wholes) mark(term, start, start + spelling.length);
    for (const term of token.parts) mark(term, start, start + spelling.length);
    for (const word of token.words) {
      words.push(word);
      owners.push(place);
    }
  }
  words.forEach((word, at) => {
    const phrase = phrases.find(
      (one) => one.words[0] === word && one.words.every((w, n) => words[at + n] === w),
    );
    const name = longNameAt(words, at);
    if (phrase) markWords(phrase.terms.find((term) => !isStopWord(term)) ?? word, at, phrase.words.length);
    if (name) markWords(name.term, at, name.words.length);
    markWords(word, at, 1);
  });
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
