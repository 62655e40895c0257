import type { Source } from "@/db/schema";

export type SourceCondition = "pending" | "declined" | "inactive" | "paused" | "held" | "failing" | "active";

/** The one word that matters most about a source. */
export function sourceCondition(source: Source): SourceCondition {
  if (source.status !== "approved") return source.status;
  if (!source.active) return "inactive";
  if (source.paused) return "paused";
  if (source.holdReason) return "held";
  return source.failures > 0 ? "failing" : "active";
}
