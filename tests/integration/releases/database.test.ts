import { createHash } from "node:crypto";
import fs from "node:fs";
import { expect, test } from "vitest";
import { migrate } from "@/db/migrate";
import { inTodaysFormat } from "@/lib/operations/backup/older";
import { readBackup } from "@/lib/operations/backup/read";
import { databaseForTest, json, query, siteForTest } from "@/tests/integration/operations/support";
import { BACKUP, fillAsFirstRelease, MIGRATION } from "./first-release";

test("the first release's migration has not been edited", () => {
  expect(createHash("sha256").update(fs.readFileSync(MIGRATION.file)).digest("hex")).toBe(MIGRATION.sha256);
});

test("the first release's database keeps every row and value through today's migrations", async () => {
  const url = await databaseForTest();
  await fillAsFirstRelease(url);
  await migrate(url);

  for await (const batch of readBackup(BACKUP)) {
    const { heading, rows } = inTodaysFormat(batch);
    const stored = await query(url, `select to_json(t) as row from ${heading.table} t`);
    expect(stored, heading.table).toHaveLength(rows.length);
    for (const row of rows) expect(stored).toContainEqual({ row: expect.objectContaining(row) });
  }
});

test("the first release's database can be served, searched and added to", async () => {
  const env = { DATABASE_URL: await databaseForTest(), CAIRN_STARTER: "off", CAIRN_SCHEDULER: "off" };
  await fillAsFirstRelease(env.DATABASE_URL);

  expect(await json(["reanalyse"], env)).toEqual({ reanalysed: 4 });
  await json(["user", "add", "new@example.org", "--role", "reviewer"], env);
  const site = await siteForTest(env);
  const found = await (await fetch(`${site.url}/api/v1/content?q=select_related`)).json();
  expect(found.items).toMatchObject([{ id: 1, title: "Fewer queries", mustRead: true, level: "beginner" }]);
});

test("the first release's bylines become authors when it is opened", async () => {
  const env = { DATABASE_URL: await databaseForTest(), CAIRN_STARTER: "off", CAIRN_SCHEDULER: "off" };
  await fillAsFirstRelease(env.DATABASE_URL);
  await query(env.DATABASE_URL, "update content set author = 'Ann Lee, admin' where id < 3");

  await json(["source", "list"], env);
  expect(await query(env.DATABASE_URL, "select slug from authors")).toEqual([{ slug: "ann-lee" }]);
});
