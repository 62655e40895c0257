import { DAY, HOUR, later, MINUTE } from "@/lib/platform/time";

const LONGEST_WAIT_MS = DAY;
/** A feed's own idea of its freshness can stretch the usual interval only this far. */
const MOST_INTERVALS_SKIPPED = 12;
const FETCHES_PER_POST = 24;
const LONGEST_QUIET_MS = 12 * HOUR;
const GONE_RETRY_MS = 30 * DAY;
const JITTER = 0.25;

export interface Freshness {
  /** From `Cache-Control`. */
  freshForMs: number;
  ttlMinutes: number | null;
  /** From `waitForQuietBlog`. */
  quietMs?: number;
}

export interface Setback {
  failingSince: Date;
  retryAfterMs?: number;
  gone?: boolean;
}

/**
 * A feed is fetched about 24 times between two of its posts: hourly if it posts daily, and every seven
 * hours if weekly. `recent` holds the dates of its latest posts.
 */
export function waitForQuietBlog(recent: Date[], now: Date): number {
  if (recent.length === 0) return 0;
  const oldest = Math.min(...recent.map((date) => date.getTime()));
  return Math.min((now.getTime() - oldest) / recent.length / FETCHES_PER_POST, LONGEST_QUIET_MS);
}

/** Null when nothing calls for longer than the usual interval. */
export function afterSuccess(
  { freshForMs, ttlMinutes, quietMs = 0 }: Freshness,
  intervalMs: number,
  now: Date,
): Date | null {
  const asked = Math.max(freshForMs, (ttlMinutes ?? 0) * MINUTE, quietMs);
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
