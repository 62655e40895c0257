import { describe, expect, test } from "vitest";
import { askForPageToGo, decidePageRequest, listPageRequests } from "@/lib/curation/authors/page-requests";
import { mergeAuthors, renameAuthor, setAuthorHidden } from "@/lib/index/authors/edit";
import { inspectAuthor, listAuthors } from "@/lib/index/authors/inspect";
import { allAuthorSlugs, authorsNamedIn } from "@/lib/index/authors/shown";
import { nameAuthor, splitAuthor } from "@/lib/index/authors/signatures";
import { reanalyseAll } from "@/lib/index/content/reanalyse";
import { exportBackup } from "@/lib/operations/backup/export";
import { moveToNewDatabase, restore, useFolder } from "@/tests/integration/operations/backup/support";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { api, queuedMail, visibleTitles } from "@/tests/support/reading";
import { idOf, pages, signed } from "./support";

const database = useDatabase();
const fileNamed = useFolder();

const admin = () => makeCaller("admin");
const rename = async (slug: string, name: string) =>
  renameAuthor(await admin(), { id: await idOf(slug), name });
const merge = async (slug: string, into: string) =>
  mergeAuthors(await admin(), { id: await idOf(slug), into });
const hide = async (slug: string) => setAuthorHidden(await admin(), { id: await idOf(slug), hidden: true });

/** Gives what they have in these sources to someone new. */
async function split(slug: string, from: { id: number }[], name: string) {
  const [caller, id] = [await admin(), await idOf(slug)];
  const signatures = unwrap(await inspectAuthor(caller, { id }))
    .signatures.filter(({ source }) => from.some((one) => one.id === source.id))
    .map(({ signature }) => signature);
  return splitAuthor(caller, { id, signatures, name });
}

test("a renamed author keeps their old address and their old name's posts", async () => {
  const { id } = await signed("Ann Lee", "One");
  unwrap(await rename("ann-lee", "Ann Fox"));
  await signed("Ann Lee", "Two");
  await signed("Ánn Fox", "Three");

  expect(await pages()).toEqual({ "ann-fox": ["One", "Three", "Two"] });
  expect(await api("/authors/ann-lee")).toEqual({ slug: "ann-fox", name: "Ann Fox", posts: 3 });
  expect(await visibleTitles("author=ann-lee")).toHaveLength(3);
  expect((await api(`/content/${id}`)).authors).toEqual([{ slug: "ann-fox", name: "Ann Fox" }]);

  unwrap(await rename("ann-fox", "Ann Lee"));
  expect(await allAuthorSlugs(NOW)).toEqual(["ann-lee"]);
});

test("a rename takes nobody's address, past or present", async () => {
  await signed("Ann Lee", "One");
  await signed("Bo Ray", "Two");
  unwrap(await rename("ann-lee", "Ann Fox"));
  unwrap(await rename("bo-ray", "Ann Lee"));
  expect(await pages()).toEqual({ "ann-fox": ["One"], "ann-lee-2": ["Two"] });
  expect(await rename("ann-fox", "?")).toMatchObject({ ok: false });
});

test("a rename to someone else's name says so, takes none of their posts, and can be undone", async () => {
  await signed("Ann Lee", "One");
  await signed("Bo Ray", "Two");
  await signed("Cy Orr", "Three");
  expect(unwrap(await rename("ann-lee", "Bo Ray"))).toEqual({ hasNamesake: true });
  await signed("Bo Ray", "Four");
  unwrap(await merge("cy-orr", "Bo Ray"));
  expect(await pages()).toEqual({ "bo-ray-2": ["One"], "bo-ray": ["Four", "Three", "Two"] });

  expect(unwrap(await rename("bo-ray-2", "Ann Lee"))).toEqual({ hasNamesake: false });
  expect((await authorsNamedIn("Bo Ray", NOW)).map(({ slug }) => slug)).toEqual(["bo-ray"]);
});

test("a merge holds for new sources, names the author once, and can be split again", async () => {
  const [talks, podcast] = [await makeSource(), await makeSource()];
  await signed("Samuel Lee", "One");
  await signed("Sam Lee", "Two", talks);
  const { items } = unwrap(await listAuthors(await admin(), { state: "alike" }));
  expect(items.map(({ slug }) => slug)).toEqual(["sam-lee", "samuel-lee"]);

  expect(await merge("sam-lee", "sam-lee")).toMatchObject({ ok: false });
  unwrap(await merge("sam-lee", "Samuel Lee"));
  await signed("Sam Lee", "Three", podcast);
  expect(await pages()).toEqual({ "samuel-lee": ["One", "Three", "Two"] });
  expect(await api("/authors/sam-lee")).toMatchObject({ slug: "samuel-lee" });

  unwrap(await split("samuel-lee", [talks, podcast], "Sam Lee"));
  await signed("Sam Lee", "Four");
  expect(await pages()).toEqual({ "samuel-lee": ["One"], "sam-lee": ["Four", "Three", "Two"] });

  const both = await signed("Sam Lee and Samuel Lee", "Five");
  unwrap(await merge("sam-lee", "samuel-lee"));
  expect((await api(`/content/${both.id}`)).authors).toEqual([{ slug: "samuel-lee", name: "Samuel Lee" }]);
});

test("namesakes stay apart, each with their source's new posts", async () => {
  const [first, second] = [await makeSource(), await makeSource()];
  await signed("Ann Lee", "One", first);
  await signed("Ann Lee", "Two", second);
  expect(await split("ann-lee", [first, second], "Ann Lee")).toMatchObject({ ok: false });
  unwrap(await split("ann-lee", [second], "Ann Lee"));
  await signed("ANN LEE and admin", "Three", second);
  await signed("Ann Lee", "Four", first);

  expect(await pages()).toEqual({ "ann-lee": ["Four", "One"], "ann-lee-2": ["Three", "Two"] });
  expect(await authorsNamedIn("ann lee", NOW)).toHaveLength(2);
});

