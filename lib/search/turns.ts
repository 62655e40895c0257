import { setTimeout as sleep } from "node:timers/promises";
import { fail, type Result } from "@/lib/platform/result";
import { noteOnRequest, serving } from "@/lib/platform/serving";

const MAX_WAITING = 32;
/**
 * A search that takes longer earns its client a rest, of `REST_FACTOR` times the excess. Someone who waits for
 * each answer is allowed more, so that a busy machine does not slow every reader twice over.
 */
const ORDINARY_MS = { withMoreWaiting: 50, alone: 500 };
const REST_FACTOR = 3;
const MAX_REST_MS = 1000;
/** A client that is refused at once asks again at once, and its refusals then crowd out the pages. */
const REFUSAL_DELAY_MS = 2000;

type Queues = Map<string, { length: number; last: Promise<void> }>;

// Pages and routes have their own copy of this module, but share the turns.
const queues = ((globalThis as { cairnSearchTurns?: Queues }).cairnSearchTurns ??= new Map() as Queues);

/** Runs each client's searches and checks one at a time, so that nobody can take up the database with them. */
export async function inTurn<T>(search: () => Promise<Result<T>>): Promise<Result<T>> {
  const { client, hasLeft } = serving.getStore() ?? {};
  if (client === undefined) return search();
  const queue = queues.get(client) ?? { length: 0, last: Promise.resolve() };
  if (queue.length > MAX_WAITING) {
    await sleep(REFUSAL_DELAY_MS);
    noteOnRequest({ isRefused: true });
    return fail("busy", "That is too many searches at once. Please try again in a moment.");
  }

  queues.set(client, queue);
  queue.length += 1;
  let started = 0;
  const turn = queue.last.then(() => {
    started = performance.now();
    return hasLeft?.() ? fail("left", "Nobody is waiting for this search any more.") : search();
  });
  const rest = async (): Promise<void> => {
    const ordinary = queue.length > 1 ? ORDINARY_MS.withMoreWaiting : ORDINARY_MS.alone;
    const earned = Math.min(REST_FACTOR * (performance.now() - started - ordinary), MAX_REST_MS);
    if (earned > 0) await sleep(earned);
    if (--queue.length === 0) queues.delete(client);
  };
  queue.last = turn.then(rest, rest);
  return turn;
}
