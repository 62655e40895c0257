import { sql, type Placeholder, type Query, type SQL, type SQLWrapper } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import { db, type Queryable } from "./connection";

/** A time in a query: its value, or the place for it in a prepared one. */
export type Moment = Date | Placeholder;

const dialect = new PgDialect({ casing: "snake_case" });

interface Options {
  /**
   * Lets Postgres keep one plan for each connection. Only for reading: a plan that was made for a small
   * table could make a write that is filling it take quadratic time.
   */
  keepPlan?: boolean;
}

/** A query of a fixed shape, which is built once. Building a long one takes longer than running it. */
export function prepared<Values extends object, Row = unknown>(
  build: (value: (name: keyof Values & string) => Placeholder) => SQL,
  { keepPlan }: Options = {},
): (values: Values, from?: Queryable) => Promise<Row[]> {
  // Any name will do: the driver chooses its own.
  const name = keepPlan ? "kept" : undefined;
  let query: Query | undefined;
  return (values, from = db()) => {
    query ??= dialect.sqlToQuery(build(sql.placeholder));
    const sent = Object.entries(values).map(([key, value]): [string, unknown] => [
      key,
      value instanceof Date ? value.toISOString() : value,
    ]);
    return from._.session
      .prepareQuery<{ execute: Row[]; all: never; values: never }>(query, undefined, name, false)
      .execute(Object.fromEntries(sent));
  };
}

/** A select list in which each value has the name of its key. */
export function named(values: Record<string, SQLWrapper>): SQL {
  const each = Object.entries(values).map(([name, value]) => sql`${value} as ${sql.identifier(name)}`);
  return sql.join(each, sql`, `);
}
