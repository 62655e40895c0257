import os from "node:os";
import type { Command } from "commander";
import { reanalyseAll } from "@/lib/index/content/reanalyse";
import { embedWaiting, NOTHING_EMBEDDED, type EmbedTally } from "@/lib/index/meaning/embed";
import { obtainModel } from "@/lib/index/meaning/model/site-model";
import { describeFetch } from "@/lib/intake/fetching/fetch-due";
import { describeTalks } from "@/lib/intake/imports/pyvideo-archive";
import { describeRecheck } from "@/lib/intake/links/recheck-due";
import { listSources } from "@/lib/intake/sources/inspect";
import { describeEmbedding, MODEL_IS_OFF } from "@/lib/operations/jobs/embed";
import { recordingRun } from "@/lib/operations/jobs/record";
import { runFetch, runJob, runRecheck, runTalks } from "@/lib/operations/jobs/run";
import type { Caller } from "@/lib/people/permissions";
import { counted } from "@/lib/platform/plurals";
import { withDatabase } from "../database";
import { showDownload } from "../model";
import { orExit, progress, report, warn } from "../output";

const MAX_MODEL_PROCESSES = 4;

export function addJobCommands(program: Command): void {
  program
    .command("fetch")
    .description("fetch the feeds that are due")
    .option("--all", "fetch every feed, due or not")
    .action(({ all }: { all?: boolean }) => withDatabase((caller) => fetchFeeds(caller, all)));
  program
    .command("recheck")
    .description("check the links that are due")
    .option("--all", "check every link, due or not")
    .action(({ all }: { all?: boolean }) => withDatabase((caller) => recheckLinks(caller, all)));
  program
    .command("reanalyse")
    .alias("reanalyze")
    .description("apply today's analysis to all stored content")
    .action(() => withDatabase(reanalyse));
  program
    .command("embed")
    .description("get the model if need be, and put all stored content through it")
    .action(() => withDatabase(embed));

  const chores = {
    mail: "send the mail that is waiting",
    upkeep: "prune old records, and flag trails that need a look",
  };
  for (const name of ["mail", "upkeep"] as const) {
    program
      .command(name)
      .description(chores[name])
      .action(() =>
        withDatabase(async ({ now }) => {
          const summary = await runJob(name, now);
          report({ summary }, [summary]);
        }),
      );
  }
}

/** A feed that fails is part of an ordinary run, so it is reported without failing the command. */
async function fetchFeeds(caller: Caller, all?: boolean): Promise<void> {
  const run = await runFetch(caller.now, { all, onProgress: progress("Fetching") });
  const talks = await runTalks(caller.now, { all });
  report({ ...run, talks }, [
    describeFetch(run),
    ...(talks.isDue && !talks.error ? [describeTalks(talks)] : []),
  ]);
  if (talks.error) warn(`PyVideo: ${talks.error}`);
  for (const { source, message } of run.failures) warn(`${source}: ${message}`);
  const held = orExit(await listSources(caller, { state: "failing" })).filter(({ holdReason }) => holdReason);
  for (const { title } of held)
    warn(`${title}: on hold, and not fetched until an admin has looked in /admin.`);
}

async function recheckLinks({ now }: Caller, all?: boolean): Promise<void> {
  const run = await runRecheck(now, { all, onProgress: progress("Checking") });
  report(run, [describeRecheck(run)]);
}

async function reanalyse({ now }: Caller): Promise<void> {
  const reanalysed = await reanalyseAll(now, { onProgress: progress("Reanalysing") });
  report({ reanalysed }, [`Reanalysed ${counted(reanalysed, "item")}.`]);
}

async function embed({ now }: Caller): Promise<void> {
  const model = await obtainModel(showDownload());
  if (!model.ok && model.code === "off") return report(NOTHING_EMBEDDED, [MODEL_IS_OFF]);
  const files = orExit(model);
  const show = progress("Embedding titles, passages and sections:");
  const onProgress = ({ headlines, passages, sections }: EmbedTally): void =>
    show(headlines + passages + sections);
  const processes = Math.min(os.availableParallelism(), MAX_MODEL_PROCESSES);
  const tally = await recordingRun(
    "embed",
    now,
    () => embedWaiting(files, { processes, onProgress }),
    describeEmbedding,
  );
  report(tally, [describeEmbedding(tally)]);
}
