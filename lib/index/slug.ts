import { like } from "drizzle-orm";
import type { AnyPgColumn } from "drizzle-orm/pg-core";
import type { Queryable } from "@/db/connection";
import { plainSpelling } from "@/lib/reading/names";

const MAX_SLUG = 60;

export function slugify(title: string): string {
  return asciiSlug(plainSpelling(title));
}

/** It drops a letter such as Ł. Reviewers' former addresses were made so, and still have to be found. */
export function asciiSlug(title: string): string {
  const plain = title.normalize("NFKD").replace(/[\p{M}'’]/gu, "");
  const words = plain.toLowerCase().replace(/[^a-z\d]+/g, "-");
  return words.slice(0, MAX_SLUG).replace(/^-|-$/g, "");
}

/** The `firstFree` slug that the column does not hold. */
export async function freeSlug(tx: Queryable, column: AnyPgColumn, wanted: string): Promise<string> {
  const rows = await tx
    .select({ slug: column })
    .from(column.table)
    .where(like(column, `${wanted}%`));
  return firstFree(wanted, new Set(rows.map(({ slug }) => slug)));
}

/** `wanted`, or else the first of `wanted-2`, `wanted-3`... that is not taken. */
export function firstFree(wanted: string, taken: { has(slug: string): boolean }): string {
  let slug = wanted;
  for (let suffix = 2; taken.has(slug); suffix++) slug = `${wanted}-${suffix}`;
  return slug;
}