test("a hidden author is gathered nowhere, even after new posts or a merge, and their posts stay", async () => {
  const post = await signed("Ann Lee", "One");
  const id = await idOf("ann-lee");
  unwrap(await hide("ann-lee"));
  await signed("ann lee", "Two");

  expect(await allAuthorSlugs(NOW)).toEqual([]);
  expect(await authorsNamedIn("Ann Lee", NOW)).toEqual([]);
  expect(await visibleTitles("author=ann-lee")).toEqual([]);
  expect(await api(`/content/${post.id}`)).toMatchObject({ author: "Ann Lee", authors: [] });

  await signed("Annie Lee", "Three");
  const kept = unwrap(await mergeAuthors(await admin(), { id, into: "annie-lee" }));
  expect(await pages()).toEqual({});
  unwrap(await setAuthorHidden(await admin(), { id: kept.id, hidden: false }));
  expect(await pages()).toEqual({ "annie-lee": ["One", "Three", "Two"] });
});

test("an admin names the author of a blog's unsigned posts, or of a handle, in that blog alone", async () => {
  const [caller, blog] = [await admin(), await makeSource()];
  const unsigned = await signed(null, "One", blog);
  await signed("pony", "Two", blog);
  await signed("Bo Ray", "A guest", blog);
  await signed("Ann Lee", "A talk");
  unwrap(await nameAuthor(caller, { sourceId: blog.id, name: "ann lee" }));
  unwrap(await nameAuthor(caller, { sourceId: blog.id, signed: "pony", name: "ann-lee" }));
  await signed(null, "Three", blog);
  for (const author of [null, "pony"]) await signed(author, "Elsewhere");

  expect(await pages()).toEqual({ "ann-lee": ["A talk", "One", "Three", "Two"], "bo-ray": ["A guest"] });
  expect(await api(`/content/${unsigned.id}`)).toMatchObject({
    author: null,
    authors: [{ name: "Ann Lee" }],
  });

  unwrap(await nameAuthor(caller, { sourceId: blog.id, name: "" }));
  expect((await pages())["ann-lee"]).toEqual(["A talk", "Two"]);
  const unknown = { sourceId: blog.id, signed: "horse", name: "Ann Lee" };
  expect(await nameAuthor(caller, unknown)).toMatchObject({ ok: false });
});

test("every decision outlives a backup and a new analysis", async () => {
  const [blog, namesake] = [await makeSource(), await makeSource()];
  for (const name of ["Ann Lee", "Annie Lee", "Bo Ray", "Cy Fox"]) await signed(name, name);
  await signed("Ann Lee", "Namesake", namesake);
  unwrap(await split("ann-lee", [namesake], "Ann B. Lee"));
  unwrap(await merge("annie-lee", "ann-lee"));
  unwrap(await rename("bo-ray", "Bo Day"));
  unwrap(await hide("cy-fox"));
  unwrap(await nameAuthor(await admin(), { sourceId: blog.id, name: "Di Oak" }));

  const file = fileNamed();
  await exportBackup(file, NOW);
  await moveToNewDatabase(database);
  unwrap(await restore(file));
  await reanalyseAll(NOW);
  for (const name of ["Annie Lee", "Bo Ray", "Cy Fox", "Ed Elm"]) await signed(name, "New");
  await signed("Ann Lee", "New", namesake);
  await signed(null, "New", blog);

  expect(await pages()).toEqual({
    "ann-lee": ["Ann Lee", "Annie Lee", "New"],
    "ann-b-lee": ["Namesake", "New"],
    "bo-day": ["Bo Ray", "New"],
    "di-oak": ["New"],
    "ed-elm": ["New"],
  });
  expect(await api("/authors/bo-ray")).toMatchObject({ slug: "bo-day" });
});

describe("a request for a page to go", () => {
  const visitor = { client: "192.0.2.1", now: NOW };
  const request = { slug: "ann-lee", contact: "ann@example.org", details: "It is mine." };

  test.each([
    [true, [], "granted"],
    [false, ["ann-lee"], "declined"],
  ])("waits for an admin, counts once, and is answered by mail (%s)", async (granted, slugs, outcome) => {
    const caller = await admin();
    await signed("Ann Lee", "One");
    unwrap(await askForPageToGo(visitor, request));
    unwrap(await askForPageToGo(visitor, request));
    expect(await allAuthorSlugs(NOW)).toEqual(["ann-lee"]);

    const [waiting, ...others] = unwrap(await listPageRequests(caller, {}));
    expect(others).toEqual([]);
    const decision = { id: waiting.request.id, granted };
    unwrap(await decidePageRequest(caller, decision));
    expect(await decidePageRequest(caller, decision)).toMatchObject({ code: "not_pending" });
    expect(await allAuthorSlugs(NOW)).toEqual(slugs);
    expect(await queuedMail()).toMatchObject([
      { recipient: caller.email, subject: expect.stringContaining("Ann Lee") },
      { recipient: request.contact, subject: expect.stringContaining(outcome) },
    ]);
  });

  test("is refused without an address to answer, or a page", async () => {
    expect(await askForPageToGo(visitor, request)).toMatchObject({ code: "not_found" });
    await signed("Ann Lee", "One");
    expect(await askForPageToGo(visitor, { ...request, contact: "" })).toMatchObject({ code: "invalid" });
  });
});
