import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import {
  auditLog,
  content,
  contentAliases,
  contentTexts,
  outbox,
  reports,
  reviews,
  trails,
  trailSteps,
  type Content,
  type Review,
} from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { mergeContent } from "@/lib/index/content/merge";
import { day, postRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW } from "@/tests/support/factories";
import { api } from "@/tests/support/reading";

useDatabase();

const merge = (keep: Content, drop: Content) =>
  writingContent((tx) => mergeContent(tx, { keep: keep.id, drop: drop.id }, NOW));
const change = (post: Content, columns: Partial<Content>) =>
  db().update(content).set(columns).where(eq(content.id, post.id));

function review(
  post: Content,
  { actor }: { actor: { id: string } },
  text: string,
  columns: Partial<Review> = {},
) {
  const usual = {
    mustRead: false,
    level: "all",
    published: true,
    publishDate: NOW,
    created: NOW,
    updated: NOW,
  } as const;
  return db()
    .insert(reviews)
    .values({ contentId: post.id, userId: actor.id, review: text, ...usual, ...columns });
}

test("the id that was dropped still answers in the API", async () => {
  const [keep, drop] = [await makePost(), await makePost()];
  await merge(keep, drop);
  expect(await api(`/content/${drop.id}`)).toMatchObject({ id: keep.id });
});

test("keeps every review, joining one reviewer's two", async () => {
  const [keep, drop] = [await makePost(), await makePost()];
  const [both, one] = [await makeCaller("reviewer"), await makeCaller("reviewer")];
  await review(keep, both, "Newer thoughts.");
  await review(drop, both, "Older thoughts.", { updated: day(-9), publishDate: day(-9), mustRead: true });
  await review(drop, one, "Another view.");
  await merge(keep, drop);
  expect(await db().select().from(reviews).orderBy(reviews.id)).toMatchObject([
    { contentId: keep.id, review: "Newer thoughts.\n\nOlder thoughts.", mustRead: true, published: true },
    { contentId: keep.id, review: "Another view." },
  ]);
  expect(await postRow(keep.id)).toMatchObject({ reviewedFrom: day(-9), mustReadFrom: day(-9) });
});

test("neither publishes a draft nor loses it", async () => {
  const [keep, drop] = [await makePost(), await makePost()];
  const writer = await makeCaller("reviewer");
  await review(keep, writer, "Half a thought", { published: false, publishDate: null });
  await review(drop, writer, "For all to read.");
  await merge(keep, drop);
  expect(await db().select().from(reviews)).toMatchObject([
    { contentId: keep.id, review: "For all to read.", published: true },
  ]);
  expect(await db().select().from(outbox)).toMatchObject([
    { recipient: writer.email, body: expect.stringContaining("Half a thought") },
  ]);
  expect(await db().select().from(auditLog)).toMatchObject([{ detail: "Half a thought" }]);
});

test("keeps trail steps and reports", async () => {
  const [keep, drop] = [await makePost(), await makePost()];
  const trail = (id: number) => ({
    id,
    slug: `t${id}`,
    title: "T",
    goal: "G",
    level: "all" as const,
    updated: NOW,
  });
  await db()
    .insert(trails)
    .values([trail(1), trail(2)]);
  await db()
    .insert(trailSteps)
    .values([
      { trailId: 1, contentId: drop.id, position: 1, note: "Start here." },
      { trailId: 1, contentId: keep.id, position: 2, note: "Read it again." },
      { trailId: 2, contentId: drop.id, position: 1, note: "Only here." },
    ]);
  await db()
    .insert(reports)
    .values({ contentId: drop.id, reason: reports.reason.enumValues[0], details: "", createdAt: NOW });
  await merge(keep, drop);
  expect(await db().select().from(trailSteps).orderBy(trailSteps.trailId)).toMatchObject([
    { contentId: keep.id, position: 1, note: "Read it again.\n\nStart here." },
    { contentId: keep.id, note: "Only here." },
  ]);
  expect(await db().select().from(reports)).toMatchObject([{ contentId: keep.id }]);
});

test("keeps edits, corrections, hidden state and the earlier date", async () => {
  const [keep, drop] = [await makePost({ published: day(-1) }), await makePost({ published: day(-99) })];
  await change(keep, {
    author: "Edited author",
    edited: ["author"],
    corrections: { django: ["5.2"], dismissedApis: ["a"] },
  });
  await change(drop, {
    title: "Edited title",
    edited: ["title"],
    corrections: { topics: ["forms"], dismissedApis: ["b"] },
    hiddenReason: "Asked to.",
  });
  await merge(keep, drop);
  expect(await postRow(keep.id)).toMatchObject({
    url: keep.url,
    title: "Edited title",
    author: "Edited author",
    edited: ["author", "title"],
    topics: ["forms"],
    django: ["5.2"],
    corrections: { dismissedApis: ["a", "b"] },
    hiddenReason: "Asked to.",
    posted: day(-99),
  });
});

test("leaves every former page and address leading to the survivor", async () => {
  const [first, second, third] = [await makePost(), await makePost(), await makePost()];
  await makePost({ links: [first.url] });
  await merge(second, first);
  await merge(third, second);
  expect(await db().select().from(contentAliases).orderBy(contentAliases.formerId)).toMatchObject([
    { urlKey: first.urlKey, contentId: third.id, formerId: first.id },
    { urlKey: second.urlKey, contentId: third.id, formerId: second.id },
  ]);
  expect((await postRow(third.id)).citedBy).toBe(1);
});

test("the author's own feed outranks an aggregator's copy", async () => {
  const keep = await makePost({ text: "An excerpt." }, await makeSource({ aggregator: true }));
  const drop = await makePost({ text: "The whole post." });
  await merge(keep, drop);
  expect(await postRow(keep.id)).toMatchObject({ url: keep.url, sourceId: drop.sourceId, title: drop.title });
  expect(await db().select().from(contentTexts)).toMatchObject([
    { contentId: keep.id, sections: [{ prose: "The whole post." }] },
  ]);
});
