import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { settings, type Settings } from "@/lib/platform/settings";
import { jobStatuses } from "./jobs/status";

export interface Health {
  status: "ok" | "degraded" | "down";
  database: "ok" | "down";
  scheduler?: {
    mode: Settings["scheduler"];
    stalled: boolean;
    jobs: { name: string; lastRun: Date | null; stalled: boolean; failed: boolean }[];
  };
}

export function databaseAnswers(): Promise<boolean> {
  return db()
    .execute(sql`select 1`)
    .then(
      () => true,
      () => false,
    );
}

/** Public, so it says that a job failed but not why. */
export async function checkHealth(now: Date): Promise<Health> {
  try {
    const statuses = await jobStatuses(now);
    const jobs = statuses.map(({ name, lastRun, stalled, error }) => ({
      name,
      lastRun,
      stalled,
      failed: error !== null,
    }));
    const stalled = jobs.some((job) => job.stalled);
    return {
      status: stalled ? "degraded" : "ok",
      database: "ok",
      scheduler: { mode: settings().scheduler, stalled, jobs },
    };
  } catch {
    return (await databaseAnswers())
      ? { status: "degraded", database: "ok" }
      : { status: "down", database: "down" };
  }
}
