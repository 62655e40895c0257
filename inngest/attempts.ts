import type { JobName } from "@/lib/operations/jobs/names";
import { recordJobFailure } from "@/lib/operations/jobs/record";
import { causeOf, log, redact } from "@/lib/platform/log";

export const RETRIES = 2;

/**
 * Lets Inngest retry what throws, but ends the last attempt as a success that says what failed. Its free plan
 * pauses a function whose runs keep failing, which would outlast the outage. Health tells of the failure instead.
 */
export async function withoutFailing<T>(
  job: JobName,
  attempt: number,
  work: () => Promise<T>,
): Promise<T | { failed: string }> {
  try {
    return await work();
  } catch (error) {
    if (attempt < RETRIES) throw error;
    await recordIfPossible(recordJobFailure(job, error, new Date()));
    return { failed: redact(causeOf(error)) };
  }
}

/** The database may be the very thing that failed. */
export function recordIfPossible(recording: Promise<void>): Promise<void> {
  return recording.catch((error) => log.error("inngest.failure_not_recorded", error));
}

/** The options that every function of a job has. Its handler hears of runs that never got an answer. */
export function retriedAs(job: JobName) {
  return {
    retries: RETRIES,
    onFailure: ({ error }: { error: Error }) => recordIfPossible(recordJobFailure(job, error, new Date())),
  } as const;
}
