import KNOWN_ERRORS from "./known-errors.json" with { type: "json" };
import { parseQuery, type Cause, type Name } from "./query";

const MAX_CAUSES = 2;

/** Words in lower case, each between spaces. A slash counts as one, so that a path is not taken for prose. */
function spaced(text: string): string {
  return ` ${(text.toLowerCase().match(/[a-z\d]+|\//g) ?? []).join(" ")} `;
}

/** One word, such as "index", may mean something else, and two together hardly can. */
function namesOf(label: string): Name[] {
  return label.split(", ").map((name) => {
    const { wants } = parseQuery(name);
    return { wants, certainty: Math.min(1, wants.length / 2) };
  });
}

/**
 * The file has fragments of messages, parted by "|", under the names of what explains them. An ellipsis stands
 * for any words and "$" for the end. Case and most punctuation do not matter.
 */
const KNOWN = Object.entries(KNOWN_ERRORS).map(([label, messages]) => ({
  cause: { label, names: namesOf(label) },
  fragments: messages.split(" | ").map((fragment) => ({
    pieces: fragment.split("…").filter(Boolean).map(spaced),
    isLast: fragment.endsWith("$"),
    goesOn: fragment.endsWith("…"),
    isName: !fragment.includes(" "),
  })),
}));

/** What explains the well-known errors in a text. One name alone, as in a search for it, is no error. */
export function causesOf(typed: string, isError: boolean): Cause[] {
  const text = spaced(typed);
  return KNOWN.filter(({ fragments }) =>
    fragments.some(({ pieces, isLast, goesOn, isName }) => {
      const end = (isError || !isName) && endOf(pieces, text);
      return end && (end === text.length - 1 ? !goesOn : !isLast);
    }),
  )
    .slice(0, MAX_CAUSES)
    .map(({ cause }) => cause);
}

/** Where the last of these pieces ends, if the text has them all in order. */
function endOf(pieces: string[], text: string): number | undefined {
  let end = 0;
  for (const piece of pieces) {
    const start = text.indexOf(piece, end);
    if (start < 0) return undefined;
    end = start + piece.length - 1;
  }
  return end;
}
