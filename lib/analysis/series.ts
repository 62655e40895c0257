import type { Analysis } from "./types";
import { splitWords } from "./words";

const SPELLED = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv".split(" ");
const NUMBER = String.raw`\d{1,2}|${[...SPELLED, ...ROMAN].join("|")}`;

const MARKERS = [
  new RegExp(
    // "The hard part: one query" and "the part I like" are not parts of anything.
    String.raw`(?<!\b(?:the|a|best|worst|hard|hardest|favou?rite) )\b(?:part|pt\.?|parte|partie|teil|deel)[ #-]{0,2}(${NUMBER})\b(?!['’]|\.\d)(?: ?(?:of|de|/) ?(?:${NUMBER})\b)?`,
    "i",
  ),
  /[([](\d{1,2}) ?(?:\/|of) ?\d{1,2}[)\]]/,
  /(?<=\D) [-–—] (\d{1,2})$/,
];
const SUBTITLE = /: | [-–—|] /;
/** "Day 12: " or "Challenge 58 - " numbers the post, and differs between the parts of a series. */
const COUNTER = /^[a-z ]{1,30}#?\d{1,3}(?:: | [-–—] )(?=\w)/i;
/** A short heading, such as "Django tips: ", heads too many unrelated titles to name a series. */
const SHORTEST_NAME = 3;
const LONGEST_TITLE = 300;

/** Reads "Part N" from a title. The key is the series' name, without the part's own subtitle. */
export function findSeries(fullTitle: string): Analysis["series"] {
  const title = fullTitle.slice(0, LONGEST_TITLE);
  const marker = MARKERS.map((pattern) => pattern.exec(title)).find(Boolean);
  if (!marker) return null;
  const before = nameOf(title.slice(0, marker.index).replace(COUNTER, ""));
  const key = before || nameOf(title.slice(marker.index + marker[0].length).replace(/^ of /i, ""));
  return key ? { key, part: toNumber((marker[1] ?? "").toLowerCase()) } : null;
}

function nameOf(text: string): string {
  const head = splitWords(text.split(SUBTITLE)[0] ?? "");
  return (head.length >= SHORTEST_NAME ? head : splitWords(text)).join("-");
}

function toNumber(word: string): number {
  return Math.max(SPELLED.indexOf(word), ROMAN.indexOf(word)) + 1 || Number(word);
}
