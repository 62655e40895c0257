import type { ReactNode } from "react";
import type { Source } from "@/db/schema";
import { sourceCondition, type SourceCondition } from "@/lib/intake/sources/condition";

const TONES: Partial<Record<SourceCondition, string>> = {
  active: "firm",
  pending: "gold",
  held: "trouble",
  failing: "trouble",
};

export function ConditionBadge({ source }: { source: Source }): ReactNode {
  const condition = sourceCondition(source);
  return <span className={`badge capitalize ${TONES[condition] ?? ""}`}>{condition}</span>;
}
