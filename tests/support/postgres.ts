import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import postgres from "postgres";
import { joinEmbeddedServer } from "@/db/embedded/server";

export function temporaryFolder(prefix = "cairn-test-") {
  return fs.mkdtempSync(path.join(os.tmpdir(), prefix));
}

/** The server in DATABASE_URL, or else a throwaway embedded one. */
export async function startPostgres() {
  if (process.env.DATABASE_URL) return { url: process.env.DATABASE_URL, stop: async () => {} };
  const folder = temporaryFolder();
  const server = await joinEmbeddedServer(folder);
  return {
    url: server.url,
    async stop() {
      await server.release();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** A new, empty database on that server. The server's own database is never touched. */
export async function createDatabase(serverUrl: string) {
  const name = `cairn_test_${crypto.randomUUID().replaceAll("-", "")}`;
  const run = async (statement: string) => {
    const sql = postgres(serverUrl, { max: 1, onnotice: () => {} });
    await sql.unsafe(statement).finally(() => sql.end());
  };
  await run(`create database ${name} encoding 'UTF8' template template0`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return { url: url.href, drop: () => run(`drop database ${name} with (force)`) };
}
