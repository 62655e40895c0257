import type { InngestFunction } from "inngest";
import { recordJobFailure } from "@/lib/operations/jobs/record";
import { runJob } from "@/lib/operations/jobs/run";
import { HAS_WORK, QUEUED_JOBS, type QueuedJob } from "@/lib/operations/jobs/waiting";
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
      retries: 2,
      singleton: { mode: "skip" },
      onFailure: ({ error }) => recordJobFailure(job, error, new Date()),
    },
    async ({ step }) => {
      for (let round = 1; ; round++) {
        const { summary, more } = await step.run(`${job}-${round}`, async () => {
          const summary = await runJob(job, new Date());
          const more = await HAS_WORK[job](new Date());
          // One job's results are another's work: an archive's posts are embedded.
          if (!more) await wakeJobs(new Date());
          return { summary, more };
        });
        if (!more || round === MAX_STEPS) return summary;
      }
    },
  );
}

const upkeep = inngest.createFunction(
  {
    id: "upkeep",
    triggers: [{ cron: "17 * * * *" }],
    retries: 2,
    concurrency: [{ limit: 1 }],
    onFailure: ({ error }) => recordJobFailure("upkeep", error, new Date()),
  },
  () => runJob("upkeep", new Date()),
);

export const functions = [sweep, fetchOneSource, checkHostLinks, ...QUEUED_JOBS.map(inSteps), upkeep];
