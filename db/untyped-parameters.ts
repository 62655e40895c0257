import { makePgArray } from "drizzle-orm/pg-core";
import type postgres from "postgres";

/** A pool or a transaction. */
interface Client extends Pick<postgres.Sql, "typed" | "unsafe"> {
  begin: (work: (tx: Client) => unknown) => Promise<unknown>;
}

/** The oids of two of Postgres's types. It reads an `unknown` as it does a quoted literal. */
const UNKNOWN = 705;
const BYTEA = 17;

/**
 * Unless every parameter has a type, the driver asks Postgres for them and waits before it sends a
 * query. Drizzle gives none, so this does, which halves the round trips.
 */
export function withUntypedParameters<Sql extends Client>(client: Sql): Sql {
  const typed = (value: unknown): postgres.Parameter<unknown> =>
    value instanceof Uint8Array
      ? client.typed(value, BYTEA)
      : client.typed(Array.isArray(value) ? makePgArray(value) : value, UNKNOWN);
  const { unsafe, begin } = client;
  return Object.assign(client, {
    unsafe: (query: string, values: unknown[] = [], options?: postgres.UnsafeQueryOptions) =>
      unsafe(query, values.map(typed), options),
    begin: (work: (tx: Client) => unknown) => begin((tx) => work(withUntypedParameters(tx))),
  });
}
