import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { acrossHosts } from "@/lib/platform/http/across-hosts";

const items = (count: number, hostOf: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => ({ index, host: hostOf(index) }));

test("does each item once, and no more than its share at one host", async () => {
  const done: number[] = [];
  let [open, most] = [0, 0];
  await acrossHosts(
    items(20, () => "one"),
    { perHost: 2 },
    async ({ index }) => {
      most = Math.max(most, ++open);
      await tick();
      open -= 1;
      done.push(index);
    },
  );
  expect(most).toBe(2);
  expect(done).toEqual([...Array(20).keys()]);
});

test("more stuck hosts than there are places do not hold up the last", async () => {
  let free = () => {};
  const stuck = new Promise<void>((resolve) => (free = resolve));
  const done: number[] = [];
  await acrossHosts(items(41, String), { perHost: 2 }, async ({ index }) => {
    if (index < 40) await stuck;
    done.push(index);
    free();
  });
  expect(done[0]).toBe(40);
  expect(done).toHaveLength(41);
});

test("a task that throws stops the rest, and its error comes out", async () => {
  let started = 0;
  const run = acrossHosts(
    items(20, () => "one"),
    { perHost: 1 },
    async () => {
      started += 1;
      throw new Error("no database");
    },
  );
  await expect(run).rejects.toThrow("no database");
  expect(started).toBe(1);
});

test("an abort ends it quietly", async () => {
  const controller = new AbortController();
  let started = 0;
  await acrossHosts(
    items(20, () => "one"),
    { perHost: 1, signal: controller.signal },
    async (_, signal) => {
      started += 1;
      controller.abort();
      signal.throwIfAborted();
    },
  );
  expect(started).toBe(1);
});
