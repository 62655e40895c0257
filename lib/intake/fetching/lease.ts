import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, isNotNull, sql, type SQL } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { keepLease, leaseEnd, leaseIsFree } from "@/db/locks";
import { sources, type Source } from "@/db/schema";
import { fail, ok, type Result } from "@/lib/platform/result";
import { MINUTE, type Clock } from "@/lib/platform/time";
import { isDue, isFetchable } from "./due";

const LONGEST_WAIT_MS = MINUTE;
const POLL_MS = 200;

export const NO_LEASE = { leasedUntil: null, leasedBy: null };

async function claim(id: number, now: Date, which?: SQL): Promise<Source | undefined> {
  const [source] = await db()
    .update(sources)
    .set({ leasedUntil: leaseEnd(now), leasedBy: sql`pg_backend_pid()` })
    .where(and(eq(sources.id, id), isFetchable, leaseIsFree(sources, now), which))
    .returning();
  return source;
}

export async function leaseIfDue(id: number, now: Date, clock: Clock): Promise<Result<Source, "skipped">> {
  const source = await claim(id, clock(), isDue(now));
  return source ? ok(source) : fail("skipped", "It is not due, or is being fetched already.");
}

/** Waits for any fetch that is under way. */
export async function lease(
  id: number,
  clock: Clock,
  signal?: AbortSignal,
): Promise<Result<Source, "skipped">> {
  for (let waited = 0; waited < LONGEST_WAIT_MS; waited += POLL_MS) {
    const claimed = await claim(id, clock());
    if (claimed) return ok(claimed);
    const [source] = await db().select().from(sources).where(eq(sources.id, id));
    const obstacle = obstacleTo(source);
    if (obstacle) return fail("skipped", obstacle);
    await sleep(POLL_MS, null, { signal });
  }
  return fail("skipped", "It is being fetched already.");
}

export function keepLeased(id: number, clock: Clock): () => void {
  const isHeld = and(eq(sources.id, id), isNotNull(sources.leasedUntil));
  return keepLease(() =>
    db()
      .update(sources)
      .set({ leasedUntil: leaseEnd(clock()) })
      .where(isHeld),
  );
}

export async function release(tx: Queryable, id: number): Promise<void> {
  await tx.update(sources).set(NO_LEASE).where(eq(sources.id, id));
}

function obstacleTo(source: Source | undefined): string | null {
  if (!source) return "There is no such source.";
  if (source.type !== "feed") return "This source has no feed to fetch.";
  if (source.status !== "approved") return "This source has not been approved.";
  if (!source.active) return "This source is inactive.";
  if (source.paused) return "This source is paused.";
  return source.holdReason && `This source is waiting for an admin. ${source.holdReason}`;
}
