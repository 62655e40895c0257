import { eq, type SQL } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { trails, type Trail } from "@/db/schema";
import { recordAudit } from "@/lib/people/audit-log";
import type { Actor, Permitted } from "@/lib/people/permissions";
import { fail, ok, type Result } from "@/lib/platform/result";

/** Reviewers edit their own trails, and admins any. */
export function editableBy(actor: Actor): SQL | undefined {
  return actor.role !== "admin" && actor.id ? eq(trails.ownerId, actor.id) : undefined;
}

export async function trailToChange(tx: Queryable, actor: Actor, trailId: number): Promise<Result<Trail>> {
  const [trail] = await tx.select().from(trails).where(eq(trails.id, trailId));
  if (!trail) return fail("not_found", "That trail no longer exists.");
  if (actor.role !== "admin" && trail.ownerId !== actor.id) {
    return fail("forbidden", "Only its owner or an admin can change a trail.");
  }
  return ok(trail);
}

/** Runs a change to a trail that the caller may edit, and records what it says that it did, if anything. */
export function changingTrail(
  caller: Permitted,
  trailId: number,
  action: string,
  change: (tx: Transaction, trail: Trail) => Promise<Result<string>>,
): Promise<Result<string>> {
  return exclusively("trails", async (tx) => {
    const found = await trailToChange(tx, caller.actor, trailId);
    if (!found.ok) return found;
    const trail = found.value;
    const result = await change(tx, trail);
    if (!result.ok || !result.value) return result;
    await tx.update(trails).set({ updated: caller.now }).where(eq(trails.id, trailId));
    await recordAudit(
      tx,
      caller,
      action,
      { subject: trail.title, path: `/review/trails/${trailId}` },
      result.value,
    );
    return result;
  });
}
