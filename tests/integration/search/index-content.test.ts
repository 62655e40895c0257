import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { searchWords } from "@/db/schema";
import { reanalyseAll } from "@/lib/index/content/reanalyse";
import { useDatabase } from "@/tests/support/database";
import { makePost, NOW } from "@/tests/support/factories";

useDatabase();

test("indexing a post again does not count its words again", async () => {
  await makePost({ title: "Squashing migrations", text: "Use `select_related` 日本語." });
  await makePost({ title: "Testing migrations" });
  await reanalyseAll(NOW);
  expect(await db().select().from(searchWords)).toContainEqual({ word: "migrations", uses: 2 });
});

test("the uses of a common word stop being counted, while a new word beside it still is", async () => {
  await db().insert(searchWords).values({ word: "migrations", uses: 149 });
  for (const title of ["Squashing migrations", "Squashing more migrations"]) await makePost({ title });
  expect(await db().select().from(searchWords)).toEqual(
    expect.arrayContaining([
      { word: "migrations", uses: 150 },
      { word: "squashing", uses: 2 },
    ]),
  );
});
