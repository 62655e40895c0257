import { setTimeout as sleep } from "node:timers/promises";
import { REGISTRATION } from "@/lib/operations/jobs/names";
import { recordingRun } from "@/lib/operations/jobs/record";
import { log } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { MINUTE, SECOND } from "@/lib/platform/time";

const LONGEST_WAIT_MS = 5 * MINUTE;

/** Without the event key the crons would run, but could hand out no work. */
export function requireInngestKeys(): void {
  const { scheduler, inngestDev, INNGEST_EVENT_KEY } = settings();
  if (scheduler === "inngest" && !inngestDev && !INNGEST_EVENT_KEY) {
    throw new Error(
      "INNGEST_EVENT_KEY is not set, and Inngest needs it beside INNGEST_SIGNING_KEY. Set it, or unset both to use the built-in timer.",
    );
  }
}

/**
 * Tells Inngest of this release's functions, until it has heard: a self-hosted server never asks a
 * healthy app again, and may well start after us.
 */
export async function registerWithInngest(origin: string): Promise<void> {
  for (let wait = SECOND; ; wait = Math.min(wait * 2, LONGEST_WAIT_MS)) {
    try {
      await recordingRun(
        REGISTRATION,
        new Date(),
        () => sync(origin),
        () => "Registered.",
      );
      return log.info("inngest.registered");
    } catch (error) {
      log.error("inngest.not_registered", error);
      await sleep(wait, null, { ref: false });
    }
  }
}

async function sync(origin: string): Promise<void> {
  const answer = await fetch(`${origin}/api/inngest`, { method: "PUT", signal: AbortSignal.timeout(MINUTE) });
  const said = await answer.text();
  if (!answer.ok) throw new Error(`HTTP ${answer.status}: ${said}`);
}
