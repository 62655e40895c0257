import { sql } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { manualPlaces, manuals, manualSections } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";

/** How Django's manual marks a page or a section, for two releases. */
export const NEW_IN = String.raw`^(?:[^\n]*\n)?New in Django (\d+(?:\.\d+)?)`;

/** The pages that Django's earlier manuals lack, each with the release that brought it, as far as they tell. */
export async function readArrivals(from: Queryable, releases: string[]): Promise<Map<string, string>> {
  const inOrder = releases.toSorted(compareVersions);
  const rows = await from.execute<{ path: string; release: string; stated: string | null }>(sql`
    select path, release, substring(prose from ${NEW_IN}) as stated from (
      select distinct on (path) path, release, section_id
      from ${manualPlaces} join ${manuals} on id = manual_id where package = 'django' and path not like 'releases/%'
      order by path, array_position(${sql.param(inOrder)}::text[], release), position) as first
    join ${manualSections} on id = section_id
    where release <> ${inOrder[0] ?? ""} or prose ~ ${NEW_IN}`);
  return new Map(rows.map(({ path, release, stated }) => [path, stated ?? release]));
}
