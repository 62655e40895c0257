import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { sources, topics } from "@/db/schema";
import { SMALL_INDEX } from "@/lib/search/lists/count-limits";
import { findContent } from "@/lib/search/find";
import { DAY, later } from "@/lib/platform/time";
import { useDatabase } from "@/tests/support/database";
import { makePost, makeSource, NOW, viewAt } from "@/tests/support/factories";
import { allTitles, change, find, makePosts, review, titles } from "./support";

useDatabase();

const TOMORROW = later(NOW, DAY);

test.each(["", "q=pony", "q=pony&sort=newest", "q=-horse", "sort=best"])(
  "only what is visible is listed and counted: ?%s",
  async (params) => {
    const post = (title: string) => makePost({ title: `${title} pony` });
    await post("Shown");
    await change(await post("Dead"), { active: false });
    await change(await post("Off topic"), { onTopic: false });
    await change(await post("Hidden"), { hiddenReason: "Spam" });
    await change(await post("Future"), { posted: TOMORROW });
    await db()
      .update(sources)
      .set({ active: false })
      .where(eq(sources.id, (await post("Inactive")).sourceId));
    expect(await find(params)).toMatchObject({ items: [{ title: "Shown pony" }], counts: { total: 1 } });
  },
);

test("each filter keeps what it names, with search words or without", async () => {
  const source = await makeSource({ title: "Talks", kind: "talk" });
  const wanted = await makePost({ title: "Wanted pony" }, source);
  await change(wanted, { topics: ["orm", "postgresql"], django: ["4.2"], python: ["3.12"] });
  await review(wanted, { mustRead: true });
  await change(await makePost({ title: "Other pony" }), { topics: ["orm"], django: ["5.2"] });
  await db().insert(topics).values({ slug: "pg", name: "Pg", description: "", mergedInto: "postgresql" });

  const filters = [
    "tag=orm&tag=postgresql",
    "tag=postgres",
    "tag=PostgreSQL",
    "tag=pg",
    "source=talks",
    "kind=talk",
  ];
  for (const filter of [
    ...filters,
    "django=4.2",
    "python=3.12",
    "reviewed=1",
    "must_read=1",
    "tag=orm&kind=talk",
  ]) {
    expect(await titles(filter), filter).toEqual(["Wanted pony"]);
    expect(await titles(`${filter}&q=pony`), filter).toEqual(["Wanted pony"]);
  }
  expect(await titles("tag=unheard-of")).toEqual([]);
  expect(await titles("source=unheard-of")).toEqual([]);
});

test("a level is the review's once that is published, and takes in content for all", async () => {
  const estimated = await makePost({ title: "Estimated" });
  await change(estimated, { estimatedLevel: "beginner" });
  await review(estimated, { level: "expert", publishDate: TOMORROW });
  await review(await makePost({ title: "For all" }), { level: "all" });
  await makePost({ title: "Unknown" });

  expect(await titles("level=beginner")).toEqual(["For all", "Estimated"]);
  expect(await titles("level=beginner", TOMORROW)).toEqual(["For all"]);
  expect(await titles("level=expert", TOMORROW)).toEqual(["For all", "Estimated"]);
  expect((await find("")).counts?.facets.level).toContainEqual({
    value: "beginner",
    label: "beginner",
    count: 2,
  });
});

test("`using` leaves out what relies on an API removed by then or added later", async () => {
  await change(await makePost({ title: "Old" }), { brokenFrom: 400 });
  await change(await makePost({ title: "New" }), { worksFrom: 500 });
  await makePost({ title: "Timeless" });
  expect(await titles("using=3.2")).toEqual(["Timeless", "Old"]);
  expect(await titles("using=4.0")).toEqual(["Timeless"]);
  expect(await titles("using=5.0")).toEqual(["Timeless", "New"]);
});

test("the best are must-reads, then the cited and the docs, then the new, then the outdated", async () => {
  await review(await makePost({ title: "Must-read" }), { mustRead: true });
  await change(await makePost({ title: "Cited" }), { citedBy: 5 });
  await makePost({ title: "Docs", kind: "docs" });
  await makePost({ title: "New" });
  await change(await makePost({ title: "Outdated" }), { citedBy: 9, brokenFrom: 400 });
  expect(await allTitles({ sort: "best", limit: "1" })).toEqual([
    "Must-read",
    "Cited",
    "Docs",
    "New",
    "Outdated",
  ]);
  expect(await allTitles({ sort: "cited", limit: "2" })).toEqual([
    "Outdated",
    "Cited",
    "New",
    "Docs",
    "Must-read",
  ]);
});

test("pages have no repeats or gaps while posts of the same date arrive", async () => {
  const stored = await makePosts(23, (number) => ({ title: `Post ${number}` }));
  expect(await allTitles({ limit: "5" }, async () => void (await makePost()))).toEqual(stored.toReversed());
});

test("a cursor from elsewhere is refused by name", async () => {
  await makePosts(2, () => ({}));
  const { next } = await find("limit=1");
  for (const cursor of ["nonsense", next!]) {
    const refused = await findContent({ tag: [], sort: "cited", cursor }, await viewAt());
    expect(refused).toMatchObject({ ok: false, message: expect.stringContaining('"cursor"') });
  }
});

test("counts say what each filter would leave, and when they stopped early", async () => {
  await change(await makePost({ kind: "talk" }), { topics: ["orm", "admin"] });
  await change(await makePost(), { topics: ["orm"] });
  expect((await find("")).counts).toMatchObject({
    total: 2,
    capped: false,
    facets: {
      tag: [
        { value: "orm", label: "ORM", count: 2 },
        { value: "admin", count: 1 },
      ],
      must_read: [],
    },
  });
  await makePosts(1000, () => ({}));
  expect((await find("")).counts).toMatchObject({ total: 1002, capped: false });
  // An index is as large as its newest id.
  await db().execute(`select setval(pg_get_serial_sequence('content', 'id'), ${SMALL_INDEX})`);
  await makePost();
  expect((await find("")).counts?.capped).toBe(true);
});
