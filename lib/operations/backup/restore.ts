import { sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { insertRecords } from "@/db/records";
import { installation, reviews, searchWords } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { reindexAll } from "@/lib/index/content/reindex";
import { indexReviews } from "@/lib/index/terms/store";
import { completePackages } from "@/lib/index/taxonomy/seed";
import { fail, ok, type Result } from "@/lib/platform/result";
import { STARTER_SEEDED } from "../starter/seed";
import { setNextIds } from "./counters";
import { tablesInUse } from "./emptiness";
import { totalOf, type OnProgress } from "./format";
import { inTodaysFormat } from "./older";
import { readBackup } from "./read";
import { BACKED_UP } from "./tables";
import { tableFor, type VerifiedBackup } from "./verify";

interface Progress {
  onRows?: OnProgress;
  onIndexed?: OnProgress;
}

/** Replaces an empty database's starter data with a backup, in one transaction. */
export function restoreBackup(backup: VerifiedBackup, now: Date, progress: Progress = {}): Promise<Result> {
  const tables = sql.join(
    BACKED_UP.map(({ table }) => table),
    sql`, `,
  );
  return writingContent(async (tx) => {
    // A running site may go on reading, but must not write between the check and the commit.
    await tx.execute(sql`lock table ${tables} in exclusive mode`);
    const inUse = await tablesInUse(tx);
    if (inUse.length > 0) return notEmpty(inUse);

    for (const { table } of BACKED_UP.toReversed()) await tx.delete(table);
    await tx.delete(searchWords);
    await load(tx, backup, progress.onRows);
    // The analysis below needs them whole.
    await completePackages(tx);
    // Without statistics, each batch below might read whole tables.
    await tx.execute(sql`analyze ${tables}`);
    await rebuildSearch(tx, now, (done) => progress.onIndexed?.(done, backup.rows.content));
    // What the backup lacks of the starter data, it lacks by choice.
    await tx
      .insert(installation)
      .values({ key: STARTER_SEEDED, value: now.toISOString() })
      .onConflictDoNothing();
    return ok();
  });
}

function notEmpty(tables: string[]): Result {
  return fail(
    "not_empty",
    `This database is not empty: people have added to or changed ${tables.join(", ")}. ` +
      "Restore into a new CAIRN_DATA_DIR, or a new database in DATABASE_URL.",
  );
}

async function load(tx: Transaction, backup: VerifiedBackup, onProgress?: OnProgress): Promise<void> {
  let done = 0;
  let writing: Promise<unknown> | undefined;
  for await (const batch of readBackup(backup.file)) {
    const { heading, rows } = inTodaysFormat(batch);
    const target = tableFor(heading);
    const inserting = rows.length > 0 && insertRecords(target.table, rows);
    await writing;
    // Postgres stores this batch while the next is read. Until it is awaited, a failure is not unhandled.
    writing = Promise.all([inserting && tx.execute(inserting), setNextIds(tx, target, heading.nextIds)]);
    writing.catch(() => {});
    done += rows.length;
    onProgress?.(done, totalOf(backup.rows));
  }
  await writing;
}

async function rebuildSearch(tx: Transaction, now: Date, onProgress: OnProgress): Promise<void> {
  await reindexAll(tx, now, onProgress);
  for (const { id } of await tx.selectDistinct({ id: reviews.contentId }).from(reviews)) {
    await indexReviews(tx, id);
  }
}
