import { sql, type SQL } from "drizzle-orm";
import type { Term } from "@/lib/analysis/search/terms";

/** As one parameter. Joining numbers is much quicker than the driver's way with arrays. */
export function termList(terms: Term[]): SQL {
  return sql`${`{${terms.join(",")}}`}::text::integer[]`;
}
