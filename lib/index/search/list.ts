import { sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content } from "@/db/schema";
import type { Level } from "@/lib/platform/vocabulary";
import { isMustRead, isReviewed, readerLevel } from "../content/item";
import { WITH_SOURCE } from "./conditions";
import type { Place } from "./cursor";
import type { Filters } from "./filters";
import { idsWhere, searching } from "./matching";
import { DATED_FIRST, placesInParts, readPlaces, stretchOf, type Sort, type Stretch } from "./order";

const MAX_NARROWED = 1000;

/**
 * The same condition as a list of ids, where several filters leave only a few posts. The planner takes
 * filters to be independent, and would walk the whole table in order for a page that is not there.
 */
export async function narrow(where: SQL, { tag, kind, level, django, python }: Filters): Promise<SQL> {
  if ([...tag, kind, level, django, python].filter(Boolean).length < 2) return where;
  const ids = await searching((tx) => idsWhere({ tx, where }, sql`true`, MAX_NARROWED));
  return ids.length < MAX_NARROWED ? among(content.id, ids) : where;
}

/** The best are must-reads, then what is for the very level asked for rather than for all, then the rest. */
function partsOf(sort: Sort, level: Level | undefined, now: Date): SQL[] {
  if (sort !== "best") return sort === "newest" ? DATED_FIRST : [sql`true`];
  const mustRead = sql`(${isReviewed(now)} and ${isMustRead(now)})`;
  const others = sql`${mustRead} is not true`;
  if (!level || level === "all") return [mustRead, others];
  // In `coalesce`, or the planner would count the level twice, expect no rows, and sort them all.
  const isFor = (wanted: Level): SQL => sql`${others} and coalesce(${readerLevel(now)} = ${wanted}, false)`;
  return [mustRead, isFor(level), isFor("all")];
}

/** The next places of a list that has no search words. */
export function listPlaces(
  where: SQL,
  wanted: Stretch,
  level: Level | undefined,
  now: Date,
): Promise<Place[]> {
  return placesInParts(partsOf(wanted.sort, level, now), wanted, (inPart, stretch) =>
    readPlaces(db(), stretchOf(WITH_SOURCE, sql`${where} and ${inPart}`, stretch)),
  );
}
