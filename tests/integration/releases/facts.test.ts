import fs from "node:fs";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { packages, releases } from "@/db/schema";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { useDatabase } from "@/tests/support/database";

useDatabase();

async function facts() {
  const { packages, django } = await readTaxonomy();
  const retired = ["django-fsm", "django-tenant-schemas"].map((name) => packages.get(name)!.useInstead);
  return { retired, python: django.find(({ version }) => version === "6.1")!.python.at(-1) };
}

test("corrected facts reach the rows that an admin has edited, but for the admin's own words", async () => {
  expect(await facts()).toEqual({ retired: [null, null], python: "3.15" });
  const edit = (name: string, change: object) =>
    db()
      .update(packages)
      .set({ ...change, edited: true })
      .where(eq(packages.name, name));
  await edit("django-fsm", { summary: "Reworded.", useInstead: "`django-fsm-2`" });
  await edit("django-tenant-schemas", { useInstead: "one schema" });
  await db()
    .update(releases)
    .set({ python: ["3.12", "3.13", "3.14"], edited: true })
    .where(eq(releases.version, "6.1"));

  await db().execute(sql.raw(fs.readFileSync("db/migrations/0016_corrected_facts.sql", "utf8")));
  await seedTaxonomy();
  expect(await facts()).toEqual({ retired: [null, "one schema"], python: "3.15" });
  expect((await readTaxonomy()).packages.get("django-fsm")!.summary).toBe("Reworded.");
});
