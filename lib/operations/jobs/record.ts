import { db } from "@/db/connection";
import { jobRuns } from "@/db/schema";
import { causeOf, redact } from "@/lib/platform/log";
import { shortageBehind } from "@/lib/platform/own-fault";
import { clockFrom } from "@/lib/platform/time";
import type { JobName, REGISTRATION } from "./names";

type RunName = JobName | typeof REGISTRATION;

/** Runs a job and leaves word of how it went, for the admin page and the health check. */
export async function recordingRun<T>(
  name: RunName,
  now: Date,
  work: () => Promise<T>,
  describe: (outcome: T) => string,
): Promise<T> {
  const finished = clockFrom(now);
  try {
    const outcome = await work();
    await save({ name, startedAt: now, finishedAt: finished(), summary: describe(outcome), error: null });
    return outcome;
  } catch (error) {
    // If this cannot be saved either, the first error is the one worth hearing.
    await recordJobFailure(name, error, finished()).catch(() => {});
    throw error;
  }
}

export function recordJobFailure(name: RunName, error: unknown, now: Date): Promise<void> {
  const cause = [shortageBehind(error), redact(causeOf(error))].filter(Boolean).join(" ");
  return save({ name, startedAt: now, finishedAt: now, summary: null, error: cause });
}

async function save(run: typeof jobRuns.$inferSelect): Promise<void> {
  await db().insert(jobRuns).values(run).onConflictDoUpdate({ target: jobRuns.name, set: run });
}
