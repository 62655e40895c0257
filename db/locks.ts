import { isNull, lte, or, sql, type Column, type SQL } from "drizzle-orm";
import { later, SECOND } from "@/lib/platform/time";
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

const LEASE_MS = 30 * SECOND;

export function leaseEnd(now: Date): Date {
  return later(now, LEASE_MS);
}

/** Renews a lease until the function that it returns is called. */
export function keepLease(renew: () => Promise<unknown>): () => void {
  const timer = setInterval(() => void renew().catch(() => {}), LEASE_MS / 3).unref();
  return () => clearInterval(timer);
}

/**
 * A lease ends with the database connection that took it, so a killed process leaves none behind. Behind a pooler
 * that connection lives on, so a lease is also short. One that ends early costs a repeated request, and nothing else.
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
