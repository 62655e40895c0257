import { isNull, lte, or, sql, type Column, type SQL } from "drizzle-orm";
import { db, type Transaction } from "./connection";

/** Runs a transaction that takes turns with every other of the same name, in any process. */
export function exclusively<T>(name: string, work: (tx: Transaction) => Promise<T>): Promise<T> {
  return db().transaction(async (tx) => {
    await takeTurn(tx, name);
    return work(tx);
  });
}

/** The same, for a transaction that has begun. The turn lasts until it ends. */
export async function takeTurn(tx: Transaction, name: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`cairn:${name}`}))`);
}

/**
 * A lease names the database connection that took it and ends with that connection, so a killed
 * process leaves none behind. One that ends early costs a repeated request, and nothing else.
 */
export function leaseIsFree(
  { leasedUntil, leasedBy }: Record<"leasedUntil" | "leasedBy", Column>,
  now: Date,
): SQL | undefined {
  return or(
    isNull(leasedUntil),
    lte(leasedUntil, now),
    sql`not exists (select from pg_stat_get_activity(${leasedBy}))`,
  );
}
