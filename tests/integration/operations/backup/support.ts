import fs from "node:fs";
import path from "node:path";
import { sql } from "drizzle-orm";
import { afterAll, inject, onTestFinished } from "vitest";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { restoreBackup } from "@/lib/operations/backup/restore";
import { verifyBackup } from "@/lib/operations/backup/verify";
import { NOW } from "@/tests/support/factories";
import { createDatabase, temporaryFolder } from "@/tests/support/postgres";

export function useFolder() {
  const folder = temporaryFolder();
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  return (name: string = crypto.randomUUID()) => path.join(folder, name);
}

/** Moves to a new database for the rest of the test. */
export async function moveToNewDatabase(from: { url: string }) {
  const target = await createDatabase(inject("postgresUrl"));
  await migrate(target.url);
  await disconnect();
  connect(target.url);
  onTestFinished(async () => {
    await disconnect();
    connect(from.url);
    await target.drop();
  });
}

export async function restore(file: string) {
  const backup = await verifyBackup(file);
  return backup.ok ? restoreBackup(backup.value, NOW) : backup;
}

/** Every row of every table, as Postgres itself lists them, and the state of every sequence. */
export async function snapshot(except: string[] = []) {
  const tables: Record<string, string[]> = {};
  const names = await db().execute<{ name: string }>(
    sql`select tablename as name from pg_tables where schemaname = 'public'`,
  );
  for (const { name } of names.filter(({ name }) => !except.includes(name))) {
    const rows = await db().execute(sql`select to_jsonb(t)::text as row from ${sql.identifier(name)} t`);
    tables[name] = rows.map(({ row }) => String(row)).sort();
  }
  const sequences = await db().execute<{ name: string }>(
    sql`select sequencename as name from pg_sequences where schemaname = 'public'`,
  );
  const nextIds: Record<string, unknown> = {};
  for (const { name } of sequences) {
    const [row] = await db().execute(
      sql`select last_value + is_called::int as id from ${sql.identifier(name)}`,
    );
    nextIds[name] = row!.id;
  }
  return { tables, nextIds };
}
