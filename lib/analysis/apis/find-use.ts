import { shorten } from "../evidence";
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
}

/** Gives the rows, in order, whose words a post's code has. Only those can be in use. */
export function indexBySignature<Row extends { signature: Signature }>(
  rows: Row[],
): (postCode: PostCode) => (Row & { detector: Detector })[] {
  const detecting = rows.map((row) => ({ ...row, detector: createDetector(row.signature) }));
  const signWords = new Set(rows.flatMap(({ signature }) => signature.words));
  return ({ identifiers }) => {
    const found = [...identifiers].filter((word) => signWords.has(word));
    return found.length === 0
      ? []
      : detecting.filter(({ signature }) => signature.words.some((word) => found.includes(word)));
  };
}

function createDetector(signature: Signature): Detector {
  const pattern = signature.pattern ?? new RegExp(String.raw`\b(?:${signature.words.join("|")})\b`);
  const unless = signature.unless ?? (signature.pattern ? undefined : ownName(signature.words));
  const everyMatch = new RegExp(pattern, `${pattern.flags}g`);

  function findUse(postCode: PostCode, counts?: (snippet: Snippet) => boolean): string | null {
    if (!pattern.test(postCode.code)) return null;
    if (signature.needs?.test(postCode.code) === false || unless?.test(postCode.code)) return null;
    let calls = 0;
    for (const snippet of postCode.snippets) {
      if (signature.blocksOnly && snippet.paragraph !== null) continue;
      if (signature.validInMigrations && MIGRATION.test(snippet.code)) continue;
      for (const { 0: text, index } of snippet.code.matchAll(everyMatch)) {
        if (counts?.(snippet) === false) break;
        if (!signature.call) return sourceLine(snippet, index);
        if (++calls > MOST_CALLS) return null;
        const args = readArguments(snippet.code, index + text.length);
        if (args && signature.call(args)) return sourceLine(snippet, index);
      }
    }
    return null;
  }

  return { pattern, findUse };
}

function sourceLine({ source, code }: Snippet, at: number): string {
  const line = code.slice(0, at).split("\n").length - 1;
  return shorten(source.split("\n")[line] ?? "");
}
