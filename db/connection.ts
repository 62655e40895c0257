import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { readDatabaseAddress } from "./address";
import { withUntypedParameters } from "./untyped-parameters";

export type Database = PostgresJsDatabase & { $client: postgres.Sql };
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];
export type Queryable = Database | Transaction;

interface PoolOptions {
  /** 0 for no limit. */
  statementTimeoutMs?: number;
  connections?: number;
}

// The server and each of Next.js's bundles have their own copy of this module, but share one pool.
const shared = globalThis as { cairnDatabase?: Database };

export function openPool(
  address: string,
  { statementTimeoutMs = 0, connections = 8 }: PoolOptions = {},
): Database {
  const { url, pooled } = readDatabaseAddress(address);
  // Compiling a query takes longer than any of ours takes to run.
  const tuning = { statement_timeout: statementTimeoutMs, jit: "off" };
  const client = postgres(url, {
    max: connections,
    connect_timeout: 5,
    backoff: 0.2,
    // A request fails rather than queueing for ever behind a database that has stopped answering.
    // Behind a pooler this is the only limit, and the driver cancels what overruns it.
    query_timeout: (statementTimeoutMs * (pooled ? 1 : 2)) / 1000,
    prepare: !pooled,
    onnotice: () => {},
    connection: { application_name: "cairn", TimeZone: "UTC", ...(!pooled && tuning) },
  });
  return drizzle(withUntypedParameters(client), { casing: "snake_case" });
}

/** Takes the place of any pool that is open. */
export function connect(url: string, options?: PoolOptions): void {
  void shared.cairnDatabase?.$client.end({ timeout: 2 });
  shared.cairnDatabase = openPool(url, options);
}

export async function disconnect(): Promise<void> {
  await shared.cairnDatabase?.$client.end({ timeout: 2 });
  shared.cairnDatabase = undefined;
}

export function db(): Database {
  if (!shared.cairnDatabase) throw new Error("No database is connected. Run the site with `cairn start`.");
  return shared.cairnDatabase;
}
