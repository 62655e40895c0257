import { eq, min } from "drizzle-orm";
import { db } from "@/db/connection";
import { jobRuns, sources } from "@/db/schema";
import { fetchInterval } from "@/lib/intake/fetching/due";
import { settings } from "@/lib/platform/settings";
import { DAY, HOUR, MINUTE } from "@/lib/platform/time";
import { JOB_NAMES, REGISTRATION, type JobName } from "./names";

const LABELS: Record<JobName, string> = {
  fetch: "Fetch feeds",
  recheck: "Check links",
  archive: "Read archives",
  manuals: "Read manuals",
  talks: "Read PyVideo",
  advisories: "Load advisories",
  packages: "Ask the package index",
  mail: "Send mail",
  reanalyse: "Refresh analysis",
  embed: "Embed for search",
  upkeep: "Upkeep",
};

export interface JobStatus {
  name: JobName;
  label: string;
  lastRun: Date | null;
  summary: string | null;
  error: string | null;
  stalled: boolean;
}

/** Long enough for any scheduler, cron included. */
function longestSilences(): Record<JobName, number> {
  const { scheduler, SMTP_URL } = settings();
  // An operator who runs the jobs from cron need not run them all.
  const housekeeping = scheduler === "off" ? Infinity : 3 * HOUR;
  return {
    fetch: Math.max(3 * fetchInterval(), 30 * MINUTE),
    recheck: 2 * DAY,
    mail: SMTP_URL ? HOUR : Infinity,
    archive: housekeeping,
    manuals: housekeeping,
    talks: housekeeping,
    advisories: housekeeping,
    packages: housekeeping,
    reanalyse: housekeeping,
    embed: housekeeping,
    upkeep: housekeeping,
  };
}

export async function jobStatuses(now: Date): Promise<JobStatus[]> {
  const runs = await db().select().from(jobRuns);
  const [first] = await db()
    .select({ createdAt: min(sources.createdAt) })
    .from(sources);
  const limits = longestSilences();
  return JOB_NAMES.map((name) => {
    const {
      finishedAt: lastRun = null,
      summary = null,
      error = null,
    } = runs.find((run) => run.name === name) ?? {};
    // A job that has never run has been silent for as long as there has been work for it.
    const silentFor = now.getTime() - (lastRun ?? first?.createdAt ?? now).getTime();
    return { name, label: LABELS[name], lastRun, summary, error, stalled: silentFor > limits[name] };
  });
}

export async function registrationError(): Promise<string | null> {
  if (settings().scheduler !== "inngest") return null;
  const [run] = await db().select().from(jobRuns).where(eq(jobRuns.name, REGISTRATION));
  return run?.error ?? null;
}
