import { gte, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content } from "@/db/schema";
import type { Level } from "@/lib/platform/vocabulary";
import { isMustRead, isReviewed, readerLevel, type View } from "@/lib/index/content/item";
import { isWarnedAgainst } from "@/lib/index/content/verdict";
import { startOfEra } from "@/lib/index/taxonomy/era";
import { WITH_SOURCE } from "./conditions";
import type { Place } from "../cursor";
import type { Filters } from "../filters";
import { idsWhere, searching } from "../matching/matching";
import { DATED_FIRST, placesInParts, readPlaces, stretchOf, type Sort, type Stretch } from "./order";

const MAX_NARROWED = 1000;

/**
 * The same condition as a list of ids, where several filters leave only a few posts. The planner takes
 * filters to be independent, and would walk the whole table in order for a page that is not there.
 */
export async function narrow(where: SQL, filters: Filters): Promise<SQL> {
  const { tag, kind, level, django, python, lang } = filters;
  if ([...tag, kind, level, django, python, lang, filters.package].filter(Boolean).length < 2) return where;
  const ids = await searching((tx) => idsWhere({ tx, where }, sql`true`, MAX_NARROWED));
  return ids.length < MAX_NARROWED ? among(content.id, ids) : where;
}

/**
 * The best are must-reads, then what is for the very level asked for rather than for all, then the rest.
 * For a reader who has said which Django they use, what is from before its time follows.
 * What a review warns against comes last.
 */
function partsOf(sort: Sort, { level, using }: Filters, { now, release }: View): SQL[] {
  if (sort !== "best") return sort === "newest" ? DATED_FIRST : [sql`true`];
  const mustRead = sql`(${isReviewed(now)} and ${isMustRead(now)})`;
  const warned = sql`(${isReviewed(now)} and ${isWarnedAgainst(now)})`;
  const others = sql`${mustRead} is not true and ${warned} is not true`;
  // In `coalesce`, or the planner would count the level twice, expect no rows, and sort them all.
  const isFor = (wanted: Level): SQL => sql`${others} and coalesce(${readerLevel(now)} = ${wanted}, false)`;
  const parts = !level || level === "all" ? [others] : [isFor(level), isFor("all")];
  if (!using || !release) return [mustRead, ...parts, warned];
  const isOfEra = sql`(${content.kind} = 'docs' or (not ${content.undated} and ${gte(content.posted, startOfEra(release))}))`;
  const eras = [isOfEra, sql`not ${isOfEra}`];
  return [mustRead, ...eras.flatMap((era) => parts.map((part) => sql`${part} and ${era}`)), warned];
}

/** The next places of a list that has no search words. */
export function listPlaces(where: SQL, wanted: Stretch, filters: Filters, view: View): Promise<Place[]> {
  return placesInParts(partsOf(wanted.sort, filters, view), wanted, (inPart, stretch) =>
    readPlaces(db(), stretchOf(WITH_SOURCE, sql`${where} and ${inPart}`, stretch)),
  );
}
