import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { markStale, reanalyseAll, reanalyseStale } from "@/lib/index/content/reanalyse";
import { titles } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { makePost, NOW } from "@/tests/support/factories";

useDatabase();

test("analysing a post again writes nothing that has not changed", async () => {
  await makePost({ text: "Use `select_related` in Django 5.2.", links: ["https://other.example/"] });
  const tables = ["content_texts", "content_links", "search_documents", "search_embeddings"];
  const versions = () =>
    db().execute(sql.raw(tables.map((name) => `select xmin::text from ${name}`).join(" union all ")));
  const before = await versions();
  expect(await reanalyseAll(NOW)).toBe(1);
  expect(await versions()).toEqual(before);
});

test("a post that changes while it is analysed is analysed as it has become", async () => {
  await makePost({ title: "About ponies" });
  await writingContent(markStale);
  let reanalysing;
  await writingContent(async (tx) => {
    reanalysing = reanalyseStale(NOW);
    // It has read and analysed the post by the time that it waits for the lock.
    const waiting = sql`select from pg_locks where locktype = 'advisory' and not granted
      and database = (select oid from pg_database where datname = current_database())`;
    await expect.poll(() => db().execute(waiting), { timeout: 30_000 }).toHaveLength(1);
    await tx.update(content).set({ title: "About zebras" });
  });
  expect(await reanalysing).toBe(1);
  expect([await titles("q=zebras"), await titles("q=ponies")]).toEqual([["About zebras"], []]);
});
