import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { outbox } from "@/db/schema";
import { fetchDueSources } from "@/lib/intake/fetching/fetch-due";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { releaseHold } from "@/lib/intake/fetching/release-hold";
import { addSource } from "@/lib/intake/sources/add";
import { findSource } from "@/lib/intake/sources/create";
import { day, hour, itemsAt, sourceRow, startBlog, storedUrls } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { answer, pathsAsked, serve } from "@/tests/support/servers";
import { htmlPage, redirect, rss } from "@/tests/support/web";

useDatabase();

const advertising = (href: string) =>
  htmlPage("Pony Notes", { head: `<link rel="alternate" type="application/rss+xml" href="${href}">` });

describe("a feed that moves", () => {
  test.each([
    [301, "/new.xml"],
    [308, "/new.xml"],
    [302, "/feed.xml"],
  ])("with %d is then at %s", async (status, path) => {
    const blog = await startBlog();
    Object.assign(blog.routes, {
      "/new.xml": blog.feedOf(["forms"]),
      "/feed.xml": redirect("/new.xml", status),
    });
    expect(unwrap(await fetchSource(blog.id, NOW)).added).toBe(1);
    expect(await findSource(db(), blog.source.url)).toMatchObject({ id: blog.id, url: blog.origin + path });
  });

  test.each([404, 410])("leaving a %d is found again on its site", async (status) => {
    const blog = await startBlog();
    await fetchSource(blog.id, NOW);
    Object.assign(blog.routes, {
      "/feed.xml": answer(status),
      "/": advertising("/atom/"),
      "/atom/": blog.feedOf(["models"]),
    });
    expect(unwrap(await fetchSource(blog.id, hour(1))).added).toBe(1);
    expect(await sourceRow(blog.id)).toMatchObject({ url: `${blog.origin}/atom/`, failures: 0 });
  });

  test("is not swapped for its platform's feed", async () => {
    const platform = await serve({ "/": advertising("/everyone.xml") });
    platform.routes["/everyone.xml"] = rss(itemsAt(platform.origin, ["cats"]), { title: "Everyone" });
    const source = await makeSource({ url: `${platform.origin}/pony/feed` });
    expect(await fetchSource(source.id, NOW)).toMatchObject({ code: "missing" });
    expect(await storedUrls()).toEqual([]);
  });

  test.each(["/tag/django/feed", "/an-article/"])(
    "from %s is not swapped for the whole blog's",
    async (path) => {
      const site = await serve({ "/": advertising("/all.xml"), "/an-article/": advertising("/all.xml") });
      site.routes["/all.xml"] = rss(itemsAt(site.origin, ["cats", "an-article"]), { title: "All" });
      const source = await makeSource({
        url: site.origin + path,
        siteUrl: path.includes("tag") ? site.origin : null,
      });
      expect(await fetchSource(source.id, NOW)).toMatchObject({ ok: false });
      expect(await storedUrls()).toEqual([]);
    },
  );

  test("is not added again under its new address", async () => {
    const blog = await startBlog();
    Object.assign(blog.routes, { "/new.xml": blog.feedOf(["forms"]), "/feed.xml": redirect("/new.xml") });
    const added = unwrap(await addSource(await makeCaller("admin"), { url: blog.source.url, approve: true }));
    expect(added).toMatchObject({ created: false, source: { id: blog.id } });
  });

  test("onto another source says so", async () => {
    const [blog, other] = [await startBlog(), await startBlog()];
    blog.routes["/feed.xml"] = redirect(other.source.url);
    expect(await fetchSource(blog.id, NOW)).toMatchObject({
      message: expect.stringContaining(other.source.title),
    });
  });
});

test("a source approved as a home page finds its feed", async () => {
  const site = await serve({ "/blog/": advertising("posts.xml") });
  site.routes["/blog/posts.xml"] = rss(itemsAt(site.origin, ["forms"]));
  const source = await makeSource({ url: `${site.origin}/blog/` });
  expect(unwrap(await fetchSource(source.id, NOW)).added).toBe(1);
  expect((await sourceRow(source.id)).url).toBe(`${site.origin}/blog/posts.xml`);
});

test("a feed that is gone keeps its posts, and is asked again after a month", async () => {
  const blog = await startBlog();
  await fetchSource(blog.id, NOW);
  blog.routes["/feed.xml"] = answer(410);
  await fetchDueSources(day(1));
  expect(await sourceRow(blog.id)).toMatchObject({
    active: true,
    nextFetch: day(31),
    lastError: expect.stringContaining("gone"),
  });
  expect(await storedUrls()).toHaveLength(2);
});

