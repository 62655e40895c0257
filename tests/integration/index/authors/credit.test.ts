import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { authors, credits } from "@/db/schema";
import { creditOlderPosts } from "@/lib/index/authors/credit";
import { authorsNamedIn, latestAuthors } from "@/lib/index/authors/shown";
import { editContent, hideContent } from "@/lib/index/content/edit";
import { storeEntries } from "@/lib/index/content/store";
import { deleteSource } from "@/lib/intake/sources/manage";
import { exportBackup } from "@/lib/operations/backup/export";
import { moveToNewDatabase, restore, useFolder } from "@/tests/integration/operations/backup/support";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeEntry, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { api, visibleTitles } from "@/tests/support/reading";
import { pages, signed } from "./support";

const database = useDatabase();
const fileNamed = useFolder();

test("a full name joins sources whatever its case or accents, under its most careful spelling", async () => {
  await signed("LUKASZ PROBA", "One");
  await signed("Łukasz Próba", "Two");
  const { id } = await signed("Ann Lee, lukasz proba and admin", "Three");

  expect(await pages()).toEqual({ "ann-lee": ["Three"], "lukasz-proba": ["One", "Three", "Two"] });
  expect(await api(`/content/${id}`)).toMatchObject({
    author: "Ann Lee, lukasz proba and admin",
    authors: [
      { slug: "ann-lee", name: "Ann Lee" },
      { slug: "lukasz-proba", name: "Łukasz Próba" },
    ],
  });
});

test.each(["admin", "Ann", "annlee42", null])("%j gets no page, and stays the byline", async (author) => {
  await signed(author, "One");
  const { id } = await signed(author, "Two");
  expect(await pages()).toEqual({});
  expect(await api(`/content/${id}`)).toMatchObject({ author, authors: [] });
});

test("feeds that bring a new name at once make one author", async () => {
  await Promise.all(["One", "Two", "Three"].map((title) => signed("Иван Петров", title)));
  expect(await pages()).toEqual({ "иван-петров": ["One", "Three", "Two"] });
});

test("a post follows its byline when the feed or an admin changes it", async () => {
  const [blog, entry] = [await makeSource(), makeEntry({ title: "One", author: "Ann Lee" })];
  await storeEntries(blog, [entry], NOW);
  await storeEntries(blog, [{ ...entry, author: "Bo Ray" }], NOW);
  expect(await pages()).toEqual({ "bo-ray": ["One"] });

  const post = await signed("Bo Ray", "Two", blog);
  unwrap(await editContent(await makeCaller("admin"), { ...post, posted: "2026-06-01", author: "Cy Fox" }));
  expect(await pages()).toEqual({ "bo-ray": ["One"], "cy-fox": ["Two"] });
});

test("an author has a page, and a count, only for what readers can see", async () => {
  const [admin, blog] = [await makeCaller("admin"), await makeSource()];
  await signed("Ann Lee", "Shown");
  for (const author of ["Ann Lee", "Bo Ray"])
    unwrap(await hideContent(admin, { id: (await signed(author, "Hidden")).id, reason: "A sample." }));
  await signed("Cy Fox", "Deleted", blog);
  unwrap(await deleteSource(admin, { id: blog.id, confirm: true }));

  expect((await api("/authors")).items).toEqual([{ slug: "ann-lee", name: "Ann Lee", posts: 1 }]);
  await expect(api("/authors/bo-ray")).rejects.toThrow("not_found");
  expect(await authorsNamedIn("Bo Ray", NOW)).toEqual([]);
  expect(await latestAuthors(5, NOW)).toMatchObject([{ slug: "ann-lee" }]);
});

test("the filter works with a search, and keeps nothing for an unknown slug", async () => {
  await signed("Ann Lee", "Calm migrations");
  await signed("Ann Lee", "Calm forms");
  await signed("Bo Ray", "Quick migrations");
  expect(await visibleTitles("author=ann-lee&q=migrations")).toEqual(["Calm migrations"]);
  expect(await visibleTitles("author=nobody")).toEqual([]);
  await expect(api("/content?author=a/b")).rejects.toThrow("author");
});

test("the list of authors is paged, and searched by a part of a name", async () => {
  await signed("Zoë Lee, Ann Lee, Иван Петров, Bo Ray", "One");
  const slugsAt = async (address: string): Promise<string[]> => {
    const { items, next } = await api(address);
    const rest = next ? await slugsAt(`/authors?limit=1&cursor=${next}`) : [];
    return [...items.map(({ slug }: { slug: string }) => slug), ...rest];
  };
  expect(await slugsAt("/authors?limit=1")).toEqual(["ann-lee", "bo-ray", "zoe-lee", "иван-петров"]);
  expect(await slugsAt("/authors?q=ZOE")).toEqual(["zoe-lee"]);
  expect(await slugsAt("/authors?q=%25")).toEqual([]);
});

test.each([
  ["zoe lee", ["zoe-lee"]],
  ["talks by Zoë Lee", ["zoe-lee"]],
  ["Zoe Lee's post with Bo Ray", ["bo-ray", "zoe-lee"]],
  ["zoe", []],
  ["lee zoe", []],
  ["?", []],
])("a search for %j offers %j", async (q, slugs) => {
  await signed("Zoë Lee, Bo Ray", "One");
  expect((await authorsNamedIn(q, NOW)).map(({ slug }) => slug)).toEqual(slugs);
});

test("posts that were kept without authors gain them, from a backup or in their database", async () => {
  await signed("Ann Lee", "One");
  await db().delete(credits);
  await db().delete(authors);
  const file = fileNamed();
  await exportBackup(file, NOW);

  await creditOlderPosts();
  expect(await pages()).toEqual({ "ann-lee": ["One"] });
  await moveToNewDatabase(database);
  unwrap(await restore(file));
  expect(await pages()).toEqual({ "ann-lee": ["One"] });
});
