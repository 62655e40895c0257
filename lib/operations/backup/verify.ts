import { fail, ok, type Result } from "@/lib/platform/result";
import { totalOf, type Heading, type OnProgress, type Tally } from "./format";
import { inTodaysFormat } from "./older";
import { BadBackup, newer, readBackup } from "./read";
import { BACKED_UP, type BackedUpTable } from "./tables";

export interface VerifiedBackup {
  file: string;
  rows: Tally;
}

/** Reads a backup to its end. It needs no database, so a bad file is refused before one is opened. */
export async function verifyBackup(file: string, onProgress?: OnProgress): Promise<Result<VerifiedBackup>> {
  const rows: Tally = {};
  const headings = new Set<Heading>();
  try {
    for await (const batch of readBackup(file)) {
      headings.add(inTodaysFormat(batch).heading);
      rows[batch.heading.table] = (rows[batch.heading.table] ?? 0) + batch.rows.length;
      onProgress?.(totalOf(rows));
    }
    // Only now that the checksum holds is a strange name a sign of a newer release, and not of damage.
    headings.forEach(tableFor);
  } catch (error) {
    if (error instanceof BadBackup) return fail(error.code, error.message);
    throw error;
  }
  return ok({ file, rows });
}

/** Anything that this release has no place for is refused, rather than silently lost. */
export function tableFor({ table, columns }: Heading): BackedUpTable {
  const known = BACKED_UP.find(({ name }) => name === table);
  if (!known || columns.some((column) => !known.columns.includes(column))) throw newer();
  return known;
}
