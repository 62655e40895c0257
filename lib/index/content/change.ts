import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { content, type Content } from "@/db/schema";
import { aboutContent, recordAudit } from "@/lib/people/audit-log";
import type { Permitted } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";
import { writingContent } from "./lock";
import { refreshPosts } from "./reanalyse";

export interface Change {
  set: Partial<Omit<Content, "id" | "listed">>;
  /** For the audit log. */
  detail?: string;
}

/** Applies a person's change to one item, with everything that follows from it. */
export function changingContent(
  caller: Permitted,
  id: number,
  action: string,
  decide: (row: Content, tx: Transaction) => Result<Change> | Promise<Result<Change>>,
): Promise<Result> {
  return writingContent(async (tx) => {
    const [row] = await tx.select().from(content).where(eq(content.id, id));
    if (!row) return fail("not_found", "That item is no longer in the index.");
    const change = await decide(row, tx);
    if (!change.ok) return change;
    await tx.update(content).set(change.value.set).where(eq(content.id, id));
    await refreshPosts(tx, [id], caller.now);
    await recordAudit(tx, caller, action, aboutContent(row), change.value.detail);
    return ok();
  });
}
