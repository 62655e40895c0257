import { sql, type SQL, type SQLWrapper } from "drizzle-orm";

/** Like `inArray`, but with one parameter however long the list is. */
export function among(column: SQLWrapper, values: readonly (string | number)[]): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}

/** A case-insensitive match on a part of the column, with the user's `%` and `_` taken as text. */
export function mentions(column: SQLWrapper, text: string): SQL {
  return sql`${column} ilike ${`%${text.replace(/[\\%_]/g, "\\$&")}%`}`;
}
