import { Inngest } from "inngest";
import { causeOf, log } from "@/lib/platform/log";

/** The SDK's arguments can hold whole requests, so only their messages and errors are logged. */
function report(...details: unknown[]): void {
  log.error("inngest", details.flatMap(messagesIn).join(": "));
}

function messagesIn(detail: unknown): string[] {
  if (typeof detail === "string" || detail instanceof Error) return [causeOf(detail)];
  const { err, error, message } = Object(detail) as Record<string, unknown>;
  return [err, error, message].filter(Boolean).flatMap(messagesIn);
}

export const inngest = new Inngest({
  id: "django-cairn",
  // A step to a request: ours are few and long, so running on between them would save nothing.
  checkpointing: false,
  logger: { debug: () => {}, info: () => {}, warn: report, error: report },
});
