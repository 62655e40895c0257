// A post's code is judged by the words around it. A file is taken as it stands, and every use counts.
import { ADDED_APIS } from "../facts/added-apis";
import { REMOVED_APIS } from "../facts/removed-apis";
import { indexBySignature } from "./find-use";
import { readPostCode, type PostCode } from "./post-code";

/** A string that stands alone, as a docstring does, and what a template comments out. */
const REMARK =
  /([(,=[]\s{0,80}|\w[ \t]{1,4})?("""|''')[^]*?(?:\2|$)|\{% ?comment\b[^]*?(?:\{% ?endcomment|$)/g;
/** Imports are spelled out in full by then. */
const DJANGO_PATH =
  /(?<![\w."'])(django\.(?:\w{1,60}\.){0,8}(\w{1,60}))(?: as (\w+))?(?=[ \t]{0,80}(?:,|$))/gm;
const NAME = /(?<![\w.])\w+(?=(\.|\()?)/g;

const removedNamedIn = indexBySignature(
  REMOVED_APIS.map(({ signature, ...row }) => ({
    ...row,
    signature: { ...signature, pattern: signature.inFiles ?? signature.pattern },
  })),
);
const addedNamedIn = indexBySignature(ADDED_APIS);

/** The removed and the newer APIs that Python or template code uses, each with its lines. */
export function apisUsedIn(source: string) {
  const written = readPostCode({ code: [withoutRemarks(source)], text: "" });
  const spellings = [written, readPostCode({ code: [withFullNames(written.code)], text: "" })];
  return { removed: usesOf(removedNamedIn, spellings), added: usesOf(addedNamedIn, spellings) };
}

/** Lines stay where they are. */
function withoutRemarks(source: string): string {
  return source.replace(REMARK, (text, takesValue) => (takesValue ? text : text.replace(/.+/g, "")));
}

/** After `from django.utils import http`, `http.urlquote` is `django.utils.http.urlquote`. */
function withFullNames(code: string): string {
  const paths = new Map<string, string>();
  for (const [, path = "", name = "", alias] of code.matchAll(DJANGO_PATH)) paths.set(alias ?? name, path);
  return code.replace(NAME, (name, next?: string) => {
    const path = paths.get(name);
    // A call through an alias, such as `_("Title")`, needs no change of its own.
    return path && (next === "." || (next && path.endsWith(`.${name}`))) ? path : name;
  });
}

function usesOf<Row extends { api: string; detector: { findUses(code: PostCode): number[] } }>(
  namedIn: (code: PostCode) => Row[],
  spellings: PostCode[],
): (Row & { lines: number[] })[] {
  const uses = new Map<string, Row & { lines: number[] }>();
  for (const spelling of spellings) {
    for (const row of namedIn(spelling)) {
      const found = linesAt(row.detector.findUses(spelling), spelling.code);
      const lines = [...new Set([...(uses.get(row.api)?.lines ?? []), ...found])].sort((a, b) => a - b);
      if (lines.length > 0) uses.set(row.api, { ...row, lines });
    }
  }
  return [...uses.values()];
}

/** The line of each place, which must be in order. */
function linesAt(places: number[], code: string): number[] {
  let [line, end] = [1, code.indexOf("\n")];
  return places.map((place) => {
    for (; end !== -1 && end < place; end = code.indexOf("\n", end + 1)) line++;
    return line;
  });
}
