import { sql, type SQL } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { content, merit } from "@/db/schema";
import type { Place } from "../cursor";
import type { Filters } from "../filters";
import { checked, type Check } from "../matching/matching";

export type Sort = NonNullable<Filters["sort"]>;

/** What comes before the date in each order. An index serves each. */
const RANKS: Record<Sort, SQL | undefined> = {
  newest: undefined,
  cited: sql`${content.citedBy}`,
  best: merit,
};

export interface Stretch {
  sort: Sort;
  after?: Place;
  count: number;
  check?: Check;
}

/** Selects the next places of an order, from tables that include `content`. */
export function stretchOf(from: SQL, where: SQL, { sort, after, count, check }: Stretch): SQL {
  const rank = RANKS[sort];
  const keys = [...(rank ? [rank] : []), content.posted, content.id];
  const last = after && [...(rank ? [after.rank] : []), new Date(after.posted).toISOString(), after.id];
  // Given only the row, Postgres starts from the newest post and reads its way down to it.
  const follows = last && sql`and ${keys[0]} <= ${last[0]} and ${keys} < ${last}`;
  const rows = sql`
    select ${rank ?? sql`0`} as rank, (extract(epoch from ${content.posted}) * 1000)::float8 as posted, ${content.id}
      ${check && sql`, ${content.reviewedFrom}`}
    from ${from} where ${where} ${follows}
    order by ${sql.join(
      keys.map((key) => sql`${key} desc`),
      sql`, `,
    )}`;
  return sql`${check ? checked(rows, check) : rows} limit ${count}`;
}

export async function readPlaces(from: Queryable, stretch: SQL): Promise<Place[]> {
  const rows = await from.execute<Omit<Place, "part">>(stretch);
  // A stop stands just ahead of the post that was not checked.
  return rows.map(({ rank, posted, id, isStop }) => ({
    part: 0,
    rank,
    posted,
    id: isStop ? id + 1 : id,
    isStop,
  }));
}

/** What has no date is never new, so it follows all that has. */
export const DATED_FIRST = [sql`not ${content.undated}`, sql`${content.undated}`];

/** The next places of a list that comes in parts, each of which is in order by itself. */
export async function placesInParts(
  parts: SQL[],
  { after, count, ...order }: Stretch,
  read: (inPart: SQL, stretch: Stretch) => Promise<Place[]>,
): Promise<Place[]> {
  const places: Place[] = [];
  for (const [part, inPart] of parts.entries()) {
    if (part < (after?.part ?? 0) || places.length === count || places.at(-1)?.isStop) continue;
    const stretch = {
      ...order,
      count: count - places.length,
      after: after?.part === part ? after : undefined,
    };
    places.push(...(await read(inPart, stretch)).map((place) => ({ ...place, part })));
  }
  return places;
}
