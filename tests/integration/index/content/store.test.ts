import { sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { storeEntries } from "@/lib/index/content/store";
import { DAY, later } from "@/lib/platform/time";
import { oneSection } from "@/lib/reading/sections";
import { useDatabase } from "@/tests/support/database";
import { makeEntry, makeSource, NOW } from "@/tests/support/factories";
import { storedRows, visibleTitles } from "@/tests/support/reading";

useDatabase();

const TOMORROW = later(NOW, DAY);
const rowVersions = () => db().execute(sql`select id, xmin::text from content order by id`);

test("storing the same entries again writes nothing", async () => {
  const source = await makeSource();
  const entries = [makeEntry(), makeEntry({ published: null })];
  expect(await storeEntries(source, entries, NOW)).toEqual({ added: 2, updated: 0, unchanged: 0 });
  const before = await rowVersions();
  expect(await storeEntries(source, entries, TOMORROW)).toEqual({ added: 0, updated: 0, unchanged: 2 });
  expect(await rowVersions()).toEqual(before);
});

test("nothing is stored for a source that is not approved", async () => {
  await storeEntries(await makeSource({ status: "pending" }), [makeEntry()], NOW);
  expect(await storedRows()).toEqual([]);
});

test("a post that is cut down to a teaser keeps its text, and one that is rewritten does not", async () => {
  const source = await makeSource();
  const opening = "Django can turn the name of a view into its address.";
  const entry = makeEntry({
    title: "Reversing",
    text: `${opening} ${"Then the pony trots on. ".repeat(20)}`,
  });
  const shorten = (text: string) =>
    storeEntries(source, [{ ...entry, summary: text, body: { sections: oneSection(text), links: [] } }], NOW);
  await storeEntries(source, [entry], NOW);
  for (const teaser of [`${opening.slice(0, 30)}…`, ""]) {
    expect([await shorten(teaser), await shorten(teaser)]).toMatchObject([{ updated: 1 }, { updated: 0 }]);
    expect(await visibleTitles("q=trots")).toEqual(["Reversing"]);
  }
  await shorten("I no longer stand by this Django advice.");
  expect(await visibleTitles("q=trots")).toEqual([]);
});

describe("dates", () => {
  test("an undated entry keeps the time it was first seen, through an update", async () => {
    const [source, entry] = [await makeSource(), makeEntry({ published: null })];
    await storeEntries(source, [entry], NOW);
    await storeEntries(source, [{ ...entry, title: "Revised" }], TOMORROW);
    expect(await storedRows()).toMatchObject([{ title: "Revised", posted: NOW }]);
  });

  test("an update does not move a post up", async () => {
    const [source, entry] = [await makeSource(), makeEntry()];
    await storeEntries(source, [entry], NOW);
    await storeEntries(source, [{ ...entry, summary: "More.", published: NOW }], NOW);
    expect(await storedRows()).toMatchObject([{ description: "More.", posted: entry.published }]);
  });

  test("a post dated in the future waits, and shows once its date is corrected", async () => {
    const [source, entry] = [
      await makeSource(),
      makeEntry({ title: "Typo", published: new Date("2062-01-01") }),
    ];
    await storeEntries(source, [entry], NOW);
    expect(await visibleTitles()).toEqual([]);
    await storeEntries(source, [{ ...entry, published: new Date("2026-01-01") }], NOW);
    expect(await visibleTitles()).toEqual(["Typo"]);
  });
});

describe("one article, one row", () => {
  const own = () => makeSource({ url: "https://pony.example/feed.xml", siteUrl: "https://pony.example/" });
  const planet = () => makeSource({ url: "https://planet.example/rss", siteUrl: "https://planet.example/" });
  const original = makeEntry({ url: "https://pony.example/post/", title: "Original" });
  const copy = makeEntry({
    url: "http://www.pony.example/post?utm_source=rss",
    title: "Copy",
    text: "Long. ".repeat(99),
  });

  test.each([
    ["the author's feed comes first", false],
    ["the aggregator comes first", true],
  ])("the author's own feed wins when %s", async (_, reversed) => {
    const author = await own();
    const turns = [
      () => storeEntries(author, [original], NOW),
      async () => storeEntries(await planet(), [copy], NOW),
    ];
    if (reversed) turns.reverse();
    for (const turn of [...turns, ...turns]) await turn();
    expect(await storedRows()).toMatchObject([{ sourceId: author.id, title: "Original", url: original.url }]);
  });

  test("a feed cannot take a post by claiming its author's home page", async () => {
    const author = await own();
    await storeEntries(author, [original], NOW);
    await storeEntries(await makeSource({ siteUrl: "https://pony.example/" }), [copy], NOW);
    expect(await storedRows()).toMatchObject([{ sourceId: author.id }]);
  });

  test("two feeds that bring it at once leave one row, the author's", async () => {
    const [author, aggregator] = [await own(), await planet()];
    await Promise.all([storeEntries(aggregator, [copy], NOW), storeEntries(author, [original], NOW)]);
    expect(await storedRows()).toMatchObject([{ sourceId: author.id }]);
  });

  test("a new link scheme moves the row, and the old address still leads to it", async () => {
    const author = await own();
    await storeEntries(author, [original], NOW);
    await storeEntries(author, [{ ...original, url: "https://pony.example/2026/post.html" }], NOW);
    await storeEntries(await planet(), [copy], NOW);
    expect(await storedRows()).toMatchObject([{ url: "https://pony.example/2026/post.html" }]);
  });

  test("a weekly post that reuses its title and guid is a new post", async () => {
    const source = await own();
    const weekly = { title: "Weeknotes", guid: "post" };
    await storeEntries(source, [makeEntry({ ...weekly, published: new Date("2026-05-01") })], NOW);
    await storeEntries(source, [makeEntry({ ...weekly, published: new Date("2026-05-08") })], NOW);
    expect(await storedRows()).toHaveLength(2);
  });
});
