import { parseJsonFeed } from "feedsmith";
import Parser from "rss-parser";
import { expect, test } from "vitest";
import { parseFilters } from "@/lib/search/filters";
import { feedEntries } from "@/lib/publishing/syndication/feed-page";
import { atomFeed, jsonFeed } from "@/lib/publishing/syndication/feeds";
import { day } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makePost, unwrap, viewAt } from "@/tests/support/factories";
import { makeReview } from "@/tests/support/reviews";

useDatabase();

/** Both formats, as independent parsers read them. */
async function read(query: string) {
  const filters = unwrap(parseFilters(new URLSearchParams(query)));
  const page = { title: "Feed", filters, ...unwrap(await feedEntries(filters, await viewAt(day(10)))) };
  const atom = (await new Parser().parseString(atomFeed(page))).items;
  return {
    atom,
    json: parseJsonFeed(jsonFeed(page)).items ?? [],
    raw: JSON.parse(jsonFeed(page)).items,
    next: page.next,
  };
}

test("feeds of reviews and must-reads are ordered, dated and paged by the review, under the same ids", async () => {
  const old = await makePost({ title: "Old", published: new Date("2008-03-01") });
  const recent = await makePost({ title: "Recent" });
  const before = await read("");
  await makeReview(recent, { mustRead: true }, day(1));
  await makeReview(old, { mustRead: true }, day(2));
  await makeReview(recent, {}, day(3));
  await makeReview(old, { publishDate: "2027-06-01" }, day(4));

  const expected = {
    "must_read=1": [
      ["Old", day(2)],
      ["Recent", day(1)],
    ],
    "reviewed=1": [
      ["Recent", day(3)],
      ["Old", day(2)],
    ],
    "": [
      ["Recent", recent.posted],
      ["Old", old.posted],
    ],
  };
  for (const [query, entries] of Object.entries(expected)) {
    const { atom, json } = await read(query);
    expect(
      atom.map(({ title, isoDate }) => [title, new Date(isoDate!)]),
      query,
    ).toEqual(entries);
    expect(json.map(({ title, date_published }) => [title, new Date(date_published!)])).toEqual(entries);
    expect(json.map(({ id }) => id).sort()).toEqual(before.json.map(({ id }) => id).sort());
    const second = await read(`${query}&limit=1&cursor=${(await read(`${query}&limit=1`)).next}`);
    expect(second).toMatchObject({ atom: [{ title: entries[1][0] }], next: null });
  }
});

test("an entry carries the review, reviewer, level and verdict, and a warning shows in its title", async () => {
  const [post, better] = [await makePost({ title: "South" }), await makePost({ title: "Migrations" })];
  const warning = { verdict: "not_recommended", level: "beginner", review: "Do *not* follow this." };
  const { actor } = await makeReview(post, { ...warning, replacement: better.url });
  for (const query of ["reviewed=1", "q=south"]) {
    const { atom, json, raw } = await read(query);
    expect([atom[0].title, json[0].title]).toEqual(["Not recommended: South", "Not recommended: South"]);
    for (const text of [atom[0].content, json[0].content_html, json[0].content_text])
      for (const part of ["Not recommended, beginner level", actor.name, "follow this", better.url])
        expect(text).toContain(part);
    expect(atom[0].content).toContain("<em>not</em>");
    expect(raw[0]._cairn).toMatchObject({
      verdict: "not_recommended",
      level: "beginner",
      reviews: [{ reviewer: actor.name }],
    });
  }
});

test("a review’s HTML stays text in a feed, which loads no image and keeps only web links", async () => {
  const review =
    "<script>x</script>\n\n![i](https://a.example/i.png) [m](mailto:a@a.example) [own](/trails) ]]>";
  await makeReview(await makePost(), { review });
  const [{ content }] = (await read("reviewed=1")).atom;
  expect(content).not.toMatch(/<script|<img|mailto:/);
  expect(content).toContain("&lt;script&gt;");
  expect(content).toMatch(/href="http:[^"]+\/trails"/);
});
