import { reanalyseStale } from "@/lib/content/reanalyse";
import { describeFetch, fetchDueSources } from "@/lib/fetching/fetch-due";
import { describeRecheck, recheckDueLinks } from "@/lib/links/recheck-due";
import { deliverMail } from "@/lib/mail/deliver";
import { settings } from "@/lib/platform/settings";
import { counted } from "@/lib/wording";
import type { JobName } from "./names";
import { recordingRun } from "./record";
import { upkeep } from "./upkeep";

export { JOB_NAMES, type JobName } from "./names";

const POSTS_PER_REANALYSIS = 500;

/** Runs a job once, as a scheduler would, and says what it did. */
export async function runJob(name: JobName, now: Date, signal?: AbortSignal): Promise<string> {
  if (name === "fetch") return describeFetch(await fetchDueSources(now, { signal }));
  if (name === "recheck") return describeRecheck(await recheckDueLinks(now, { signal, spread: true }));
  return recordingRun(name, now, () => ({ mail, reanalyse, upkeep })[name](now), String);
}

async function mail(now: Date): Promise<string> {
  if (!settings().SMTP_URL) return "SMTP_URL is not set, so mail stays in the outbox.";
  const { sent, failed } = await deliverMail(now);
  return sent + failed === 0 ? "No mail was due." : `Sent ${counted(sent, "mail")}; ${failed} failed.`;
}

async function reanalyse(now: Date): Promise<string> {
  const done = await reanalyseStale(now, { most: POSTS_PER_REANALYSIS });
  return done === 0 ? "Every post has the current analysis." : `Analysed ${counted(done, "post")} again.`;
}
