import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { SECOND } from "../time";

const AT_ONCE = 32;
/** A task that takes longer gives up its place to the next, and carries on beside the others. */
const PATIENCE_MS = SECOND;
const MOST_OPEN = 256;

interface Options {
  perHost: number;
  signal?: AbortSignal;
  /** Resolves when our own backlog has cleared. Until then a late task is not its host's fault. */
  caughtUp?: () => Promise<void>;
}

export function byHost<T extends { host: string }>(items: T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(item.host) ?? [];
    group.push(item);
    groups.set(item.host, group);
  }
  return groups;
}

/**
 * Works through items, many hosts at a time, so that a slow host delays only its own. An abort ends
 * it quietly; a task that throws ends it too, and the error is thrown once the others have stopped.
 */
export async function acrossHosts<T extends { host: string }>(
  items: T[],
  { perHost, signal, caughtUp }: Options,
  work: (item: T, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  if (signal?.aborted) return;
  const run = new AbortController();
  setMaxListeners(0, run.signal);
  const stop = (): void => run.abort();
  const [open, brisk] = [pLimit(MOST_OPEN), pLimit(AT_ONCE)];
  const errors: unknown[] = [];

  async function attempt(item: T): Promise<void> {
    try {
      if (!run.signal.aborted) await work(item, run.signal);
    } catch (error) {
      if (!run.signal.aborted) errors.push(error);
      stop();
    }
  }

  async function takeTurn(item: T): Promise<void> {
    const { task } = await brisk(async () => {
      const task = attempt(item);
      await Promise.race([task, sleep(PATIENCE_MS, null, { ref: false }).then(caughtUp)]);
      return { task };
    });
    await task;
  }

  async function drain(queue: IterableIterator<T>): Promise<void> {
    for (const item of queue) if (!run.signal.aborted) await open(takeTurn, item);
  }

  signal?.addEventListener("abort", stop);
  const queues = [...byHost(items).values()].map((group) => group.values());
  await Promise.all(Array.from({ length: perHost }, () => queues.map(drain)).flat());
  signal?.removeEventListener("abort", stop);
  if (errors.length > 0) throw errors[0];
}
