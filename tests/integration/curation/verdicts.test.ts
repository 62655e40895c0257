import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { reviewSkips } from "@/db/schema";
import { publicReviewers } from "@/lib/curation/reviews/reviewers";
import { findReview, saveReview } from "@/lib/curation/reviews/save";
import { setSkipped } from "@/lib/curation/reviews/skips";
import { createTrail, openTrail } from "@/lib/curation/trails/edit";
import { addStep } from "@/lib/curation/trails/steps";
import { hideContent } from "@/lib/index/content/edit";
import { writingContent } from "@/lib/index/content/lock";
import { mergeContent } from "@/lib/index/content/merge";
import { setDisplayName } from "@/lib/people/accounts/profile";
import { day } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, NOW, unwrap } from "@/tests/support/factories";
import { api, visibleTitles } from "@/tests/support/reading";
import { makeReview } from "@/tests/support/reviews";

useDatabase();

test.each(["outdated", "not_recommended"])(
  "an item called %s is marked, and points to its replacement",
  async (verdict) => {
    const better = await makePost({ title: "Django signals today", published: new Date("2020-01-01") });
    const old = await makePost({ title: "Django signals" });

    await makeReview(old, { verdict, replacement: better.url });
    const marked = { verdict, replacement: { id: better.id, title: better.title, url: better.url } };
    expect(await api(`/content/${old.id}`)).toMatchObject(marked);
    expect((await api("/reviews")).items).toMatchObject([marked]);
    expect(await api(`/content/${better.id}`)).toMatchObject({ verdict: null, replacement: null });
  },
);

test.each(["sort=best", "q=signals"])("a warning sinks an item in %s", async (query) => {
  const better = await makePost({ title: "Django signals today", published: new Date("2020-01-01") });
  const old = await makePost({ title: "Django signals" });
  expect(await visibleTitles(query)).toEqual([old.title, better.title]);
  await makeReview(old, { verdict: "outdated" });
  expect(await visibleTitles(query)).toEqual([better.title, old.title]);
});

test("paging through the best reaches what is warned against, last", async () => {
  const [warned, plain, pick] = [await makePost(), await makePost(), await makePost()];
  await makeReview(warned, { verdict: "outdated", level: "expert" });
  await makeReview(plain, { level: "all" });
  await makeReview(pick, { level: "expert", mustRead: true });
  const seen = [];
  for (let cursor: string | null = ""; cursor !== null;) {
    const page = await api(`/content?sort=best&level=expert&limit=1&cursor=${cursor}`);
    seen.push(page.items[0].id);
    cursor = page.next;
  }
  expect(seen).toEqual([pick.id, plain.id, warned.id]);
});

test("a warning outweighs a must-read, from the day that it is published", async () => {
  const post = await makePost();
  await makeReview(post, { mustRead: true });
  await makeReview(post, { verdict: "outdated", publishDate: "2026-12-03" });
  expect((await api("/content?must_read=1")).items).toMatchObject([{ verdict: "recommended" }]);
  expect(await visibleTitles("must_read=1", day(2))).toEqual([]);
  expect(await api(`/content/${post.id}`, day(2))).toMatchObject({ verdict: "outdated", mustRead: false });
});

test("a replacement is not offered once it is hidden, or warned against itself", async () => {
  const [first, second, hidden, warned] = [
    await makePost(),
    await makePost(),
    await makePost(),
    await makePost(),
  ];
  await makeReview(first, { verdict: "outdated", replacement: hidden.url });
  await makeReview(second, { verdict: "outdated", replacement: warned.url });
  unwrap(await hideContent(await makeCaller("admin"), { id: hidden.id, reason: "Asked" }));
  await makeReview(warned, { verdict: "not_recommended" });
  const { items } = await api("/content?reviewed=1");
  expect(items).toMatchObject([{ replacement: null }, { replacement: null }, { replacement: null }]);
});

test("a warning is refused by field when it makes no sense", async () => {
  const [reviewer, post] = [await makeCaller("reviewer"), await makePost()];
  const warning = { contentId: post.id, level: "all", published: true, verdict: "outdated", review: "Old." };
  for (const [name, value] of Object.entries({
    mustRead: true,
    review: "",
    replacement: post.url,
    verdict: "bad",
  })) {
    const result = await saveReview(reviewer, { ...warning, [name]: value });
    expect(Object.keys((!result.ok && result.fields) || {})).toEqual([name]);
  }
});

test("a change of verdict is dated anew, and a change of wording is not", async () => {
  const post = await makePost();
  const reviewer = { ...(await makeReview(post)), now: day(30) };
  const again = {
    contentId: post.id,
    level: "all",
    published: true,
    review: "Hm.",
    publishDate: "2026-12-01",
  };
  const dateAfter = async (fields: object) => {
    unwrap(await saveReview(reviewer, { ...again, ...fields }));
    return unwrap(await findReview(reviewer, again))?.publishDate;
  };
  expect(await dateAfter({ revision: 1 })).toEqual(NOW);
  expect(await dateAfter({ revision: 2, verdict: "outdated" })).toEqual(day(30));
});

test("a trail’s step says when a reviewer advises against it", async () => {
  const [owner, post] = [await makeCaller("reviewer"), await makePost()];
  const { id: trailId } = unwrap(await createTrail(owner, { title: "A way", goal: "There.", level: "all" }));
  unwrap(await addStep(owner, { trailId, item: post.url }));
  await makeReview(post, { verdict: "not_recommended" });
  expect(unwrap(await openTrail(owner, { trailId })).steps).toMatchObject([{ trouble: "warned" }]);
});

test("replacements and skips follow an item that is merged", async () => {
  const [old, keep, drop] = [await makePost(), await makePost(), await makePost()];
  const reviewer = await makeReview(old, { verdict: "outdated", replacement: drop.url });
  unwrap(await setSkipped(reviewer, { contentId: drop.id, skipped: true }));
  await writingContent((tx) => mergeContent(tx, { keep: keep.id, drop: drop.id }, NOW));
  expect(await api(`/content/${old.id}`)).toMatchObject({ replacement: { id: keep.id } });
  expect(await db().select().from(reviewSkips)).toMatchObject([{ contentId: keep.id }]);
});

test("only a reviewer with a review that readers can see has a page, and namesakes each have their own", async () => {
  const post = await makePost();
  const people = [
    await makeReview(post),
    await makeReview(post, {}, day(1)),
    await makeReview(post, { published: false }, day(2)),
    await makeReview(post, { publishDate: "2027-06-01" }, day(3)),
  ];
  for (const person of people) unwrap(await setDisplayName(person, { name: "Zoë Test" }));
  expect(await publicReviewers(day(5))).toMatchObject([
    { id: people[0].actor.id, slug: "zoe-test", reviewCount: 1 },
    { id: people[1].actor.id, slug: "zoe-test-2" },
  ]);
});
