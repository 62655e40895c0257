import { Inngest } from "inngest";
import { log } from "@/lib/platform/log";

/** The SDK's arguments can hold whole requests, so only their messages are logged. */
function report(...details: unknown[]): void {
  const messages = details.filter((detail) => typeof detail === "string" || detail instanceof Error);
  log.error("inngest", messages.map(String).join(" "));
}

export const inngest = new Inngest({
  id: "django-cairn",
  // A step to a request: ours are few and long, so running on between them would save nothing.
  checkpointing: false,
  logger: { debug: () => {}, info: () => {}, warn: report, error: report },
});
