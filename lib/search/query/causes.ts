import { namesOf } from "./concepts";
import { readField, termsIn } from "@/lib/analysis/text/field";
import { ERRORS } from "./glossary/entries";
import type { Concept } from "./query";

const MAX_CAUSES = 2;

/** Words in lower case, each between spaces. A slash counts as one, so that a path is not taken for prose. */
function spaced(text: string): string {
  return ` ${(text.toLowerCase().match(/[a-z\d]+|\//g) ?? []).join(" ")} `;
}

const KNOWN = ERRORS.map(({ names, lines }) => ({
  cause: { label: names, names: namesOf(names), terms: new Set(termsIn(readField(names))), strength: 1 },
  fragments: lines
    .flatMap((line) => line.split(" | "))
    .map((fragment) => ({
      pieces: fragment.split("…").filter(Boolean).map(spaced),
      isLast: fragment.endsWith("$"),
      goesOn: fragment.endsWith("…"),
      isName: !fragment.includes(" "),
    })),
}));

/** What explains the well-known errors in a text. One name alone, as in a search for it, is no error. */
export function causesOf(typed: string, isError: boolean): Concept[] {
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
