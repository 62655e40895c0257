import { sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { isMustRead, isReviewed } from "@/lib/content/item";
import { WITH_SOURCE } from "./conditions";
import type { Place } from "./cursor";
import { readPlaces, stretchOf, type Stretch } from "./order";

/** The next places of a list that has no search words. */
export async function listPlaces(where: SQL, { sort, after, count }: Stretch, now: Date): Promise<Place[]> {
  const mustRead = sql`(${isReviewed(now)} and ${isMustRead(now)})`;
  const parts = sort === "best" ? [mustRead, sql`${mustRead} is not true`] : [sql`true`];
  const places = await Promise.all(
    parts.map((inPart, part) => {
      if (after && part < after.part) return [];
      const stretch = { sort, count, after: after?.part === part ? after : undefined };
      return readPlaces(db(), stretchOf(WITH_SOURCE, sql`${where} and ${inPart}`, stretch), part);
    }),
  );
  return places.flat().slice(0, count);
}
