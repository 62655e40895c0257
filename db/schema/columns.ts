import { sql } from "drizzle-orm";
import { customType, integer, text, timestamp } from "drizzle-orm/pg-core";

export const id = () => integer().primaryKey().generatedByDefaultAsIdentity();

/** Millisecond precision, so that a value survives the trip through a JavaScript Date. */
export const moment = () => timestamp({ withTimezone: true, precision: 3 });

/** Hashed words: see lib/analysis/text/terms.ts. */
export const termList = () =>
  integer()
    .array()
    .notNull()
    .default(sql`'{}'`);

export const textList = () =>
  text()
    .array()
    .notNull()
    .default(sql`'{}'`);

export const bytes = customType<{ data: Uint8Array }>({ dataType: () => "bytea" });
