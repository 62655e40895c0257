import { sql, type Placeholder, type Query, type SQL, type SQLWrapper } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import { db, type Queryable } from "./connection";

/** A time in a query: its value, or the place for it in a prepared one. */
export type Moment = Date | Placeholder;

const dialect = new PgDialect({ casing: "snake_case" });

/**
 * A query of a fixed shape, which is built once and which Postgres may plan once for each connection.
 * Building and planning a long query takes several times as long as running it. Not for a query whose
 * best plan depends on its values.
 */
export function prepared<Values extends object, Row = unknown>(
  build: (value: (name: keyof Values & string) => Placeholder) => SQL,
): (values: Values, from?: Queryable) => Promise<Row[]> {
  let query: Query | undefined;
  return (values, from = db()) => {
    query ??= dialect.sqlToQuery(build(sql.placeholder));
    const sent = Object.entries(values).map(([name, value]) => [
      name,
      value instanceof Date ? value.toISOString() : value,
    ]);
    return from._.session
      .prepareQuery<{ execute: Row[]; all: never; values: never }>(query, undefined, "prepared", false)
      .execute(Object.fromEntries(sent));
  };
}

/** A select list in which each value has the name of its key. */
export function named(values: Record<string, SQLWrapper>): SQL {
  const each = Object.entries(values).map(([name, value]) => sql`${value} as ${sql.identifier(name)}`);
  return sql.join(each, sql`, `);
}
