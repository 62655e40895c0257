import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { ok } from "@/lib/platform/result";
import { serving, type Serving } from "@/lib/platform/serving";
import { inTurn } from "@/lib/search/turns";

const ask = (request: Serving, search: () => Promise<unknown>) =>
  serving.run(request, () => inTurn(async () => ok(await search())));

test("a client's searches run in turn, whatever becomes of one, and hold up no other client", async () => {
  const started: string[] = [];
  const search = (name: string) => async () => void started.push(name);
  let fail: (error: Error) => void = () => {};
  const first = ask({ client: "a" }, () => new Promise((_, reject) => (fail = reject)));
  const abandoned = ask({ client: "a", hasLeft: () => true }, search("abandoned"));
  const second = ask({ client: "a" }, search("second"));
  await ask({ client: "b" }, search("other"));
  expect(started).toEqual(["other"]);

  fail(new Error("Lost"));
  await expect(first).rejects.toThrow("Lost");
  await Promise.all([abandoned, second]);
  expect(started).toEqual(["other", "second"]);
});

test("a client with too many waiting is refused until they are done", async () => {
  const searches = Array.from({ length: 33 }, () => ask({ client: "c" }, tick));
  const [refused, other] = [{ client: "c" }, { client: "d" }];
  expect(await Promise.all([ask(refused, tick), ask(other, tick)])).toMatchObject([
    { code: "busy" },
    { ok: true },
  ]);
  expect([refused, other]).toEqual([{ client: "c", isRefused: true }, { client: "d" }]);
  await Promise.all(searches);
  expect(await ask({ client: "c" }, tick)).toMatchObject({ ok: true });
});
