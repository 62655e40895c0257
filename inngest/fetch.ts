import { NonRetriableError, RetryAfterError } from "inngest";
import { dueSources, type DueSource } from "@/lib/intake/fetching/due";
import { fetchSource, recordAbandonedFetch } from "@/lib/intake/fetching/fetch-source";
import { mayPass, type FetchFailure } from "@/lib/intake/fetching/request";
import { REQUESTS_PER_HOST } from "@/lib/platform/http/host-queue";
import { log } from "@/lib/platform/log";
import { counted } from "@/lib/platform/plurals";
import { HOUR } from "@/lib/platform/time";
import { inngest } from "./client";
import { fanOut, sourceDue, wakeJobs } from "./events";

/** A longer wait is left to the source's own schedule. */
const LONGEST_RETRY_AFTER_MS = HOUR;

export async function handOutSources(now: Date): Promise<string> {
  const due = await dueSources(now);
  await fanOut(due.map((source) => sourceDue.create(source)));
  return `Handed ${counted(due.length, "feed")} to Inngest.`;
}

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
  async ({ event, attempt }) => {
    // After a failed attempt the source is no longer due.
    const result = await fetchSource(event.data.id, new Date(), { onlyIfDue: attempt === 0 });
    // New posts are read and embedded, and a hold is mailed.
    if (result.ok ? result.value.added + result.value.updated > 0 : result.code === "held")
      await wakeJobs(new Date());
    if (result.ok) return result.value;
    if (result.code === "skipped") return { skipped: result.message };
    log.error("fetch.feed_failed", result.message, { source: event.data.id });
    throw errorFor(result);
  },
);

function errorFor(failure: FetchFailure): Error {
  const { message, retryAfterMs = 0 } = failure;
  if (!mayPass(failure) || retryAfterMs > LONGEST_RETRY_AFTER_MS) return new NonRetriableError(message);
  return retryAfterMs > 0 ? new RetryAfterError(message, retryAfterMs) : new Error(message);
}
