import type { Command } from "commander";
import { exportBackup } from "@/lib/operations/backup/export";
import type { Tally } from "@/lib/operations/backup/format";
import { restoreBackup } from "@/lib/operations/backup/restore";
import { verifyBackup } from "@/lib/operations/backup/verify";
import { counted } from "@/lib/platform/plurals";
import { withDatabase } from "../database";
import { userPath } from "../files";
import { orExit, progress, report } from "../output";

export function addBackupCommands(program: Command): void {
  program
    .command("export <file>")
    .description("write a whole backup, even while the site runs")
    .action((file: string) => exportTo(userPath(file)));
  program
    .command("restore <file>")
    .description("bring a backup back into an empty database")
    .action((file: string) => restoreFrom(userPath(file)));
}

function exportTo(file: string): Promise<void> {
  return withDatabase(
    async ({ now }) => {
      const rows = orExit(await exportBackup(file, now, progress("Exporting row")));
      report({ file, rows }, [`Exported ${describe(rows)} to ${file}`]);
    },
    { seed: false, create: false },
  );
}

async function restoreFrom(file: string): Promise<void> {
  const backup = orExit(await verifyBackup(file, progress("Checking row")));
  await withDatabase(
    async ({ now }) => {
      const onProgress = { onRows: progress("Restoring row"), onIndexed: progress("Indexing item") };
      orExit(await restoreBackup(backup, now, onProgress));
      report(backup, [`Restored ${describe(backup.rows)}.`]);
    },
    { seed: false },
  );
}

function describe({ sources = 0, content = 0, reviews = 0, trails = 0, users = 0 }: Tally): string {
  return new Intl.ListFormat("en-GB").format([
    counted(sources, "source"),
    counted(content, "item"),
    counted(reviews, "review"),
    counted(trails, "trail"),
    counted(users, "account"),
  ]);
}
