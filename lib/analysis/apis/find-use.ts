import { readArguments } from "@/lib/analysis/apis/calls";
import type { Listing, Snippet } from "@/lib/analysis/apis/listing";
import { ownName, type Sign } from "@/lib/analysis/apis/sign";
import { shorten } from "@/lib/analysis/evidence";

const MIGRATION = /\bmigrations\.[A-Z]|\b(?:Schema|Data)Migration\b/;
/** Reading arguments costs far more than matching, so a post gets a budget of calls for each API. */
const MOST_CALLS = 100;

interface Detector {
  pattern: RegExp;
  /** The line that shows the first use in a snippet that `counts`, or null. */
  findUse(listing: Listing, counts?: (snippet: Snippet) => boolean): string | null;
}

/** Gives the rows, in order, whose words a listing has. Only those can be in use. */
export function indexBySign<Row extends { sign: Sign }>(
  rows: Row[],
): (listing: Listing) => (Row & { detector: Detector })[] {
  const detecting = rows.map((row) => ({ ...row, detector: createDetector(row.sign) }));
  const signWords = new Set(rows.flatMap(({ sign }) => sign.words));
  return ({ identifiers }) => {
    const found = [...identifiers].filter((word) => signWords.has(word));
    return found.length === 0
      ? []
      : detecting.filter(({ sign }) => sign.words.some((word) => found.includes(word)));
  };
}

function createDetector(sign: Sign): Detector {
  const pattern = sign.pattern ?? new RegExp(String.raw`\b(?:${sign.words.join("|")})\b`);
  const unless = sign.unless ?? (sign.pattern ? undefined : ownName(sign.words));
  const everyMatch = new RegExp(pattern, `${pattern.flags}g`);

  function findUse(listing: Listing, counts?: (snippet: Snippet) => boolean): string | null {
    if (!pattern.test(listing.code)) return null;
    if (sign.needs?.test(listing.code) === false || unless?.test(listing.code)) return null;
    let calls = 0;
    for (const snippet of listing.snippets) {
      if (sign.blocksOnly && snippet.paragraph !== null) continue;
      if (sign.validInMigrations && MIGRATION.test(snippet.code)) continue;
      for (const { 0: text, index } of snippet.code.matchAll(everyMatch)) {
        if (counts?.(snippet) === false) break;
        if (!sign.call) return sourceLine(snippet, index);
        if (++calls > MOST_CALLS) return null;
        const args = readArguments(snippet.code, index + text.length);
        if (args && sign.call(args)) return sourceLine(snippet, index);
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
