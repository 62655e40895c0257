import { sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { ok, type Result } from "@/lib/platform/result";
import { readNextIds } from "./counters";
import { totalOf, type Heading, type OnProgress, type Tally } from "./format";
import { BACKED_UP, type BackedUpTable } from "./tables";
import { writeBackup } from "./write";

const FETCH_ROWS = 200;

/** Writes the database as it stood at one moment, holding up none of its readers or writers. */
export function exportBackup(file: string, now: Date, onProgress?: OnProgress): Promise<Result<Tally>> {
  const tally: Tally = {};

  async function* body(tx: Transaction): AsyncGenerator<string> {
    for (const table of BACKED_UP) {
      const { name, columns } = table;
      const heading: Heading = { table: name, columns, nextIds: await readNextIds(tx, table) };
      yield `${JSON.stringify(heading)}\n`;
      tally[name] = 0;
      for await (const rows of rowsOf(tx, table)) {
        yield `${rows.join("\n")}\n`;
        tally[name] += rows.length;
        onProgress?.(totalOf(tally));
      }
    }
  }

  return db().transaction(
    async (tx) => {
      const written = await writeBackup(file, body(tx), now);
      return written.ok ? ok(tally) : written;
    },
    { isolationLevel: "repeatable read", accessMode: "read only" },
  );
}

/** Each row as a JSON array. Postgres writes it, so no value passes through a JavaScript type. */
async function* rowsOf(
  tx: Transaction,
  { table, columns, key, only }: BackedUpTable,
): AsyncGenerator<string[]> {
  const values = sql.join(
    columns.map((column) => sql`to_json(${sql.identifier(column)})`),
    sql`, `,
  );
  await tx.execute(sql`declare backup no scroll cursor for
    select to_json(array[${values}])::text as line from ${table}
    where ${only ?? sql`true`} order by ${sql.join(key, sql`, `)}`);
  for (;;) {
    const rows = await tx.execute<{ line: string }>(sql.raw(`fetch ${FETCH_ROWS} from backup`));
    if (rows.length === 0) break;
    yield rows.map(({ line }) => line);
  }
  await tx.execute(sql`close backup`);
}
