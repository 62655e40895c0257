import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { SearchTurns } from "@/cli/server/search-turns";

const staying = () => false;

test("a client's searches run in turn, whatever becomes of one, and hold up no other client", async () => {
  const turns = new SearchTurns();
  const started: string[] = [];
  const search = (name: string) => async () => void started.push(name);
  let fail: (error: Error) => void = () => {};
  const first = turns.take("a", () => new Promise((_, reject) => (fail = reject)), staying);
  const abandoned = turns.take("a", search("abandoned"), () => true);
  const second = turns.take("a", search("second"), staying);
  await turns.take("b", search("other"), staying);
  expect(started).toEqual(["other"]);

  fail(new Error("Lost"));
  await expect(first).rejects.toThrow("Lost");
  await Promise.all([abandoned, second]);
  expect(started).toEqual(["other", "second"]);
});

test("a client with too many waiting is refused until they are done", async () => {
  const turns = new SearchTurns();
  const searches = Array.from({ length: 33 }, () => turns.take("a", () => tick(), staying));
  expect([turns.isFull("a"), turns.isFull("b")]).toEqual([true, false]);
  await Promise.all(searches);
  expect(turns.isFull("a")).toBe(false);
});
