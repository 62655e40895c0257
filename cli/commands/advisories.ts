import type { Command } from "commander";
import { describeAdvisories } from "@/lib/intake/advisories/download";
import { describeLoaded, storeAdvisories } from "@/lib/intake/advisories/store";
import { describePackageIndex } from "@/lib/intake/package-index";
import { runAdvisories, runPackageIndex } from "@/lib/operations/jobs/run";
import type { Caller } from "@/lib/people/permissions";
import { settings } from "@/lib/platform/settings";
import { readDump } from "@/lib/reading/advisories/read-dump";
import { withDatabase } from "../database";
import { filesAt, isWebAddress, userPath } from "../files";
import { orExit, progress, report } from "../output";

export function addAdvisoryCommands(program: Command): void {
  program
    .command("advisories [zip-or-folder]")
    .description("load OSV's security advisories from there, or else from CAIRN_ADVISORIES")
    .action((target?: string) => (target ? loadFiles(target) : withDatabase(download)));
  program
    .command("packages")
    .description("ask CAIRN_PACKAGE_INDEX for the newest release of each of Cairn's packages")
    .action(() => withDatabase(askIndex));
}

async function loadFiles(target: string): Promise<void> {
  if (isWebAddress(target))
    throw new Error("Give a zip or a folder here, and an address in CAIRN_ADVISORIES.");
  const files = orExit(await filesAt(userPath(target)));
  const dump = orExit(await readDump(files, { onProgress: progress("Reading") }));
  await withDatabase(async ({ now }) => {
    const loaded = await storeAdvisories(dump, now);
    report(loaded, [describeLoaded(loaded)]);
  });
}

async function download({ now }: Caller): Promise<void> {
  const run = await runAdvisories(now, { all: true, onProgress: progress("Reading") });
  if (!run.ok) throw new Error(describeAdvisories(run));
  report(typeof run.value === "string" ? { unchanged: true } : run.value, [describeAdvisories(run)]);
}

async function askIndex({ now }: Caller): Promise<void> {
  const run = await runPackageIndex(now, { all: true, onProgress: progress("Asking") });
  if (!settings().CAIRN_PACKAGE_INDEX || run.error) throw new Error(describePackageIndex(run));
  report(run, [describePackageIndex(run)]);
}
