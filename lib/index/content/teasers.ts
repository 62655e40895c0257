import type { Queryable } from "@/db/connection";
import { among } from "@/db/operators";
import { contentTexts, type Content } from "@/db/schema";
import { codeOf, textOf } from "@/lib/reading/sections";
import { letters } from "@/lib/reading/text/sentences";
import type { Body } from "@/lib/reading/types";
import type { Arrival, Match } from "./match";

const LONGEST_TEASER_CHARS = 1000;
/** The share of a page's text at which a feed has all of it. */
const WHOLE = 0.85;
const OPENING_LETTERS = 80;

/** Where a feed has cut its own posts down to teasers, the whole texts that it, or their pages, gave before. */
export async function wholeTexts(
  tx: Queryable,
  sourceId: number,
  matches: Map<Arrival, Match>,
): Promise<Map<Arrival, Body>> {
  const shrunk = [...matches].filter(
    ([arrival, { row }]) => row.sourceId === sourceId && hasShrunk(arrival, row),
  );
  if (shrunk.length === 0) return new Map();
  const { contentId, sections, links } = contentTexts;
  const ids = shrunk.map(([, { row }]) => row.id);
  const stored = await tx
    .select({ contentId, sections, links })
    .from(contentTexts)
    .where(among(contentId, ids));
  return new Map(
    shrunk.flatMap(([arrival, { row }]) => {
      const body = stored.find((texts) => texts.contentId === row.id);
      // Words that the post never had are a rewrite, however short.
      const opening = letters(textOf(arrival.entry.body.sections)).slice(0, OPENING_LETTERS);
      return body && (hasPageText(row) || letters(row.description + textOf(body.sections)).includes(opening))
        ? [[arrival, body]]
        : [];
    }),
  );
}

export function hasPageText({ suppliedBy, textFromPage, hiddenReason }: Content): boolean {
  return textFromPage || (suppliedBy === "archive" && hiddenReason === null);
}

function hasShrunk({ entry, textLength, fingerprint }: Arrival, row: Content): boolean {
  if (hasPageText(row)) return textLength < row.textLength * WHOLE && fingerprint !== row.fingerprint;
  const isBrief = textLength <= LONGEST_TEASER_CHARS && codeOf(entry.body.sections).length === 0;
  return isBrief && textLength * 2 < row.textLength && fingerprint !== row.fingerprint;
}
