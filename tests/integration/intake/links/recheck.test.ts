import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { content, outbox, type Content } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { storeEntries } from "@/lib/index/content/store";
import { listLinkProblems, recheckLink, settleLink } from "@/lib/intake/links/problems";
import { recheckDueLinks } from "@/lib/intake/links/recheck-due";
import { runJob } from "@/lib/operations/jobs/run";
import { day, postRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeEntry, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { answer, endless, pathsAsked, serve } from "@/tests/support/servers";
import { htmlPage, redirect, type Route } from "@/tests/support/web";

useDatabase();

const TITLE = "Understanding Django signals";
const POST = htmlPage(TITLE, { head: '<meta name="description" content="What the page says of itself.">' });

async function link(route: Route, columns: Partial<Content> = {}) {
  const server = await serve({ "/post/": route, "/new/": POST });
  const source = await makeSource();
  const { id, url } = await makePost({ url: `${server.origin}/post/`, title: TITLE }, source);
  await db()
    .update(content)
    .set({ lastChecked: NOW, ...columns })
    .where(eq(content.id, id));
  return { ...server, id, url, source, row: () => postRow(id) };
}

async function manyLinks(origin: string, count: number) {
  const entries = Array.from({ length: count }, (_, index) => makeEntry({ url: `${origin}/${index}/` }));
  await storeEntries(await makeSource(), entries, NOW);
}

async function checkOn(...days: number[]) {
  for (const today of days) await recheckDueLinks(day(today));
}

describe("a valid link", () => {
  test("is left alone until it is due, and then cleared", async () => {
    const post = await link(POST);
    await checkOn(29);
    expect(post.requests).toEqual([]);
    await db()
      .update(content)
      .set({ stalenessCount: 2, nextCheck: day(29) });
    expect(await recheckDueLinks(day(29))).toEqual({
      checked: 1,
      valid: 1,
      invalid: 0,
      blocked: 0,
      skipped: 0,
      doubtful: 0,
    });
    expect(await post.row()).toMatchObject({ stalenessCount: 0, nextCheck: null, lastChecked: day(29) });
  });

  test.each<[string, Partial<Content>, string, string]>([
    ["a feed supplies both", {}, "Old", "Old words."],
    ["its feed has no description", { description: "" }, "Old", "What the page says of itself."],
    ["the page supplies both", { suppliedBy: "page" }, TITLE, "What the page says of itself."],
    ["a person has set them", { suppliedBy: "page", edited: ["title", "description"] }, "Old", "Old words."],
  ])("takes only what is open when %s", async (_, columns, title, description) => {
    const post = await link(POST, { title: "Old", description: "Old words.", ...columns });
    await checkOn(30);
    expect(await post.row()).toMatchObject({ title, description });
  });

  test.each<[string, number, Partial<Content>, string]>([
    ["follows a permanent move", 301, {}, "/new/"],
    ["keeps its address over a temporary one", 302, {}, "/post/"],
    ["keeps an address that a person set", 301, { edited: ["url"] }, "/post/"],
  ])("%s", async (_, status, columns, path) => {
    const post = await link(redirect("/new/", status), columns);
    await checkOn(30);
    await storeEntries(post.source, [makeEntry({ url: post.url, title: TITLE })], day(31));
    expect(await db().select().from(content)).toMatchObject([{ id: post.id, url: post.origin + path }]);
  });

  test("merges with the row that it has moved to", async () => {
    const post = await link(redirect("/new/"));
    const twin = await makePost({ url: `${post.origin}/new/` });
    await checkOn(30);
    expect(await db().$count(content)).toBe(1);
    expect(await findByAddress(db(), post.url)).toMatchObject({ id: twin.id });
  });

  test("is read only as far as its start", async () => {
    await link(endless);
    expect(await recheckDueLinks(day(30))).toMatchObject({ valid: 1 });
  });
});

test("a catch-all redirect merges nothing", async () => {
  const server = await serve({ "*": redirect("/welcome"), "/welcome": htmlPage("Welcome") });
  await manyLinks(server.origin, 3);
  expect(await recheckDueLinks(day(30))).toMatchObject({ doubtful: 3 });
  expect(await db().$count(content)).toBe(3);
});

test("a must-read's death is told once, stops its citing, and is not undone by its feed", async () => {
  const admin = await makeCaller("admin");
  const cited = await link(POST);
  const post = await link(answer(404), { mustReadFrom: NOW });
  const listed = (summary: string) => [
    makeEntry({ url: post.url, title: TITLE, summary, links: [cited.url] }),
  ];
  await storeEntries(post.source, listed("First."), NOW);
  expect((await cited.row()).citedBy).toBe(1);

  await checkOn(30, 31, 32, 62);
  await storeEntries(post.source, listed("Second."), day(63));
  expect(await post.row()).toMatchObject({ active: false, stalenessCount: 3, nextCheck: day(92) });
  expect((await cited.row()).citedBy).toBe(0);
  expect(await db().select().from(outbox)).toMatchObject([
    { recipient: admin.email, subject: expect.stringContaining(TITLE) },
  ]);

  post.routes["/post/"] = POST;
  await checkOn(92);
  expect([(await post.row()).active, (await cited.row()).citedBy]).toEqual([true, 1]);
});

test("two runs at once give one strike", async () => {
  const post = await link(answer(500));
  await Promise.all([recheckDueLinks(day(30), { all: true }), recheckDueLinks(day(30), { all: true })]);
  expect(await post.row()).toMatchObject({ stalenessCount: 1, nextCheck: day(31) });
});

test.each([
  ["0; url=/new/", "valid", "/new/"],
  ["5;URL='../new/'", "valid", "/post/"],
  ["0; url=/", "invalid", "/post/"],
  ["0; url=/gone/", "invalid", "/post/"],
  ["0; url=/post/?again", "doubtful", "/post/"],
])("a page that refreshes to %s is %s", async (target, kind, path) => {
  const stub = (to: string) =>
    htmlPage("Redirecting…", { head: `<meta http-equiv="refresh" content="${to}">` });
  const post = await link(stub(target), { suppliedBy: "page" });
  Object.assign(post.routes, { "/": htmlPage("Pony"), "/post/?again": stub("0; url=/post/") });
  expect(await recheckDueLinks(day(30))).toMatchObject({ [kind]: 1 });
  expect(await post.row()).toMatchObject({ url: post.origin + path, title: TITLE });
});

describe("politeness", () => {
  test("skips what robots.txt rules out, on any hop, and asks for it once", async () => {
    const server = await serve({
      "/robots.txt": "User-agent: DjangoCairn\nDisallow: /0/",
      "/1/": redirect("/0/"),
    });
    await manyLinks(server.origin, 2);
    expect(await recheckDueLinks(day(30))).toMatchObject({ skipped: 2, invalid: 0 });
    expect(pathsAsked(server)).toEqual(["/robots.txt", "/1/"]);
  });

  test("skips what CAIRN_OUTBOUND rules out", async () => {
    const post = await makePost({ url: "https://unlisted.example/post/" });
    expect(await recheckDueLinks(day(30))).toMatchObject({ skipped: 1 });
    expect(await postRow(post.id)).toMatchObject({ stalenessCount: 0, lastChecked: day(30) });
  });

  test("waits out a Crawl-delay", async () => {
    const server = await serve({
      "/robots.txt": "User-agent: *\nCrawl-delay: 3600",
      "*": htmlPage("Django note"),
    });
    await manyLinks(server.origin, 2);
    const controller = new AbortController();
    await recheckDueLinks(day(30), { signal: controller.signal, onProgress: () => controller.abort() });
    expect(server.requests).toHaveLength(2);
  });

  test("leaves a host that keeps answering 429", async () => {
    const server = await serve({ "*": answer(429) });
    await manyLinks(server.origin, 20);
    const { blocked, skipped } = await recheckDueLinks(day(30));
    expect(server.requests.length).toBeLessThan(8);
    // One of the requests was for robots.txt.
    expect([blocked, skipped]).toEqual([server.requests.length - 1, 20 - blocked]);
  });

  test("a scheduler spreads one host's links over its runs", async () => {
    const server = await serve({ "*": POST });
    await manyLinks(server.origin, 60);
    expect(await runJob("recheck", day(30))).toMatch(/^Checked 50 links/);
    expect(await runJob("recheck", day(30))).toMatch(/^Checked 10 links/);
  });
});

describe("silence", () => {
  test("from every host earns no strike, and leaves the links due", async () => {
    const posts = [await link(POST), await link(POST), await link(POST)];
    for (const post of posts) await post.close();
    for (const today of [30, 31, 32, 33]) {
      expect(await recheckDueLinks(day(today))).toMatchObject({ checked: 3, invalid: 0, offline: true });
    }
    expect(await posts[0]!.row()).toMatchObject({ active: true, stalenessCount: 0 });
  });

  test("from the only link that is due earns none either, if others are as silent", async () => {
    const posts = [await link(POST, { nextCheck: NOW }), await link(POST)];
    for (const post of posts) await post.close();
    expect(await recheckDueLinks(NOW)).toMatchObject({ checked: 1, invalid: 0 });
  });

  test("from one blog with hundreds of links is that blog's", async () => {
    const blog = await serve();
    await blog.close();
    await manyLinks(blog.origin, 200);
    expect(await recheckDueLinks(day(30))).toMatchObject({ invalid: 200 });
  });

  test("from several blogs is theirs, when a link that is not due answers", async () => {
    const posts = [await link(POST, { nextCheck: NOW }), await link(POST, { nextCheck: NOW })];
    await link(POST);
    for (const post of posts) await post.close();
    expect(await recheckDueLinks(NOW)).toMatchObject({ checked: 2, invalid: 2 });
  });
});

describe("an admin", () => {
  const problemsOn = async (today: number) =>
    unwrap(await listLinkProblems(await makeCaller("admin", day(today))));

  test("sees a blocked link after three days of it", async () => {
    const post = await link(answer(403));
    await checkOn(30, 31, 32);
    expect((await problemsOn(32)).blocked).toEqual([]);
    expect((await problemsOn(33)).blocked).toMatchObject([
      { id: post.id, since: day(30), problem: expect.stringContaining("403") },
    ]);
    expect(await post.row()).toMatchObject({ active: true, stalenessCount: 0 });
  });

  test("settles a doubt for good, and hears only of a new one", async () => {
    const admin = await makeCaller("admin", day(30));
    const post = await link(htmlPage("Best casino bonuses"), { suppliedBy: "page" });
    await checkOn(30);
    expect((await problemsOn(30)).doubtful).toMatchObject([
      { title: TITLE, url: post.url, sourceTitle: post.source.title },
    ]);

    unwrap(await settleLink(admin, { id: post.id, verdict: "alive" }));
    await checkOn(60);
    expect((await problemsOn(60)).doubtful).toEqual([]);
    post.routes["/post/"] = answer(404);
    await checkOn(90, 120, 150);
    expect((await problemsOn(150)).doubtful).toMatchObject([{ id: post.id, since: day(90) }]);
    expect((await post.row()).active).toBe(true);
  });

  test("can declare a link dead, whatever it answers", async () => {
    const admin = await makeCaller("admin");
    const post = await link(POST);
    unwrap(await settleLink(admin, { id: post.id, verdict: "dead" }));
    await recheckDueLinks(day(90), { all: true });
    expect(unwrap(await recheckLink(admin, { id: post.id }))).toBe(
      "The link works. An admin has marked it as dead, and that stands.",
    );
    expect((await problemsOn(90)).dead).toMatchObject([{ id: post.id, settled: true }]);
  });

  test("is the only one who may", async () => {
    const reviewer = await makeCaller("reviewer");
    for (const service of [listLinkProblems, settleLink, recheckLink]) {
      expect(await service(reviewer, { id: 1, verdict: "dead" })).toMatchObject({ code: "forbidden" });
    }
  });
});

test("a blog in a folder that answers every address alike is doubted, and a retitled post is not", async () => {
  const front = htmlPage("Kim", { body: "<p>Welcome to my new site.</p>" });
  const server = await serve({
    "/blog/gone/": front,
    "/blog/django-cairn-expects-a-404": front,
    "/blog/kept/": htmlPage("Another title"),
  });
  for (const slug of ["gone", "kept"]) await makePost({ url: `${server.origin}/blog/${slug}/` });
  expect(await recheckDueLinks(day(30))).toMatchObject({ doubtful: 1, valid: 1 });
  expect(pathsAsked(server).filter((path) => path?.endsWith("404"))).toHaveLength(1);
});
