import { eventType, type GetStepTools } from "inngest";
import { z } from "zod";
import { batches } from "@/lib/platform/batches";
import type { inngest } from "./client";

/** Keeps a request under 256 KiB, the smallest payload limit of any plan, at the longest host names. */
const EVENTS_PER_SEND = 500;

const id = z.number().int().positive();

export const sourceDue = eventType("cairn/source.due", { schema: z.object({ id, host: z.string() }) });

export const linksDue = eventType("cairn/links.due", {
  schema: z.object({ ids: z.array(id), host: z.string() }),
});

type Step = GetStepTools<typeof inngest>;
type DueEvent = ReturnType<typeof sourceDue.create | typeof linksDue.create>;

export async function fanOut(step: Step, events: DueEvent[]): Promise<void> {
  for (const [index, batch] of batches(events, EVENTS_PER_SEND).entries()) {
    await step.sendEvent(`fan-out-${index}`, batch);
  }
}
