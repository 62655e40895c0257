import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { sources } from "@/db/schema";
import type { Tally } from "@/lib/index/content/store";
import { causeOf, log } from "@/lib/platform/log";
import { isOwnFault } from "@/lib/platform/own-fault";
import { fail, ok } from "@/lib/platform/result";
import { clockFrom, type Clock } from "@/lib/platform/time";
import { settleUnread } from "../sources/settle";
import { pullWherever } from "./follow-feed";
import { keepLeased, lease, leaseIfDue, release } from "./lease";
import { recordFailure, recordHold, recordSuccess } from "./record";
import type { Fetched } from "./request";
import { NOTHING } from "./tally";

interface FetchOptions {
  onlyIfDue?: boolean;
  signal?: AbortSignal;
  /** For the lease, in a run that began at `now` and has gone on since. */
  clock?: Clock;
}

/** Fetches one source and records how it went. The code "skipped" means that nothing was requested. */
export async function fetchSource(
  sourceId: number,
  now: Date,
  { onlyIfDue, signal, clock = clockFrom(now) }: FetchOptions = {},
): Promise<Fetched<Tally>> {
  const leased = await (onlyIfDue ? leaseIfDue(sourceId, now, clock) : lease(sourceId, clock, signal));
  if (!leased.ok) return leased;
  const source = leased.value;
  const stopRenewing = keepLeased(sourceId, clock);
  try {
    const pulled = await pullWherever(source, { now, signal });
    if (!pulled.ok && pulled.code === "html" && (await settleUnread(source, now))) return ok(NOTHING);
    if (pulled.ok) await recordSuccess(source, pulled.value, now);
    else if ("change" in pulled) await recordHold(source, pulled, now);
    else await recordFailure(source, pulled, now);
    return pulled.ok ? ok(pulled.value.tally) : pulled;
  } catch (error) {
    if (signal?.aborted || isOwnFault(error)) {
      // No fault of the feed's, so it stays due. With the database gone, the lease has gone too.
      await release(db(), sourceId).catch(() => {});
      throw error;
    }
    log.error("fetch.crashed", error, { source: sourceId });
    const failure = fail("crashed", `Cairn could not take in the feed: ${causeOf(error)}`);
    await recordFailure(source, failure, now);
    return failure;
  } finally {
    stopRenewing();
  }
}

/** For a scheduler that has given up on a fetch which could not record its own failure. */
export async function recordAbandonedFetch(sourceId: number, message: string, now: Date): Promise<void> {
  const [source] = await db().select().from(sources).where(eq(sources.id, sourceId));
  if (!source || [source.lastError, source.holdReason].includes(message)) return;
  await recordFailure(source, fail("abandoned", message), now);
}
