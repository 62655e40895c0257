import { and, eq, isNull } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { reports } from "@/db/schema";

/** A nomination comes through the report form, but waits for a reviewer rather than an admin. */
export const isOpenNomination = and(eq(reports.reason, "nominate"), isNull(reports.closedAt));

export async function closeNominations(tx: Queryable, contentId: number, now: Date): Promise<void> {
  await tx
    .update(reports)
    .set({ closedAt: now })
    .where(and(eq(reports.contentId, contentId), isOpenNomination));
}
