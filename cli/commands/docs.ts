import type { Command } from "commander";
import { listManuals, type ListedManual } from "@/lib/intake/manuals/list";
import { approveManual, deleteManual, importManual, whichManual } from "@/lib/intake/manuals/manage";
import type { Caller } from "@/lib/people/permissions";
import { counted } from "@/lib/platform/plurals";
import { parseInput } from "@/lib/reading/typed-input";
import { listFromDatabase, withDatabase } from "../database";
import { filesAt, isWebAddress, userPath } from "../files";
import { orExit, progress, report } from "../output";

interface Options {
  package?: string;
  release?: string;
  base?: string;
}

export function addDocsCommands(program: Command): void {
  const docs = program
    .command("docs")
    .description("add, list and remove the manuals of Django and of packages");
  docs
    .command("add <zip-folder-or-url>")
    .description("store a built manual, or approve the address of one")
    .requiredOption("--package <name>", "its package's name on PyPI, or django")
    .option("--release <X.Y>", "the release that it is for")
    .option("--base <url>", "where the pages of a zip or folder are online")
    .action((target: string, options: Options) =>
      isWebAddress(target) ? approve(target, options) : store(target, options),
    );
  docs
    .command("list")
    .description("list every manual")
    .action(() => listFromDatabase(list));
  docs
    .command("remove [package]")
    .description("remove a manual and its sections")
    .option("--package <name>", "the same as naming the package first")
    .option("--release <X.Y>", "which release, where there are several")
    .action((name: string | undefined, options: Options) =>
      withDatabase((caller) => remove(caller, { ...options, package: name ?? options.package })),
    );
}

/** The fields that scripts may rely on. */
function publicFields(manual: ListedManual): object {
  const { id, release, url, readFrom, state, pages, sections, readAt, nextRead, lastError } = manual;
  return {
    id,
    package: manual.package,
    release,
    url,
    readFrom,
    state,
    pages,
    sections,
    readAt,
    nextRead,
    lastError,
  };
}

async function reportOn(
  caller: Caller,
  id: number,
  describe: (manual: ListedManual) => string,
): Promise<void> {
  const manual = orExit(await listManuals(caller)).find((listed) => listed.id === id);
  if (!manual) throw new Error("The manual has just been removed.");
  report(publicFields(manual), [describe(manual)]);
}

async function store(target: string, options: Options): Promise<void> {
  const show = progress("Reading file");
  let done = 0;
  const files = orExit(await filesAt(userPath(target))).map((file) => ({
    ...file,
    read: () => file.read().finally(() => show(++done)),
  }));
  await withDatabase(async (caller) => {
    const { id } = orExit(await importManual(caller, { ...options, files }));
    await reportOn(
      caller,
      id,
      ({ title, pages, sections, url }) =>
        `Stored the manual of ${title}: ${counted(sections, "section")} on ${counted(pages, "page")}, under ${url}`,
    );
  });
}

function approve(url: string, options: Options): Promise<void> {
  return withDatabase(async (caller) => {
    const { id } = orExit(await approveManual(caller, { ...options, url }));
    await reportOn(
      caller,
      id,
      ({ title }) =>
        `Approved the manual of ${title}. A running site reads it shortly; so does: cairn archive`,
    );
  });
}

async function list(caller: Caller): Promise<void> {
  const manuals = orExit(await listManuals(caller));
  const width = Math.max(0, ...manuals.map(({ title }) => title.length));
  const lines = manuals.flatMap(({ state, title, sections, url, lastError }) => [
    `${state.padEnd(8)} ${title.padEnd(width)}  ${counted(sections, "section").padStart(15)}  ${url}`,
    ...(lastError ? [`         ${lastError}`] : []),
  ]);
  report(
    manuals.map(publicFields),
    lines.length > 0
      ? lines
      : ["No manuals yet. Add one with: cairn docs add <zip, folder or url> --package <name>"],
  );
}

async function remove(caller: Caller, options: Options): Promise<void> {
  const wanted = orExit(parseInput(whichManual, options));
  const ofPackage = orExit(await listManuals(caller)).filter((manual) => manual.package === wanted.package);
  const [only, another] = ofPackage;
  const manual =
    ofPackage.find(({ release }) => release === wanted.release) ??
    (wanted.release || another ? undefined : only);
  if (!only) throw new Error(`There is no manual of ${wanted.package}. See them all with: cairn docs list`);
  if (!manual)
    throw new Error(
      `Choose one with --release. Cairn has: ${ofPackage.map(({ title }) => title).join(", ")}.`,
    );
  orExit(await deleteManual(caller, { id: manual.id }));
  report({ removed: publicFields(manual) }, [`Removed the manual of ${manual.title}.`]);
}
