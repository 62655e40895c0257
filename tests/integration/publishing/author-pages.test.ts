import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { users } from "@/db/schema";
import { reviewerSlugs } from "@/lib/curation/reviews/reviewers";
import { shownAuthor } from "@/lib/index/authors/shown";
import { loadItems, type Item } from "@/lib/index/content/item";
import { later } from "@/lib/platform/time";
import { aroundTalk } from "@/lib/publishing/guide/around-talk";
import { authorPage } from "@/lib/publishing/guide/author-page";
import { makePosts } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { makePost, makeSource, NOW, unwrap, viewAt, type EntryOverrides } from "@/tests/support/factories";
import { makeReview } from "@/tests/support/reviews";

useDatabase();

const titlesOf = (items: Item[]) => items.map(({ title }) => title);

async function pageOf(slug: string, cursor?: string) {
  return unwrap(await authorPage((await shownAuthor(slug, NOW))!, cursor, await viewAt()));
}

test("an author's page has their best, all by year, and their kinds, topics and sites", async () => {
  const [blog, event] = [await makeSource({ title: "Pony Notes" }), await makeSource({ title: "PonyCon" })];
  const post = (title: string, day: string | null, more: EntryOverrides = {}, source = blog) =>
    makePost({ title, author: "Ann Lee", published: day ? new Date(day) : null, ...more }, source);
  await makeReview(await post("Praised", "2019-03-01"), { mustRead: true });
  await makeReview(await post("Warned against", "2026-05-01"), { verdict: "not_recommended" });
  await post("Spring", "2026-03-01", { tags: ["testing"] });
  await post("Winter", "2026-01-01");
  await post("Undated", null);
  await post("A talk", "2024-09-01", { kind: "talk" }, event);
  await makePost({ title: "A guest's", author: "Bo Ray" }, blog);

  const page = await pageOf("ann-lee");
  expect(titlesOf(page.best)).toEqual(["Praised", expect.any(String), expect.any(String)]);
  expect(titlesOf(page.best)).not.toContain("Warned against");
  expect(page.years.map(({ year, items }) => [year, ...titlesOf(items)])).toEqual([
    [2026, "Warned against", "Spring", "Winter"],
    [2024, "A talk"],
    [2019, "Praised"],
    [null, "Undated"],
  ]);
  expect(page).toMatchObject({
    kinds: [
      { slug: "article", count: 5 },
      { slug: "talk", count: 1 },
    ],
    topics: [
      { slug: "events", count: 1 },
      { slug: "testing", count: 1 },
    ],
    sites: [
      { name: "Pony Notes", count: 5 },
      { name: "PonyCon", count: 1 },
    ],
  });
  expect((await pageOf("bo-ray")).best).toEqual([]);
});

test("their best has no ceremony and no talk twice, and a panel comes after their own work", async () => {
  const talks = [
    ["An old talk", "Ann Lee"],
    ["Given twice", "Ann Lee"],
    ["Given Twice", "Ann Lee"],
    ["A panel", "Ann Lee, Bo Ray, Cy Fox, Di Oak"],
    ["Opening remarks", "Ann Lee"],
    ["Closing remarks", "Ann Lee"],
  ];
  for (const [title, author] of talks) await makePost({ title, author, kind: "talk" });
  expect(titlesOf((await pageOf("ann-lee")).best)).toEqual(["Given Twice", "An old talk", "A panel"]);
});

test("a long page goes on to every post", async () => {
  const titles = await makePosts(130, () => ({ author: "Ann Lee" }));
  const seen = [];
  for (let cursor: string | null = ""; cursor !== null;) {
    const page = await pageOf("ann-lee", cursor || undefined);
    seen.push(...page.years.flatMap(({ items }) => titlesOf(items)));
    cursor = page.next;
  }
  expect(seen.sort()).toEqual(titles.sort());
});

test("a talk leads to its speakers' other work and its event, and to nothing twice", async () => {
  const event = await makeSource();
  const talk = (title: string, author: string, tags: string[] = []) =>
    makePost({ title, author, tags, kind: "talk" }, event);
  const own = await talk("This one", "Ann Lee, Bo Ray, Cy Fox", ["testing"]);
  await talk("By both", "Ann Lee, Bo Ray");
  await talk("On its topic", "Di Oak", ["testing"]);
  await talk("On another", "Di Oak");
  const post = await makePost({ title: "A post", author: "Bo Ray" });

  const view = await viewAt();
  const [item, article] = await loadItems([own.id, post.id], view);
  const around = (await aroundTalk(item, view))!;
  expect(around.speakers.map(({ speaker, items }) => [speaker.name, ...titlesOf(items)])).toEqual([
    ["Ann Lee", "By both"],
    ["Bo Ray", "A post"],
  ]);
  expect(titlesOf(around.event)).toEqual(["On its topic", "On another"]);
  expect(await aroundTalk(article, view)).toBeNull();
});

test("a reviewer's slug keeps every letter, and no former one comes to mean someone else", async () => {
  const names = ["Łukasz Próba", "Иван Петров", "Lukasz Proba", "Ann Lee", "Ann Lee", "🐴"];
  const accounts = names.map((name, at) => ({ name, email: `${at}@example.org`, createdAt: later(NOW, at) }));
  await db()
    .insert(users)
    .values(accounts.map((account) => ({ ...account, role: "reviewer" as const })));
  expect([...(await reviewerSlugs()).values()].map(({ slug, formerSlug }) => [slug, formerSlug])).toEqual([
    ["lukasz-proba-2", "ukasz-proba"],
    ["иван-петров", "reviewer"],
    ["lukasz-proba", "lukasz-proba"],
    ["ann-lee", "ann-lee"],
    ["ann-lee-2", "ann-lee-2"],
    ["reviewer-2", "reviewer-2"],
  ]);
});
