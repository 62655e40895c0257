import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content, searchPassages } from "@/db/schema";
import { CELL_CAPACITY, filePassages } from "@/lib/index/meaning/cells";
import { nearestPosts } from "@/lib/search/matching/nearest";
import { writingVectors } from "@/lib/index/meaning/queue";
import { searching } from "@/lib/search/matching/matching";
import { hashOf } from "@/lib/platform/hash";
import { useDatabase } from "@/tests/support/database";
import { makePost } from "@/tests/support/factories";

useDatabase();

const vectorOf = (subject: string, noise: number) =>
  Int8Array.from(
    { length: 64 },
    (_, at) => (hashOf(`${at} ${subject}.`) >> 26) + (hashOf(`${at} ${noise}.`) >> 28),
  );

async function file(contentId: number, count: number, vector: (number: number) => Int8Array) {
  for (let done = 0; done < count; done += 100) {
    const passages = Array.from({ length: Math.min(100, count - done) }, (_, at) => ({
      ...{ contentId, start: done + at, length: 1, input: "" },
      vector: vector(done + at),
    }));
    await writingVectors((tx) => filePassages(tx, passages));
  }
}

const cellSizes = async () =>
  (
    await db().execute<{ size: number }>(
      sql`select count(*)::int as size from ${searchPassages} group by cell`,
    )
  ).map(({ size }) => size);

test("a full cell is halved, even when its passages are all the same", async () => {
  const { id } = await makePost();
  await file(id, 3 * CELL_CAPACITY, () => vectorOf("same", 0));
  const sizes = await cellSizes();
  expect(Math.max(...sizes)).toBeLessThanOrEqual(CELL_CAPACITY);
  expect(sizes.reduce((sum, size) => sum + size)).toBe(3 * CELL_CAPACITY);
});

test("the nearest post is found, and so is a far one when the filters leave only that", async () => {
  const [crowd, near, far] = [await makePost(), await makePost(), await makePost({ kind: "talk" })];
  await file(crowd.id, 1200, (number) => vectorOf("forms", number));
  await file(near.id, 1, () => vectorOf("forms", -1));
  await file(far.id, 1, () => vectorOf("forms", -1).map((value) => -value));
  const meaning = { vector: vectorOf("forms", -1), lastPassage: 2 ** 31 - 1 };
  const nearest = (where = sql`true`) => searching((tx) => nearestPosts(tx, meaning, { where }, 2));

  expect(await nearest(sql`${content.id} <> ${crowd.id}`)).toEqual([near.id]);
  expect(await nearest(sql`${content.kind} = 'talk'`)).toEqual([far.id]);
});
