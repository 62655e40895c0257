import { and, desc, eq, isNull, notInArray, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, merit, sources } from "@/db/schema";
import { patternOfNames } from "@/lib/analysis/packages/naming";
import type { Package } from "@/lib/analysis/types";
import { isMustRead, loadItems, type Item, type View } from "@/lib/index/content/item";
import { visible } from "@/lib/index/content/visible";
import type { Taxonomy } from "@/lib/index/taxonomy/read";
import { NEWEST, idsLimitedPerSource } from "./limit-per-source";
import { relationsOf, type Relations } from "@/lib/index/taxonomy/package-relations";

const BEST = 6;
const NEWEST_SHOWN = 5;

export interface PackagePage extends Relations {
  known: Package;
  best: Item[];
  /** Without those that are among the best. */
  newest: Item[];
}

/** Purposes by name, each with its retired packages last. */
export function packagesByPurpose({ packages }: Taxonomy): Map<string, Package[]> {
  const isRetired = ({ useInstead }: Package): number => Number(useInstead !== null);
  const ordered = [...packages.values()].sort(
    (a, b) => a.purpose.localeCompare(b.purpose, "en") || isRetired(a) - isRetired(b),
  );
  const groups = new Map<string, Package[]>();
  for (const known of ordered) groups.set(known.purpose, [...(groups.get(known.purpose) ?? []), known]);
  return groups;
}

/** How many visible posts are about each package. Given names, only their counts are whole. */
export async function countByPackage({ now }: View, names?: string[]): Promise<Map<string, number>> {
  const isAboutAny = names
    ? sql`${content.packages} && ${sql.param(names)}::text[]`
    : sql`${content.packages} <> '{}'`;
  const rows = await db()
    .select({ name: sql<string>`unnest(${content.packages})`, count: sql<number>`count(*)::int` })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(visible(now), isAboutAny))
    .groupBy(sql`1`);
  return new Map(rows.map(({ name, count }) => [name, count]));
}

export async function packagePage(known: Package, view: View): Promise<PackagePage> {
  const isAbout = sql`${content.packages} @> array[${known.name}::text]`;
  const wholeName = String.raw`\m${patternOfNames(known)}\M`;
  const order = [
    desc(sql`${isMustRead(view.now)} is true`),
    // Being chiefly about it is worth two citations, and so is its name in the title.
    // Packages change, so four years cost one.
    desc(sql`${merit} + case when ${content.packages}[1] = ${known.name} then 2 else 0 end
      + case when ${content.title} ~* ${wholeName} then 2 else 0 end + extract(year from ${content.posted}) / 4`),
    ...NEWEST,
  ];
  const isNoSequel = sql`((${content.seriesPart} > 1) is not true or ${isMustRead(view.now)})`;
  const best = await idsLimitedPerSource(and(isAbout, isNull(content.news), isNoSequel), order, BEST, view);
  const others = and(isAbout, eq(content.undated, false), notInArray(content.id, best));
  const newest = await idsLimitedPerSource(others, NEWEST, NEWEST_SHOWN, view);
  const items = await loadItems([...best, ...newest], view);
  return {
    known,
    best: items.filter(({ id }) => best.includes(id)),
    newest: items.filter(({ id }) => newest.includes(id)),
    ...relationsOf(known, view.taxonomy),
  };
}
