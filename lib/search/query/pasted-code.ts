// The search box uses this too, so it imports nothing.

/** Stands for a line break in a search box, which cannot hold one. */
const BREAK = "⏎";
/** Without its line breaks, a shorter text may be a question that quotes some code. */
const LONGEST_QUESTION = 200;

const STATEMENT =
  /^[ \t]{0,40}(?:from [\w.]+ import |import [\w.]+|class \w+[(:]|(?:async )?def \w+\(|@[\w.]+|[\w.[\]"']+ \+?= \S|return\b|(?:if|for|with) .{1,200}:$|[\w.]+\(|["'][\w.]+["'][:,])|\{% ?\w/gm;
const OPENING = /^\s*(?:#|"""|'''|```|<[!a-z]|\{[%#{])/;
/** Where a line began before a search box made its break a space. */
const LOST_BREAK =
  /(?<=\S) (?= |from [\w.]+ import |(?<!\bfrom [\w.]{1,100} )import \w|class \w+[(:]|(?<!async )(?:async )?def \w+\(|@\w|(?<!\b(?:if|for|with|as) )[A-Za-z_][\w.]{0,80} \+?= )/g;

export function asOneLine(code: string): string {
  return code.replace(/\r\n?|\n/g, BREAK);
}

/** Whether its lines are known, rather than guessed. */
export function hasLines(typed: string): boolean {
  return asOneLine(typed.trim()).includes(BREAK);
}

export function withLines(typed: string): string {
  return hasLines(typed) ? asOneLine(typed).replaceAll(BREAK, "\n") : typed.replace(LOST_BREAK, "\n");
}

/** Whether it holds more than one statement or tag. A traceback quotes code, but is an error. */
export function hasCode(typed: string): boolean {
  return (withLines(typed).match(STATEMENT)?.length ?? 0) > 1 && !/File "[^"\n]{1,500}", line \d/.test(typed);
}

/** Whether it is code from its start, with no question around it. */
export function isCode(typed: string): boolean {
  const opensAsCode = OPENING.test(typed) || typed.trimStart().search(STATEMENT) === 0;
  return opensAsCode && (hasLines(typed) || typed.length > LONGEST_QUESTION) && hasCode(typed);
}
