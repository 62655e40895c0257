import path from "node:path";
import { sql } from "drizzle-orm";
import { readMigrationFiles, type MigrationMeta } from "drizzle-orm/migrator";
import { packageRoot } from "@/lib/platform/package-root";
import { openPool, type Queryable } from "./connection";
import { takeTurn } from "./locks";

const OLDEST_POSTGRES = 15;

/** Brings the schema up to date. Safe to run from several processes at once. */
export async function migrate(url: string): Promise<void> {
  const database = openPool(url, { connections: 1 });
  const migrations = readMigrationFiles({ migrationsFolder: path.join(packageRoot(), "db", "migrations") });
  try {
    await refuseUnsuitableServer(database);
    if ((await unapplied(database, migrations)).length === 0) return;
    // Not Drizzle's migrator, which would need a lock that outlasts a transaction. A pooler leaks those.
    await database.transaction(async (tx) => {
      await takeTurn(tx, "migrations");
      await createJournal(tx);
      for (const { sql: statements, hash, folderMillis } of await unapplied(tx, migrations)) {
        for (const statement of statements) await tx.execute(sql.raw(statement));
        await tx.execute(
          sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`,
        );
      }
    });
  } finally {
    await database.$client.end({ timeout: 1 });
  }
}

/** Whether Cairn has ever been run on this database. It changes nothing. */
export async function isMigrated(url: string): Promise<boolean> {
  const database = openPool(url, { connections: 1 });
  return (await latestApplied(database).finally(() => database.$client.end({ timeout: 1 }))) > 0;
}

async function unapplied(database: Queryable, migrations: MigrationMeta[]): Promise<MigrationMeta[]> {
  const applied = await latestApplied(database);
  if (migrations.every(({ folderMillis }) => folderMillis < applied)) {
    throw new Error("This database was written by a newer release of Cairn. Upgrade Cairn to open it.");
  }
  return migrations.filter(({ folderMillis }) => folderMillis > applied);
}

async function createJournal(tx: Queryable): Promise<void> {
  const [may] = await tx.execute(sql`select to_regnamespace('drizzle') is not null as has_schema,
    has_database_privilege(current_database(), 'create') as schemas, has_schema_privilege('public', 'create') as tables`);
  if (!(may?.has_schema || may?.schemas) || !may.tables) {
    throw new Error(
      "Its user needs CREATE on the database and on the schema public. Making it the database's owner gives both.",
    );
  }
  if (!may.has_schema) await tx.execute(sql`create schema drizzle`);
  await tx.execute(sql`create table if not exists drizzle.__drizzle_migrations
    (id serial primary key, hash text not null, created_at bigint)`);
}

async function refuseUnsuitableServer(database: Queryable): Promise<void> {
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

async function latestApplied(database: Queryable): Promise<number> {
  const [journal] = await database.execute(sql`select to_regclass('drizzle.__drizzle_migrations') as name`);
  if (!journal?.name) return 0;
  const [latest] = await database.execute(
    sql`select max(created_at) as at from drizzle.__drizzle_migrations`,
  );
  return Number(latest?.at ?? 0);
}
