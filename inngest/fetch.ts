import { RetryAfterError } from "inngest";
import { dueSources, type DueSource } from "@/lib/intake/fetching/due";
import { fetchSource, recordAbandonedFetch } from "@/lib/intake/fetching/fetch-source";
import { mayPass } from "@/lib/intake/fetching/request";
import { REQUESTS_PER_HOST } from "@/lib/platform/http/host-queue";
import { log } from "@/lib/platform/log";
import { counted } from "@/lib/platform/plurals";
import { HOUR } from "@/lib/platform/time";
import { recordIfPossible, RETRIES, withoutFailing } from "./attempts";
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
    retries: RETRIES,
    concurrency: [{ key: "event.data.host", limit: REQUESTS_PER_HOST }],
    singleton: { key: "event.data.id", mode: "skip" },
    onFailure: ({ event, error }) => {
      const { id } = event.data.event.data as DueSource;
      return recordIfPossible(recordAbandonedFetch(id, error.message, new Date()));
    },
  },
  ({ event, attempt }) => withoutFailing("fetch", attempt, () => fetchOnce(event.data.id, attempt)),
);

async function fetchOnce(id: number, attempt: number): Promise<object> {
  // After a failed attempt the source is no longer due.
  const result = await fetchSource(id, new Date(), { onlyIfDue: attempt === 0 });
  // New posts are read and embedded, and a hold is mailed.
  if (result.ok ? result.value.added + result.value.updated > 0 : result.code === "held")
    await wakeJobs(new Date());
  if (result.ok) return result.value;
  const { code, message, retryAfterMs = 0 } = result;
  if (code === "skipped") return { skipped: message };
  log.error("fetch.feed_failed", message, { source: id });
  // The source has the failure on record, and its own time for the next try.
  if (attempt >= RETRIES || !mayPass(result) || retryAfterMs > LONGEST_RETRY_AFTER_MS)
    return { failed: message };
  throw retryAfterMs > 0 ? new RetryAfterError(message, retryAfterMs) : new Error(message);
}
