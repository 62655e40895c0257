import { eventType } from "inngest";
import { z } from "zod";
import { HAS_WORK, QUEUED_JOBS, type QueuedJob } from "@/lib/operations/jobs/waiting";
import { batches } from "@/lib/platform/batches";
import { inngest } from "./client";

/** Keeps a request under 256 KiB, the smallest payload limit of any plan, at the longest host names. */
const EVENTS_PER_SEND = 500;

const id = z.number().int().positive();

export const sourceDue = eventType("cairn/source.due", { schema: z.object({ id, host: z.string() }) });

export const linksDue = eventType("cairn/links.due", {
  schema: z.object({ ids: z.array(id), host: z.string() }),
});

export const jobDue = (job: QueuedJob) => eventType(`cairn/${job}.due`);

type DueEvent = ReturnType<typeof sourceDue.create | typeof linksDue.create>;

/**
 * Not in a step, since each step is billed. Sending twice is harmless: what is due lives in Postgres,
 * and every function looks there first.
 */
export async function fanOut(events: DueEvent[]): Promise<void> {
  for (const batch of batches(events, EVENTS_PER_SEND)) await inngest.send(batch);
}

/** Starts each queued job that has work, and gives those that have none. */
export async function wakeJobs(now: Date): Promise<QueuedJob[]> {
  const idle: QueuedJob[] = [];
  for (const job of QUEUED_JOBS) {
    if (await HAS_WORK[job](now)) await inngest.send({ name: jobDue(job).name, data: {} });
    else idle.push(job);
  }
  return idle;
}
