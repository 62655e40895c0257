import type { Command } from "commander";
import { lookAgain } from "@/lib/intake/archive/due";
import { archiveProgress } from "@/lib/intake/archive/manage";
import { describeArchives } from "@/lib/intake/archive/read-due";
import { readManualsAgain } from "@/lib/intake/manuals/due";
import { describeManuals, type ManualsReport } from "@/lib/intake/manuals/read-due";
import { listSources } from "@/lib/intake/sources/inspect";
import { runArchive, runManuals } from "@/lib/operations/jobs/run";
import type { Caller } from "@/lib/people/permissions";
import { settings } from "@/lib/platform/settings";
import { withDatabase } from "../database";
import { orExit, progress, report, warn } from "../output";

const REDRAW_MS = 300;

export function addArchiveCommand(program: Command): void {
  program
    .command("archive [slug...]")
    .description("read blogs' back catalogues and pages, and manuals, until none is due")
    .option("--all", "look at every source again, due or not")
    .action((slugs: string[], { all }: { all?: boolean }) =>
      withDatabase((caller) => readArchives(caller, slugs, all)),
    );
}

/** A site that asks Cairn to wait is part of an ordinary run, so it is reported without failing the command. */
async function readArchives(caller: Caller, slugs: string[], all?: boolean): Promise<void> {
  if (settings().CAIRN_ARCHIVE === "off") warn("CAIRN_ARCHIVE is off, so no page is read.");
  const ids = slugs.length > 0 ? await idsOf(caller, slugs) : undefined;
  if (all) await lookAgain(caller.now, ids);
  if (all && !ids) await readManualsAgain(caller.now);

  const draw = progress("Reading address");
  const redraw = (): void =>
    void archiveProgress(ids).then(
      ({ done, total }) => draw(done, total),
      () => {},
    );
  const drawing = process.stderr.isTTY ? setInterval(redraw, REDRAW_MS) : undefined;
  const onWait = (source: string, why: string): void => warn(`${source}: ${why} Waiting…`);
  const run = await runArchive(caller.now, { ids, toTheEnd: true, onWait }).finally(() =>
    clearInterval(drawing),
  );
  const manuals = ids ? undefined : await readManuals();
  report({ ...run, manuals }, [describeArchives(run), ...(manuals?.due ? [describeManuals(manuals)] : [])]);
  for (const { manual, message } of manuals?.failures ?? []) warn(`${manual}: ${message}`);
  for (const { source, message, resumeAt } of run.unfinished) {
    warn(
      `${source}: ${message ?? "It asks for long pauses."} Cairn goes on after ${resumeAt.toISOString()}.`,
    );
  }
}

function readManuals(): Promise<ManualsReport> {
  return runManuals(new Date(), { toTheEnd: true, onProgress: progress("Reading manuals' pages:") });
}

async function idsOf(caller: Caller, slugs: string[]): Promise<number[]> {
  const sources = orExit(await listSources(caller));
  return slugs.map((wanted) => {
    const source = sources.find(({ slug }) => slug === wanted);
    if (!source) throw new Error(`No source has the slug "${wanted}". See them all with: cairn source list`);
    if (source.status !== "approved")
      throw new Error(`The source "${wanted}" is ${source.status}, so its pages are not read.`);
    return source.id;
  });
}
