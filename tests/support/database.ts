import { sql } from "drizzle-orm";
import { afterAll, beforeAll, beforeEach, inject } from "vitest";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { createDatabase } from "./postgres";

/** Gives a test file its own database, emptied before each test down to the topics and releases. */
export function useDatabase() {
  const database = { url: "", drop: async () => {} };
  beforeAll(async () => {
    Object.assign(database, await createDatabase(inject("postgresUrl")));
    await migrate(database.url);
    connect(database.url);
  });
  beforeEach(async () => {
    const tables = await db().execute(sql`select tablename from pg_tables where schemaname = 'public'`);
    // Deleting a few rows is much quicker than truncating, and replica mode lets it ignore foreign keys.
    const deletes = tables.map(({ tablename }) => `delete from "${tablename}";`).join("");
    await db().execute(sql.raw(`set local session_replication_role = replica; ${deletes}`));
    await seedTaxonomy();
  });
  afterAll(async () => {
    await disconnect();
    await database.drop();
  });
  return database;
}
