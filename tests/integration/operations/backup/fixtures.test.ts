import fs from "node:fs";
import path from "node:path";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content, contentTexts, packages, reviews, sources, trails, trailSteps, users } from "@/db/schema";
import { titles } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { unwrap } from "@/tests/support/factories";
import { FIXTURES } from "./fixtures";
import { AWKWARD } from "./sample";
import { restore } from "./support";

useDatabase();

// If a migration breaks this, raise FORMAT and convert the old rows. Never replace a released fixture.
test.each(fs.readdirSync(FIXTURES))("the backup %s still opens", async (name) => {
  unwrap(await restore(path.join(FIXTURES, name)));

  expect(await db().select().from(sources).orderBy(sources.id)).toMatchObject([
    { id: 1, slug: "pony-notes", url: "https://pony.example/feed.xml", status: "approved" },
    { id: 2 },
  ]);
  expect(await db().select().from(content).orderBy(content.id)).toMatchObject([
    { id: 1, title: "Fewer queries", posted: new Date("2026-06-01"), citedBy: 1 },
    { id: 2, title: "Calm forms", topics: ["ponies"], django: ["4.2"] },
    { id: 3, hiddenReason: "An advert." },
    { id: 4, title: "Good links" },
  ]);
  const [texts] = await db().select().from(contentTexts).orderBy(contentTexts.contentId);
  expect(texts?.sections).toMatchObject([
    { prose: expect.stringContaining("select_related"), code: [AWKWARD] },
  ]);

  expect(await db().select().from(packages).where(eq(packages.name, "channels"))).toMatchObject([
    { ambiguousNames: ["channels"] },
  ]);

  const [admin, reviewer] = await db().select().from(users).orderBy(users.role);
  expect([admin?.role, reviewer?.email]).toEqual(["admin", "reviewer-2@example.org"]);
  expect(await db().select().from(reviews).where(eq(reviews.contentId, 1))).toMatchObject([
    { contentId: 1, userId: reviewer?.id, mustRead: true, level: "beginner" },
  ]);
  expect(await db().select().from(trails)).toMatchObject([{ slug: "pony-basics", ownerId: reviewer?.id }]);
  expect(await db().select().from(trailSteps).orderBy(trailSteps.position)).toMatchObject([
    { contentId: 2 },
    { contentId: 1 },
  ]);

  for (const search of ["q=select_related", "q=marmalade", "must_read=1"]) {
    expect(await titles(search)).toEqual(["Fewer queries"]);
  }
  expect(await titles("q=mugs")).toEqual([]);
});
