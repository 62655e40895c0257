import { getTableColumns, sql, type SQL } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";

/** An escaped backslash, or half of a character, which Postgres refuses. */
const ESCAPE = /\\(?:\\|ud[89a-f]..)/g;

/**
 * Inserts rows that all have the same keys, sent as one JSON value. For wide rows this takes a
 * fraction of the time that building and parsing a parameter for each cell does.
 */
export function insertRecords<Table extends PgTable>(table: Table, rows: Table["$inferInsert"][]): SQL {
  const keys = Object.keys(rows[0] ?? {}) as (keyof (typeof rows)[number] & string)[];
  const known: Record<string, PgColumn | undefined> = getTableColumns(table);
  const names = keys.map((key) => [known[key] ? nameInPostgres(known[key]) : key, key] as const);
  const columns = sql.raw(names.map(([name]) => `"${name}"`).join());
  const records = rows.map((row) => Object.fromEntries(names.map(([name, key]) => [name, row[key]])));
  const json = JSON.stringify(records).replace(ESCAPE, (escape) => (escape === "\\\\" ? escape : "\ufffd"));
  return sql`insert into ${table} (${columns})
    select ${columns} from json_populate_recordset(null::${table}, ${json}::text::json)`;
}

export function nameInPostgres(column: PgColumn): string {
  return column.keyAsName ? toSnakeCase(column.name) : column.name;
}
