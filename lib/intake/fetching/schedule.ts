import { DAY, later, MINUTE } from "@/lib/platform/time";

const LONGEST_WAIT_MS = DAY;
/** A feed's own idea of its freshness can stretch the usual interval only this far. */
const MOST_INTERVALS_SKIPPED = 12;
const GONE_RETRY_MS = 30 * DAY;
const JITTER = 0.25;

export interface Freshness {
  /** From `Cache-Control`. */
  freshForMs: number;
  ttlMinutes: number | null;
}

export interface Setback {
  failingSince: Date;
  retryAfterMs?: number;
  gone?: boolean;
}

/** Null when the feed asks for no longer than the usual interval. */
export function afterSuccess(
  { freshForMs, ttlMinutes }: Freshness,
  intervalMs: number,
  now: Date,
): Date | null {
  const asked = Math.max(freshForMs, (ttlMinutes ?? 0) * MINUTE);
  const wait = Math.min(asked, intervalMs * MOST_INTERVALS_SKIPPED, LONGEST_WAIT_MS);
  return wait > intervalMs ? later(now, wait) : null;
}

/**
 * Later each time, but never "never". Waiting for as long as it has been failing doubles the wait
 * each round, however many retries fall in between. `chance` is from 0 to 1.
 */
export function afterFailure(setback: Setback, intervalMs: number, now: Date, chance: number): Date {
  if (setback.gone) return later(now, GONE_RETRY_MS);
  const failingFor = now.getTime() - setback.failingSince.getTime();
  const backoff = Math.min(intervalMs + failingFor, LONGEST_WAIT_MS / (1 + JITTER)) * (1 + JITTER * chance);
  return later(now, Math.max(backoff, Math.min(setback.retryAfterMs ?? 0, LONGEST_WAIT_MS)));
}
