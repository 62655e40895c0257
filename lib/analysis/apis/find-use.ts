import { shorten } from "../evidence";
import { matchesOf } from "../patterns";
import { readArguments } from "./calls";
import type { PostCode, Snippet } from "./post-code";
import { ownName, type Signature } from "./signature";

const MIGRATION = /\bmigrations\.[A-Z]|\b(?:Schema|Data)Migration\b/;
/** Reading arguments costs far more than matching, so a post gets a budget of calls for each API. */
const MOST_CALLS = 100;

interface Detector {
  pattern: RegExp;
  /** The line that shows the first use in a snippet that `counts`, or null. */
  findUse(postCode: PostCode, counts?: (snippet: Snippet) => boolean): string | null;
  /** Where each use starts in the code of its snippet. */
  findUses(postCode: PostCode): number[];
}

/** Gives the rows, in order, whose words a post's code has. Only those can be in use. */
export function indexBySignature<Row extends { signature: Signature }>(
  rows: Row[],
): (postCode: PostCode) => (Row & { detector: Detector })[] {
  const detecting = rows.map((row) => ({ ...row, detector: createDetector(row.signature) }));
  const rowsOf = new Map<string, number[]>();
  rows.forEach(({ signature }, row) => {
    for (const word of signature.words) rowsOf.set(word, [...(rowsOf.get(word) ?? []), row]);
  });
  return ({ identifiers }) => {
    const found = new Set<number>();
    for (const word of identifiers) rowsOf.get(word)?.forEach((row) => found.add(row));
    return [...found].sort((a, b) => a - b).map((row) => detecting[row]!);
  };
}

function createDetector(signature: Signature): Detector {
  const pattern = signature.pattern ?? new RegExp(String.raw`\b(?:${signature.words.join("|")})\b`);
  const unless = signature.unless ?? (signature.pattern ? undefined : ownName(signature.words));
  const everyMatch = new RegExp(pattern, `${pattern.flags}g`);

  function* uses(
    postCode: PostCode,
    mostCalls: number,
    counts?: (snippet: Snippet) => boolean,
  ): Generator<{ snippet: Snippet; index: number }, void> {
    if (!pattern.test(postCode.code)) return;
    if (signature.needs?.test(postCode.code) === false || unless?.test(postCode.code)) return;
    let calls = 0;
    for (const snippet of postCode.snippets) {
      if (signature.blocksOnly && snippet.paragraph !== null) continue;
      if (signature.validInMigrations && MIGRATION.test(snippet.code)) continue;
      for (const { 0: text, index } of matchesOf(everyMatch, snippet.code)) {
        if (counts?.(snippet) === false) break;
        if (signature.call) {
          if (++calls > mostCalls) return;
          const args = readArguments(snippet.code, index + text.length);
          if (!args || !signature.call(args)) continue;
        }
        yield { snippet, index };
      }
    }
  }

  return {
    pattern,
    findUse(postCode, counts) {
      const [first] = uses(postCode, MOST_CALLS, counts);
      return first ? sourceLine(first.snippet, first.index) : null;
    },
    findUses: (postCode) => [...uses(postCode, Infinity)].map(({ index }) => index),
  };
}

function sourceLine({ source, code }: Snippet, at: number): string {
  const line = code.slice(0, at).split("\n").length - 1;
  return shorten(source.split("\n")[line] ?? "");
}