describe("a hold", () => {
  test.each([301, 302])("follows a %d to another domain, until an admin releases it", async (status) => {
    const admin = await makeCaller("admin");
    const blog = await startBlog();
    await fetchSource(blog.id, NOW);
    const elsewhere = await serve({}, "127.0.0.2");
    elsewhere.routes["/feed"] = rss(itemsAt(elsewhere.origin, ["models"]));
    blog.routes["/feed.xml"] = redirect(`${elsewhere.origin}/feed`, status);

    await fetchDueSources(hour(1));
    await fetchDueSources(hour(2), { all: true });
    expect(await sourceRow(blog.id)).toMatchObject({
      url: blog.source.url,
      holdReason: expect.stringContaining("127.0.0.2"),
    });
    expect(await storedUrls()).toHaveLength(2);
    expect(await db().select().from(outbox)).toMatchObject([{ recipient: admin.email }]);

    expect(await releaseHold(await makeCaller("reviewer"), { id: blog.id })).toMatchObject({
      code: "forbidden",
    });
    expect(unwrap(await releaseHold(admin, { id: blog.id })).added).toBe(1);
    const url = status === 301 ? `${elsewhere.origin}/feed` : blog.source.url;
    expect(await sourceRow(blog.id)).toMatchObject({ url, holdReason: null });
    expect(await fetchDueSources(day(1))).toMatchObject({ fetched: 1, failures: [] });
    expect(await releaseHold(admin, { id: blog.id })).toMatchObject({ code: "not_held" });
  });

  test("follows posts that point somewhere new, and a release accepts only what was shown", async () => {
    const admin = await makeCaller("admin");
    const blog = await startBlog();
    await fetchSource(blog.id, NOW);
    const before = await storedUrls();
    blog.routes["/feed.xml"] = rss(itemsAt("https://new.example", ["forms", "views"]));
    expect(await fetchSource(blog.id, hour(1))).toMatchObject({ code: "held" });

    blog.routes["/feed.xml"] = rss(itemsAt("https://newer.example", ["forms", "views"]));
    expect(await releaseHold(admin, { id: blog.id })).toMatchObject({ code: "held" });
    expect(await storedUrls()).toEqual(before);
    expect(unwrap(await releaseHold(admin, { id: blog.id }))).toMatchObject({ added: 0, updated: 2 });
  });

  test("knows an imported source by the posts that it has", async () => {
    const blog = await startBlog();
    await makePost({ url: "https://pony.example/old/" }, blog.source);
    blog.routes["/feed.xml"] = rss(itemsAt("https://spam.example", ["pills"]));
    expect(await fetchSource(blog.id, NOW)).toMatchObject({ code: "held" });
  });
});

describe("the back catalogue", () => {
  const older = (href: string, rel = "next") =>
    `<link xmlns="http://www.w3.org/2005/Atom" rel="${rel}" href="${href}"/>`;

  test.each(["next", "prev-archive"])("is followed once by rel=%s, even after an import", async (rel) => {
    const blog = await startBlog();
    await makePost({ url: `${blog.origin}/a/` }, blog.source);
    blog.routes["/feed.xml"] = blog.feedOf(["a"], older("/2.xml", rel));
    blog.routes["/2.xml"] = blog.feedOf(["b"], older("/3.xml", rel));
    blog.routes["/3.xml"] = blog.feedOf(["c"], older("/2.xml", rel));
    expect(unwrap(await fetchSource(blog.id, NOW)).added).toBe(2);

    blog.requests.length = 0;
    blog.routes["/feed.xml"] = blog.feedOf(["d", "a"], older("/2.xml", rel));
    await fetchSource(blog.id, hour(1));
    expect(pathsAsked(blog)).toEqual(["/feed.xml"]);
  });

  test("is followed by next_url", async () => {
    const blog = await startBlog();
    const page = (id: string, next?: string) =>
      JSON.stringify({
        version: "https://jsonfeed.org/version/1.1",
        next_url: next,
        items: [{ id, url: `${blog.origin}/${id}`, title: id }],
      });
    Object.assign(blog.routes, { "/feed.xml": page("a", `${blog.origin}/2`), "/2": page("b") });
    expect(unwrap(await fetchSource(blog.id, NOW)).added).toBe(2);
  });

  test("is followed by WordPress's ?paged=, and taken up again after a server error", async () => {
    const blog = await startBlog();
    const page = (slug: string) => blog.feedOf([slug], "<generator>https://wordpress.org/?v=6.8</generator>");
    Object.assign(blog.routes, {
      "/feed.xml": page("a"),
      "/feed.xml?paged=2": page("b"),
      "/feed.xml?paged=3": answer(503),
    });
    expect(unwrap(await fetchSource(blog.id, NOW)).added).toBe(2);
    blog.routes["/feed.xml?paged=3"] = page("c");
    expect(unwrap(await fetchSource(blog.id, hour(1))).added).toBe(1);
    expect((await sourceRow(blog.id)).backfillsLeft).toBe(0);
  });

  test("has an end even when the pages do not", async () => {
    const blog = await startBlog();
    blog.routes["/feed.xml"] = blog.routes["*"] = (_request, response) =>
      void response.end(blog.feedOf([], older(`/${blog.requests.length}`)));
    unwrap(await fetchSource(blog.id, NOW));
    expect(blog.requests).toHaveLength(101);
  });
});
