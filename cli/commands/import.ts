import path from "node:path";
import type { Command } from "commander";
import { importFeed, importOpml } from "@/lib/intake/imports/feed";
import { importEvent } from "@/lib/intake/imports/pyvideo";
import type { Caller } from "@/lib/people/permissions";
import { causeOf } from "@/lib/platform/log";
import { looksLikeOpml } from "@/lib/reading/read-opml";
import { withDatabase } from "../database";
import { isWebAddress, namesIn, readLimited, userPath } from "../files";
import { importablesAt, type Importable } from "../import-plan";
import { orExit, progress, report, warn } from "../output";

interface Imported {
  added: number;
  updated?: number;
  unchanged: number;
  skipped: string[];
  warnings?: string[];
}

export function addImportCommand(program: Command): void {
  program
    .command("import <file-or-folder...>")
    .description("store a saved feed, an OPML list, a folder of feeds or PyVideo's data, as approved")
    .option("--base <url>", "the address that a saved feed came from")
    .action(importAll);
}

async function importAll(targets: string[], { base }: { base?: string }): Promise<void> {
  const address = targets.find(isWebAddress);
  if (address)
    throw new Error(`import reads saved files. For a feed on the web, run: cairn source add ${address}`);
  const plan = (await Promise.all(targets.map(userPath).map(importablesAt))).flat();
  if (base && plan.length > 1)
    throw new Error("--base is the address of one feed, so import one file with it.");

  await withDatabase(async (caller) => {
    const showProgress = progress("Importing");
    const imports: (Imported & { name: string })[] = [];
    const failures: { name: string; message: string }[] = [];
    for (const [index, item] of plan.entries()) {
      showProgress(index + 1, plan.length);
      const name = path.basename(item.path);
      await importOne(caller, item, base).then(
        (imported) => imports.push({ name, ...imported }),
        (error) => failures.push({ name, message: causeOf(error) }),
      );
    }

    const total = totalOf(imports);
    const lines = imports.flatMap((imported) => describe(imported.name, imported));
    if (imports.length > 1) lines.push(...describe("In all", { ...total, skipped: [] }));
    if (imports.length > 0) report({ ...total, imports, failures }, lines);
    for (const { name, warnings = [] } of imports) for (const line of warnings) warn(`${name}: ${line}`);
    for (const { name, message } of failures) warn(`${name}: ${message}`);
    if (failures.length > 0) process.exitCode = 1;
  });
}

async function importOne(caller: Caller, item: Importable, base?: string): Promise<Imported> {
  if (item.type === "event") return orExit(await importEvent(caller, await readEventFolder(item.path)));
  const bytes = await readLimited(item.path);
  if (looksLikeOpml({ bytes })) return orExit(await importOpml(caller, { bytes }));
  return orExit(await importFeed(caller, { bytes, base: base ?? item.base }));
}

async function readEventFolder(folder: string): Promise<unknown> {
  const talks = [];
  for (const name of await namesIn(path.join(folder, "videos"))) {
    if (/\.json$/i.test(name))
      talks.push({ name, bytes: await readLimited(path.join(folder, "videos", name)) });
  }
  return {
    name: path.basename(folder),
    category: await readLimited(path.join(folder, "category.json")),
    talks,
  };
}

function totalOf(imports: Imported[]): Omit<Imported, "skipped"> {
  const sum = (count: "added" | "updated" | "unchanged"): number =>
    imports.reduce((total, one) => total + (one[count] ?? 0), 0);
  return { added: sum("added"), updated: sum("updated"), unchanged: sum("unchanged") };
}

function describe(name: string, { added, updated = 0, unchanged, skipped }: Imported): string[] {
  return [
    `${name}: ${added} added, ${updated} updated, ${unchanged} unchanged`,
    ...skipped.map((cause) => `  skipped ${cause}`),
  ];
}
