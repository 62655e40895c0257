import { sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { loadItems, type View } from "@/lib/index/content/item";
import { conditionsOf } from "@/lib/search/lists/conditions";
import { DEFAULT_LIMIT, parseFilters, type Filters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import type { Found, Results } from "@/lib/search/types";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { privileged } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";
import { SHORTLIST_QUERIES, SHORTLISTS, type Candidate, type Shortlist } from "./shortlists";

export interface QueueEntry extends Omit<Candidate, "id"> {
  item: Found;
}

export interface Queue {
  /** Null for a search, which looks through everything. */
  list: Shortlist | null;
  filters: Filters;
  entries: QueueEntry[];
  /** The cursor of the next page. */
  next: string | null;
  /** What the search gave, as readers would get it. */
  results?: Results;
}

/** One page of the desk. `query` is a query string: the public filters, and `list`. */
export const readQueue = privileged(
  "reviewer",
  z.object({ query: z.string().default("") }),
  async ({ query }, { actor, now }): Promise<Result<Queue>> => {
    const params = new URLSearchParams(query);
    const parsed = parseFilters(params);
    if (!parsed.ok) return parsed;
    const [filters, view] = [parsed.value, { now, taxonomy: await readTaxonomy() }];
    if (!filters.q) {
      const list = z.enum(SHORTLISTS).catch("cited").parse(params.get("list"));
      return readShortlist(list, filters, actor.id, view);
    }
    const found = await findContent(filters, view);
    if (!found.ok) return found;
    const { items, next } = found.value;
    return ok({ list: null, filters, entries: items.map((item) => ({ item })), next, results: found.value });
  },
);

async function readShortlist(
  list: Shortlist,
  filters: Filters,
  userId: string | null,
  view: View,
): Promise<Result<Queue>> {
  const { cursor = "0", limit = DEFAULT_LIMIT } = filters;
  if (!/^\d{1,7}$/.test(cursor)) return fail("invalid", "That page is not one of this list’s.");
  const offset = Number(cursor);
  const all = SHORTLIST_QUERIES[list]({ where: conditionsOf(filters, view), filters, userId, now: view.now });
  const rows = await db().execute<Candidate>(sql`${all} limit ${limit + 1} offset ${offset}`);
  const candidates = new Map(rows.slice(0, limit).map(({ id, ...why }) => [id, why]));
  const items = await loadItems([...candidates.keys()], view);
  return ok({
    list,
    filters,
    entries: items.map((item) => ({ item, ...candidates.get(item.id) })),
    next: rows.length > limit ? String(offset + limit) : null,
  });
}

/** The item to offer after this one. A search shows what is reviewed too, but does not offer it. */
export function itemAfter(contentId: number, { list, entries }: Queue): Found | undefined {
  const at = entries.findIndex(({ item }) => item.id === contentId);
  return entries.slice(at + 1).find(({ item }) => list !== null || item.verdict === null)?.item;
}
