// A backup is gzipped JSON lines: a header, then each table's heading and rows, then a checksum.
// It names tables and columns, never migrations, so a column added since simply takes its default.
import { z } from "zod";

export const SIGNATURE = "django-cairn-backup";

/** Raise it when a migration renames, drops or reinterprets a column, and convert older rows in older.ts. */
export const FORMAT = 2;

/** Only what every format will have, so that a newer one can be told from a damaged one. */
export const header = z.object({
  signature: z.literal(SIGNATURE),
  format: z.int().min(1),
});

export const heading = z.object({
  table: z.string(),
  columns: z.array(z.string()).min(1),
  /** Kept so that a deleted row's id, which may be in someone's link, is never given out again. */
  nextIds: z.record(z.string(), z.int().min(1)),
});

/** The SHA-256 of every line before it, each with its line feed. */
export const footer = z.object({ sha256: z.string() });

export type Heading = z.output<typeof heading>;

export interface Batch {
  heading: Heading;
  rows: Record<string, unknown>[];
}

/** How many rows of each table. */
export type Tally = Record<string, number>;

export type OnProgress = (done: number, total?: number) => void;

export function totalOf(tally: Tally): number {
  return Object.values(tally).reduce((total, rows) => total + rows, 0);
}
