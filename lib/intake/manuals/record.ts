// What a read of a manual leaves on its row.
import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { manuals, type Manual } from "@/db/schema";
import { DAY, later, MINUTE } from "@/lib/platform/time";

const READ_EVERY_MS = 7 * DAY;
const FIRST_RETRY_MS = 10 * MINUTE;

/** A manual with an approved address. */
export type RemoteManual = Manual & { readFrom: string };

/** How a step of reading ended. */
export type Progress =
  | { state: "stored"; sections: number }
  | { state: "unchanged" }
  | { state: "failed"; message: string }
  | { state: "unfinished"; resumeAt: Date };

export function titleOfManual({ package: name, release }: Pick<Manual, "package" | "release">): string {
  return [name === "django" ? "Django" : name, release].filter(Boolean).join(" ");
}

/** Matches nothing once someone has removed the manual, or given it another address or a file. */
export function stillApproved({ id, readFrom }: RemoteManual) {
  return and(eq(manuals.id, id), eq(manuals.readFrom, readFrom));
}

export async function updateManual(manual: RemoteManual, change: Partial<Manual>): Promise<boolean> {
  return (await db().update(manuals).set(change).where(stillApproved(manual))).count > 0;
}

export async function recordSuccess(
  manual: RemoteManual,
  now: Date,
  change: Partial<Manual> = {},
): Promise<void> {
  await updateManual(manual, {
    failures: 0,
    lastError: null,
    nextRead: later(now, READ_EVERY_MS),
    ...change,
  });
}

/** Its sections stay. It is tried again later each time, and no sooner than the server has asked. */
export async function recordFailure(
  manual: RemoteManual,
  message: string,
  now: Date,
  waitMs = 0,
): Promise<Progress> {
  const backoff = Math.min(FIRST_RETRY_MS * 4 ** manual.failures, DAY);
  const nextRead = later(now, Math.min(Math.max(backoff, waitMs), READ_EVERY_MS));
  await updateManual(manual, { failures: manual.failures + 1, lastError: message, nextRead });
  return { state: "failed", message };
}
