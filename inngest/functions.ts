import type { InngestFunction } from "inngest";
import { runJob } from "@/lib/operations/jobs/run";
import { HAS_WORK, QUEUED_JOBS, type QueuedJob } from "@/lib/operations/jobs/waiting";
import { retriedAs, withoutFailing } from "./attempts";
import { inngest } from "./client";
import { jobDue, wakeJobs } from "./events";
import { fetchOneSource } from "./fetch";
import { checkHostLinks } from "./recheck";
import { sweep } from "./sweep";

/** About an hour's work. The next sweep takes up what is left. */
const MAX_STEPS = 80;

/** Runs a job in short steps, for as long as it has work. */
function inSteps(job: QueuedJob): InngestFunction.Like {
  return inngest.createFunction(
    {
      id: job,
      triggers: [jobDue(job)],
      singleton: { mode: "skip" },
      ...retriedAs(job),
    },
    async ({ step, attempt }) => {
      for (let round = 1; ; round++) {
        const done = await step.run(`${job}-${round}`, () =>
          withoutFailing(job, attempt, () => runOnce(job)),
        );
        if ("failed" in done) return done;
        if (!done.more || round === MAX_STEPS) return done.summary;
      }
    },
  );
}

async function runOnce(job: QueuedJob): Promise<{ summary: string; more: boolean }> {
  const summary = await runJob(job, new Date());
  const more = await HAS_WORK[job](new Date());
  // One job's results are another's work: an archive's posts are embedded.
  if (!more) await wakeJobs(new Date());
  return { summary, more };
}

const upkeep = inngest.createFunction(
  { id: "upkeep", triggers: [{ cron: "17 * * * *" }], concurrency: [{ limit: 1 }], ...retriedAs("upkeep") },
  ({ attempt }) => withoutFailing("upkeep", attempt, () => runJob("upkeep", new Date())),
);

export const functions = [sweep, fetchOneSource, checkHostLinks, ...QUEUED_JOBS.map(inSteps), upkeep];
