import fs from "node:fs/promises";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { dataDir } from "@/lib/platform/data-dir";
import { DISK_FULL, READ_ONLY } from "@/lib/platform/own-fault";
import { settings } from "@/lib/platform/settings";

/** Postgres takes its log's space 16 MiB at a time. */
const LEAST_FREE_BYTES = 16 * 2 ** 20;

/** Why nothing can be stored. It is asked directly, since a job that meets this cannot record it either. */
export async function storageFault(): Promise<string | undefined> {
  const [server] = await db().execute(sql`select current_setting('transaction_read_only') as read_only`);
  if (server?.read_only === "on") return READ_ONLY;
  if (settings().DATABASE_URL) return undefined;
  const disk = await fs.statfs(`${dataDir()}/postgres`).catch(() => null);
  return disk && disk.bavail * disk.bsize < LEAST_FREE_BYTES ? DISK_FULL : undefined;
}
