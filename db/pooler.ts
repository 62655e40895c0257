import { sql } from "drizzle-orm";
import { causeOf } from "@/lib/platform/log";
import { markedAsPooled, readDatabaseAddress } from "./address";
import { openPool } from "./connection";

/** No server's default, so that reading it back shows that it arrived. */
const PROBE_TIMEOUT_MS = 10_007;

/** The address to connect with: as given, or marked as a pooler's where one turns out to be in the way. */
export async function allowingForPooler(address: string): Promise<string> {
  const { pooled, url } = readDatabaseAddress(address);
  const setsOwnTimeout = /[?&]statement_timeout=/.test(url);
  if (!pooled && (setsOwnTimeout || (await passesStartupParameters(address)))) return address;
  const marked = markedAsPooled(address);
  await setRoleDefaults(marked);
  return marked;
}

/** PgBouncer refuses them or, told to ignore them, drops them. */
async function passesStartupParameters(address: string): Promise<boolean> {
  const database = openPool(address, { connections: 1, statementTimeoutMs: PROBE_TIMEOUT_MS });
  try {
    const [row] = await database.execute(sql`select current_setting('statement_timeout') as timeout`);
    return row?.timeout === `${PROBE_TIMEOUT_MS}ms`;
  } catch (error) {
    if (/unsupported startup parameter/i.test(causeOf(error))) return false;
    throw error;
  } finally {
    await database.$client.end({ timeout: 1 });
  }
}

/**
 * Defaults of our own role in our own database are the one way past a pooler. A pooler may lose a request
 * to cancel a query. The driver then hangs up, which Postgres notices only if it is told to check.
 */
async function setRoleDefaults(address: string): Promise<void> {
  const database = openPool(address, { connections: 1, statementTimeoutMs: PROBE_TIMEOUT_MS });
  await database
    .execute(
      sql`do $$ begin
      if current_setting('jit') = 'on' then
        execute format('alter role current_user in database %I set jit = off', current_database());
      end if;
      if current_setting('client_connection_check_interval') = '0' and version() ilike '%linux%' then
        execute format('alter role current_user in database %I set client_connection_check_interval = 1000', current_database());
      end if;
    end $$`,
    )
    // Cairn is only slower without it, and another instance may be doing the same just now.
    .catch(() => {})
    .finally(() => database.$client.end({ timeout: 1 }));
}
