import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fetchInterval } from "@/lib/intake/fetching/due";
import { recheckInterval } from "@/lib/intake/links/due";
import { log } from "@/lib/platform/log";
import { shortageBehind } from "@/lib/platform/own-fault";
import { HOUR, MINUTE, SECOND } from "@/lib/platform/time";
import { JOB_NAMES, type JobName } from "./names";
import { runJob } from "./run";

const QUICKEST_MS = SECOND / 4;
const RETRY_MS = 5 * SECOND;
const LONGEST_REST_MS = 10 * MINUTE;
const STOP_GRACE_MS = 2 * SECOND;

interface Pace {
  everyMs: number;
  /** Runs may overlap where leases keep them apart, so that one slow host does not delay the next round. */
  atOnce: number;
}

function paces(): Record<JobName, Pace> {
  const within = (intervalMs: number, slowestMs: number): number =>
    Math.max(Math.min(intervalMs / 4, slowestMs), QUICKEST_MS);
  return {
    fetch: { everyMs: within(fetchInterval(), 15 * SECOND), atOnce: 8 },
    recheck: { everyMs: within(recheckInterval(), 5 * MINUTE), atOnce: 1 },
    archive: { everyMs: within(fetchInterval(), 3 * SECOND), atOnce: 1 },
    manuals: { everyMs: 5 * SECOND, atOnce: 1 },
    talks: { everyMs: 15 * SECOND, atOnce: 1 },
    advisories: { everyMs: MINUTE, atOnce: 1 },
    packages: { everyMs: 15 * SECOND, atOnce: 1 },
    mail: { everyMs: 2 * SECOND, atOnce: 1 },
    reanalyse: { everyMs: 15 * SECOND, atOnce: 1 },
    embed: { everyMs: 5 * SECOND, atOnce: 1 },
    upkeep: { everyMs: HOUR, atOnce: 1 },
  };
}

/** The built-in scheduler: a loop for each job, so that none waits for another. */
export function startTimer(): { stop(): Promise<void> } {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const loops = JOB_NAMES.map((name) => repeat(name, paces()[name], controller.signal));
  return {
    async stop() {
      controller.abort();
      // Every job is safe to cut short, so one that lingers is not waited for.
      await Promise.race([Promise.all(loops), sleep(STOP_GRACE_MS, null, { ref: false })]);
    },
  };
}

async function repeat(name: JobName, { everyMs, atOnce }: Pace, signal: AbortSignal): Promise<void> {
  const running = new Set<Promise<unknown>>();
  let failing = false;
  let restMs = 0;

  async function runOnce(): Promise<void> {
    try {
      await runJob(name, new Date(), signal);
      [failing, restMs] = [false, 0];
    } catch (error) {
      // Once per outage, not once per tick.
      if (!failing && !signal.aborted) log.error("job.failed", error, { job: name });
      failing = true;
      // With a full disk, each try would download every due feed again for nothing.
      restMs = shortageBehind(error) ? Math.min(2 * restMs + RETRY_MS, LONGEST_REST_MS) : 0;
    }
  }

  while (!signal.aborted) {
    const run = runOnce().finally(() => running.delete(run));
    running.add(run);
    if (running.size >= atOnce) await Promise.race(running);
    await sleep(failing ? Math.min(everyMs, RETRY_MS) : everyMs, null, { signal }).catch(() => {});
    if (restMs > 0) await sleep(restMs, null, { signal }).catch(() => {});
  }
  await Promise.all(running);
}
