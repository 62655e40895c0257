import { sql, type SQL } from "drizzle-orm";
import type { Term } from "@/lib/analysis/text/terms";

/**
 * As one parameter. Joining numbers is much quicker than the driver's way with arrays. A cast by way of
 * `text` would have Postgres parse the list again for every row.
 */
export function termList(terms: Term[] | Int32Array): SQL {
  return sql`${`{${terms.join(",")}}`}::integer[]`;
}

/** Where a term is in an ascending list, counting from 1, or null. `width_bucket` is a binary search. */
export function placeIn(list: SQL, term: SQL): SQL {
  return sql`case when ${list}[width_bucket(${term}, ${list})] = ${term} then width_bucket(${term}, ${list}) end`;
}
