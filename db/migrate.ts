import path from "node:path";
import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import { packageRoot } from "@/lib/platform/package-root";
import { openPool, type Database } from "./connection";

const OLDEST_POSTGRES = 15;

/** Brings the schema up to date. Safe to run from several processes at once. */
export async function migrate(url: string): Promise<void> {
  // One connection, so that the lock covers everything and ends with it.
  const database = openPool(url, { connections: 1 });
  const config = { migrationsFolder: path.join(packageRoot(), "db", "migrations") };
  try {
    await database.execute(sql`select pg_advisory_lock(hashtext('cairn:migrate'))`);
    await refuseUnsuitableServer(database);
    const known = Math.max(...readMigrationFiles(config).map((migration) => migration.folderMillis));
    const applied = await latestApplied(database);
    if (applied > known) {
      throw new Error("This database was written by a newer release of Cairn. Upgrade Cairn to open it.");
    }
    if (applied < known) await applyMigrations(database, config);
  } finally {
    await database.$client.end({ timeout: 1 });
  }
}

async function refuseUnsuitableServer(database: Database): Promise<void> {
  const [server] = await database.execute<{ major: number; encoding: string }>(
    sql`select current_setting('server_version_num')::int / 10000 as major,
               current_setting('server_encoding') as encoding`,
  );
  if (server && server.major < OLDEST_POSTGRES) {
    throw new Error(`Cairn needs Postgres ${OLDEST_POSTGRES} or newer, and this server is ${server.major}.`);
  }
  if (server && server.encoding !== "UTF8") {
    throw new Error(`Cairn needs a database in UTF8, and this one is in ${server.encoding}.`);
  }
}

async function latestApplied(database: Database): Promise<number> {
  const [journal] = await database.execute(sql`select to_regclass('drizzle.__drizzle_migrations') as name`);
  if (!journal?.name) return 0;
  const [latest] = await database.execute(
    sql`select max(created_at) as at from drizzle.__drizzle_migrations`,
  );
  return Number(latest?.at ?? 0);
}
