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
