import { apisUsedIn } from "@/lib/analysis/apis/file-uses";
import { withLines } from "./pasted-code";
import { isRealTerm } from "./real-terms";

const MOST_APIS = 3;
const MOST_NAMES = 5;
/** A name of several words, or a template tag. */
const NAME = /\b(?:[A-Za-z]{1,40}_\w+|[A-Z][a-z]{1,40}[A-Z]\w*)|(?<=\{% ?)(?!end)\w+/g;

/** What to search for in place of code: its removed APIs, or else the names that are not its author's own. */
export function wordsOfCode(typed: string): string {
  const code = withLines(typed);
  const removed = apisUsedIn(code).removed.slice(0, MOST_APIS);
  if (removed.length > 0) return removed.flatMap(({ api }) => api.match(/\w[\w.-]*/g) ?? []).join(" ");
  return [...new Set(code.match(NAME))].filter(isRealTerm).slice(0, MOST_NAMES).join(" ");
}
