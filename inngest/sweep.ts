import { fetchInterval } from "@/lib/intake/fetching/due";
import { recordingRun } from "@/lib/operations/jobs/record";
import { runJob } from "@/lib/operations/jobs/run";
import { MINUTE } from "@/lib/platform/time";
import { retriedAs, withoutFailing } from "./attempts";
import { inngest } from "./client";
import { wakeJobs } from "./events";
import { handOutSources } from "./fetch";
import { handOutLinks } from "./recheck";

/** Sooner only for an operator who has asked for feeds to be fetched more often than that. */
const SWEEP_MINUTES = fetchInterval() < 10 * MINUTE ? 1 : 10;

/** Finds what time has made due, and whatever an event has missed. When nothing has, it is the only execution. */
export const sweep = inngest.createFunction(
  {
    id: "sweep",
    triggers: [{ cron: `*/${SWEEP_MINUTES} * * * *` }],
    ...retriedAs("fetch"),
  },
  ({ attempt }) =>
    withoutFailing("fetch", attempt, async () => {
      const now = new Date();
      const said = [
        await recordingRun("fetch", now, () => handOutSources(now), String),
        await recordingRun("recheck", now, () => handOutLinks(now), String),
      ];
      // With nothing to do these return at once, and leave word that they are not stalled.
      for (const job of await wakeJobs(now)) await runJob(job, now);
      return said.join(" ");
    }),
);

/** After a person has changed something, so that what follows from it need not wait for the sweep. */
export async function startWaitingWork(now: Date): Promise<void> {
  await handOutSources(now);
  await wakeJobs(now);
}
