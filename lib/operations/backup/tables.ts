import { eq, is, type SQL } from "drizzle-orm";
import { getTableConfig, PgTable, type PgColumn } from "drizzle-orm/pg-core";
import { nameInPostgres } from "@/db/records";
import * as schema from "@/db/schema";

const LEFT_OUT_TABLES: PgTable[] = [
  // A restore works these out again.
  schema.searchDocuments,
  schema.searchReviews,
  schema.searchWords,
  schema.indexBacklog,
  // And the embedding job these.
  schema.searchEmbeddings,
  schema.searchPassages,
  schema.searchCells,
  // The archive job starts a new look, and knows the stored posts as read.
  schema.archives,
  schema.archivePages,
  schema.archiveHosts,
  // A manual that was being read is begun again.
  schema.manualCrawls,
  schema.manualQueue,
  // Their daily jobs fetch these again.
  schema.advisories,
  schema.advisoryLoads,
  schema.packageReleases,
  // These belong to one installation, and some would let a backup's reader sign in.
  schema.installation,
  schema.jobRuns,
  schema.rateLimits,
  schema.sessions,
  schema.signInTokens,
];

const LEFT_OUT_COLUMNS: PgColumn[] = [
  schema.sources.leasedUntil,
  schema.sources.leasedBy,
  schema.manualSections.vectors,
];

const ONLY_ROWS = new Map<PgTable, SQL>([[schema.outbox, eq(schema.outbox.secret, false)]]);

export interface BackedUpTable {
  table: PgTable;
  name: string;
  /** By their names in Postgres, as are `counters`. */
  columns: string[];
  /** The columns that number new rows. */
  counters: string[];
  key: PgColumn[];
  only: SQL | undefined;
}

/** Every table of the schema that is not left out above, each after those that it refers to. */
export const BACKED_UP: BackedUpTable[] = parentsFirst(
  Object.values<unknown>(schema).filter((value) => is(value, PgTable)),
)
  .filter((table) => !LEFT_OUT_TABLES.includes(table))
  .map(describe);

function parentsFirst(tables: PgTable[]): PgTable[] {
  const ordered = new Set<PgTable>();
  const add = (table: PgTable): void => {
    const parents = getTableConfig(table).foreignKeys.map((key) => key.reference().foreignTable);
    parents.filter((parent) => parent !== table).forEach(add);
    ordered.add(table);
  };
  tables.forEach(add);
  return [...ordered];
}

function describe(table: PgTable): BackedUpTable {
  const { name, columns, primaryKeys } = getTableConfig(table);
  const kept = columns.filter((column) => !column.generated && !LEFT_OUT_COLUMNS.includes(column));
  return {
    table,
    name,
    columns: kept.map(nameInPostgres),
    counters: kept.filter((column) => column.generatedIdentity).map(nameInPostgres),
    key: primaryKeys[0]?.columns ?? columns.filter((column) => column.primary),
    only: ONLY_ROWS.get(table),
  };
}
