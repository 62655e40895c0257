import { parseFeed } from "feedsmith";
import { expect, test } from "vitest";
import { saveReview } from "@/lib/curation/reviews/save";
import { readOthersFeed } from "@/lib/intake/sources/own-feed";
import { weekOf } from "@/lib/platform/weeks";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { isEmpty, weeklyDigest } from "@/lib/publishing/weekly/digest";
import { weeklyFeed } from "@/lib/publishing/weekly/feed";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";

useDatabase();

const published = new Date("2026-11-25T10:00:00Z");
const titlesOf = (items: { title: string }[]) => items.map(({ title }) => title);

test("a week has its new must-reads, its posts by topic, and its news folded", async () => {
  const old = await makePost({ title: "Old gold on forms" });
  const review = {
    contentId: old.id,
    level: "all",
    mustRead: true,
    published: true,
    review: "Still the best.",
  };
  unwrap(await saveReview(await makeCaller("reviewer", published), review));
  const prolific = await makeSource();
  for (const minor of [1, 2, 3]) await makePost({ title: `Pony CMS 2.${minor}`, published }, prolific);
  for (const day of [1, 2, 3]) await makePost({ title: `Testing, day ${day}`, published }, prolific);
  await makePost({ title: "Call for proposals", published });
  await makePost({ title: "Testing on Sunday night", published: new Date("2026-11-22T23:59:59Z") });

  const { mustReads, topics, news, leftOut } = await weeklyDigest(weekOf(published), await viewAt());
  expect(mustReads).toMatchObject([{ title: old.title, review: { text: "Still the best." } }]);
  expect(topics.map(({ name, posts }) => [name, titlesOf(posts)])).toEqual([
    ["Testing", ["Testing, day 3", "Testing, day 2"]],
  ]);
  expect(news.map(({ label, items }) => [label, titlesOf(items)])).toEqual([
    ["Releases", ["Pony CMS 2.3", "Pony CMS 2.2"]],
    ["News", ["Call for proposals"]],
  ]);
  expect(leftOut).toBe(1);

  const { latest } = await frontPage(await viewAt());
  expect(titlesOf(latest.items).join()).not.toMatch(/Pony|proposals/);
  expect(latest.news).toEqual(news);
});

test("an undated post is in no week", async () => {
  await makePost({ published: null });
  expect(isEmpty(await weeklyDigest(weekOf(NOW), await viewAt()))).toBe(true);
});

test("the feed has an entry for each finished week with anything in it, and is not taken back in", async () => {
  await makePost({ published: NOW });
  await makePost({ title: "Forms & <script> tags", published });
  await makePost({ published: new Date("2026-01-01") });
  const text = await weeklyFeed(await viewAt());
  const { format, feed } = parseFeed(text);
  const entries = format === "atom" ? feed.entries : [];
  expect(entries?.map(({ id }) => id?.slice(-8))).toEqual(["2026-W48", "2026-W01"]);
  expect(entries?.[0].content?.value).toContain("Forms &amp; &lt;script&gt; tags");
  expect(await readOthersFeed({ bytes: Buffer.from(text) })).toMatchObject({ code: "own_feed" });
});
