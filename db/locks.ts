import { sql } from "drizzle-orm";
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
