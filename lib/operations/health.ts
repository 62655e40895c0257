import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { log } from "@/lib/platform/log";
import { settings, type Settings } from "@/lib/platform/settings";
import { findProblems } from "./problems";

export interface Health {
  status: "ok" | "degraded" | "down";
  database: "ok" | "down";
  /** A sentence for each thing that is wrong. Empty when the status is "ok". */
  problems: string[];
  mail?: "ok" | "failing" | "off";
  scheduler?: {
    mode: Settings["scheduler"];
    stalled: boolean;
    jobs: { name: string; lastRun: Date | null; stalled: boolean; failed: boolean }[];
  };
}

let wasDown = false;
let answeredAt = -Infinity;

/** An answer in the last `withinMs` is taken to hold. */
export async function databaseAnswers(withinMs = 0): Promise<boolean> {
  if (!wasDown && performance.now() - answeredAt < withinMs) return true;
  try {
    await db().execute(sql`select 1`);
    answeredAt = performance.now();
    wasDown = false;
  } catch (error) {
    // Once per outage, not once per request.
    if (!wasDown) log.error("database.down", error);
    wasDown = true;
  }
  return !wasDown;
}

/** Public, so it says what is wrong but not why. */
export async function checkHealth(now: Date): Promise<Health> {
  try {
    const { problems, mail, jobs: statuses } = await findProblems(now);
    const jobs = statuses.map(({ name, lastRun, stalled, error }) => ({
      name,
      lastRun,
      stalled,
      failed: error !== null,
    }));
    const stalled = jobs.some((job) => job.stalled);
    return {
      status: problems.length > 0 ? "degraded" : "ok",
      database: "ok",
      problems: problems.map(({ what }) => what),
      mail: mail.trouble ? "failing" : settings().SMTP_URL ? "ok" : "off",
      scheduler: { mode: settings().scheduler, stalled, jobs },
    };
  } catch (error) {
    if (!(await databaseAnswers()))
      return { status: "down", database: "down", problems: ["The database does not answer."] };
    log.error("health.failed", error);
    return { status: "degraded", database: "ok", problems: ["The state of the jobs could not be read."] };
  }
}
