import type { View } from "@/lib/index/content/item";
import { ok, type Result } from "@/lib/platform/result";
import { UNKNOWN_CURSOR } from "./cursor";
import { DEFAULT_LIMIT, type Filters } from "./filters";
import { searchManuals } from "./manuals/search-manuals";
import { showSections } from "./manuals/show";
import { withoutQuotes } from "./query/query";
import { readAsked } from "./query/understand";
import { inTurn } from "./turns";
import type { SectionResults } from "./types";

const CURSOR = /^sections-([1-9]\d{0,3})$/;

/** One page of the manuals' sections that seem to answer a query. */
export async function findSections(filters: Partial<Filters>, view: View): Promise<Result<SectionResults>> {
  const { q = "", cursor, limit = DEFAULT_LIMIT } = filters;
  const start = cursor ? Number(CURSOR.exec(cursor)?.[1]) : 0;
  if (Number.isNaN(start)) return UNKNOWN_CURSOR;
  const asked = readAsked(q);
  if (asked.query.wants.length === 0) return ok({ items: [], next: null, unquoted: false });

  return inTurn(async () => {
    const asTyped = await searchManuals(asked, filters, view);
    const unquoted = asked.query.phrases.length > 0 && asTyped.answers.length === 0;
    const { answers, question, nearestRelease } = unquoted
      ? await searchManuals(readAsked(withoutQuotes(q)), filters, view)
      : asTyped;
    const items = await showSections(answers.slice(start, start + limit), question.query, view);
    const next = answers.length > start + limit ? `sections-${start + limit}` : null;
    return ok({ items, next, unquoted, nearestRelease });
  });
}
