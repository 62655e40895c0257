import { NonRetriableError, RetryAfterError } from "inngest";
import { dueSources, type DueSource } from "@/lib/intake/fetching/due";
import { fetchSource, recordAbandonedFetch } from "@/lib/intake/fetching/fetch-source";
import { mayPass, type FetchFailure } from "@/lib/intake/fetching/request";
import { recordingRun, recordJobFailure } from "@/lib/operations/jobs/record";
import { REQUESTS_PER_HOST } from "@/lib/platform/http/host-queue";
import { log } from "@/lib/platform/log";
import { counted } from "@/lib/platform/plurals";
import { HOUR } from "@/lib/platform/time";
import { inngest } from "./client";
import { fanOut, sourceDue } from "./events";

/** Keeps the list under the 4 MB that a step may return. The rest are first in the next run. */
const SOURCES_PER_RUN = 10_000;
/** A longer wait is left to the source's own schedule. */
const LONGEST_RETRY_AFTER_MS = HOUR;

export const findDueSources = inngest.createFunction(
  {
    id: "find-due-sources",
    triggers: [{ cron: "*/5 * * * *" }],
    retries: 2,
    onFailure: ({ error }) => recordJobFailure("fetch", error, new Date()),
  },
  async ({ step }) => {
    const due = await step.run("find", () => findSources(new Date()));
    await fanOut(
      step,
      due.map((source) => sourceDue.create(source)),
    );
    return { sources: due.length };
  },
);

export const fetchOneSource = inngest.createFunction(
  {
    id: "fetch-source",
    triggers: [sourceDue],
    retries: 2,
    concurrency: [{ key: "event.data.host", limit: REQUESTS_PER_HOST }],
    singleton: { key: "event.data.id", mode: "skip" },
    onFailure: ({ event, error }) => {
      const { id } = event.data.event.data as DueSource;
      return recordAbandonedFetch(id, error.message, new Date());
    },
  },
  ({ event, step, attempt }) =>
    step.run("fetch", async () => {
      // After a failed attempt the source is no longer due.
      const result = await fetchSource(event.data.id, new Date(), { onlyIfDue: attempt === 0 });
      if (result.ok) return result.value;
      if (result.code === "skipped") return { skipped: result.message };
      log.error("fetch.feed_failed", result.message, { source: event.data.id });
      throw errorFor(result);
    }),
);

function findSources(now: Date): Promise<DueSource[]> {
  const find = async (): Promise<DueSource[]> => (await dueSources(now)).slice(0, SOURCES_PER_RUN);
  return recordingRun("fetch", now, find, (due) => `Handed ${counted(due.length, "feed")} to Inngest.`);
}

function errorFor(failure: FetchFailure): Error {
  const { message, retryAfterMs = 0 } = failure;
  if (!mayPass(failure) || retryAfterMs > LONGEST_RETRY_AFTER_MS) return new NonRetriableError(message);
  return retryAfterMs > 0 ? new RetryAfterError(message, retryAfterMs) : new Error(message);
}
