import { sql, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import type { Heading } from "./format";
import type { BackedUpTable } from "./tables";

async function sequenceOf(tx: Transaction, table: string, column: string): Promise<SQL> {
  const [found] = await tx.execute(sql`select pg_get_serial_sequence(${table}, ${column}) as name`);
  return sql.raw(String(found?.name));
}

export async function readNextIds(
  tx: Transaction,
  { name, counters }: BackedUpTable,
): Promise<Heading["nextIds"]> {
  const nextIds: Heading["nextIds"] = {};
  for (const column of counters) {
    const sequence = await sequenceOf(tx, name, column);
    const [state] = await tx.execute(sql`select last_value + is_called::int as next from ${sequence}`);
    nextIds[column] = Number(state?.next);
  }
  return nextIds;
}

export async function setNextIds(
  tx: Transaction,
  { name, counters }: BackedUpTable,
  nextIds: Heading["nextIds"],
): Promise<void> {
  for (const column of counters.filter((counter) => counter in nextIds)) {
    const sequence = await sequenceOf(tx, name, column);
    // Unlike `setval`, this is undone with the transaction.
    await tx.execute(sql`alter sequence ${sequence} restart with ${sql.raw(String(nextIds[column]))}`);
  }
}
