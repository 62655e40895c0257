import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const MAX_WAITING = 32;
/**
 * A search that takes longer earns its client a rest, of `REST_FACTOR` times the excess. Someone who waits for
 * each answer is allowed more, so that a busy machine does not slow every reader twice over.
 */
const ORDINARY_MS = { withMoreWaiting: 100, alone: 500 };
const REST_FACTOR = 3;
const MAX_REST_MS = 1000;
/** A search goes on in Postgres when its client hangs up, so that must be no way to a new turn. */
const REST_AFTER_HANG_UP_MS = 200;

export function isSearch({ url = "" }: IncomingMessage): boolean {
  const query = url.indexOf("?");
  return query >= 0 && new URLSearchParams(url.slice(query)).getAll("q").some(Boolean);
}

/** Runs each client's searches one at a time, so that nobody can take up the database with them. */
export class SearchTurns {
  private readonly queues = new Map<string, { length: number; last: Promise<void> }>();

  isFull(client: string): boolean {
    return (this.queues.get(client)?.length ?? 0) > MAX_WAITING;
  }

  take(client: string, search: () => Promise<void>, hasLeft: () => boolean): Promise<void> {
    const queue = this.queues.get(client) ?? { length: 0, last: Promise.resolve() };
    this.queues.set(client, queue);
    queue.length += 1;
    let restMs = 0;
    const turn = queue.last.then(async () => {
      if (hasLeft()) return;
      const started = performance.now();
      await search().finally(() => {
        const ordinary = queue.length > 1 ? ORDINARY_MS.withMoreWaiting : ORDINARY_MS.alone;
        const earned = Math.min(REST_FACTOR * (performance.now() - started - ordinary), MAX_REST_MS);
        restMs = Math.max(earned, hasLeft() ? REST_AFTER_HANG_UP_MS : 0);
      });
    });
    const rest = async (): Promise<void> => {
      if (restMs > 0) await sleep(restMs);
      if (--queue.length === 0) this.queues.delete(client);
    };
    queue.last = turn.then(rest, rest);
    return turn;
  }
}
