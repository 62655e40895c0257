import pLimit, { type LimitFunction } from "p-limit";

export const REQUESTS_PER_HOST = 2;

type Queues = Map<string, { limit: LimitFunction; users: number }>;

// On globalThis for the same reason as the database pool: one process, several bundles.
const shared = globalThis as { cairnHostQueues?: Queues };
const queues = (shared.cairnHostQueues ??= new Map() as Queues);

/** Runs `request` when the host has a free slot. */
export async function inHostQueue<T>(host: string, request: () => Promise<T>): Promise<T> {
  const queue = queues.get(host) ?? { limit: pLimit(REQUESTS_PER_HOST), users: 0 };
  queues.set(host, queue);
  queue.users += 1;
  try {
    return await queue.limit(request);
  } finally {
    queue.users -= 1;
    if (queue.users === 0) queues.delete(host);
  }
}
