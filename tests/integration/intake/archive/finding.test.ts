import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { approveSources } from "@/lib/curation/moderation/decide";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { editContent } from "@/lib/index/content/edit";
import { setArchiveRead } from "@/lib/intake/archive/manage";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { addSource } from "@/lib/intake/sources/add";
import { listSources } from "@/lib/intake/sources/inspect";
import { titles } from "@/tests/integration/search/support";
import { day } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, NOW, unwrap } from "@/tests/support/factories";
import { answer, pathsAsked, serve } from "@/tests/support/servers";
import { redirect, rss } from "@/tests/support/web";
import { listPage, postOf, sitemapOf, storedPosts, teaserFeed, themed } from "@/tests/support/whole-blog";
import { blogWithArchive, readArchives, skippedOf } from "./support";

useDatabase();

test("every post arrives once, under its own date, with its text and nothing around it", async () => {
  const { posts, asked } = await blogWithArchive();
  expect(await readArchives()).toMatchObject({ added: 9, completed: 3, unfinished: [] });

  const stored = await storedPosts();
  expect(stored).toMatchObject(
    posts.toReversed().map(({ title, text, word }) => ({
      title,
      text: `${text}\nThe last word on ${word} is marmalade.`,
      code: [`def ${word}(request): ...`],
      tags: ["django"],
      undated: false,
    })),
  );
  expect(stored[0].posted).toEqual(new Date("2015-01-02"));
  expect(await titles(`q=${posts[0].word}+marmalade`)).toContain(posts[0].title);
  expect(new Set(asked()).size).toBe(asked().length);
  expect(asked().length).toBeLessThan(posts.length * 1.6);
});

test("a gzipped sitemap index named in robots.txt is read, even with the wrong host in it", async () => {
  const { routes, posts, asked } = await blogWithArchive();
  delete routes["/sitemap.xml"];
  routes["/robots.txt"] = "Sitemap: http://localhost:4000/maps/index.xml";
  routes["/maps/index.xml"] =
    `<sitemapindex>${["posts", "tags"].map((name) => `<sitemap><loc>/maps/${name}.xml.gz</loc></sitemap>`).join("")}</sitemapindex>`;
  routes["/maps/posts.xml.gz"] = answer(
    200,
    {},
    gzipSync(
      sitemapOf(
        "http://localhost:4000",
        posts.map(({ path }) => path),
      ),
    ),
  );
  await readArchives();
  expect(await storedPosts()).toHaveLength(12);
  expect(asked()).not.toContain("/maps/tags.xml.gz");
});

test("without a sitemap, pagination and the site's other feeds find the posts", async () => {
  const { routes, posts, origin } = await blogWithArchive();
  delete routes["/sitemap.xml"];
  routes["/"] = listPage(posts.slice(0, 3), '<a href="/page/2/">Older</a>').replace(
    "</head>",
    '<link rel="alternate" type="application/rss+xml" href="/all.xml"></head>',
  );
  routes["/page/2/"] = listPage(posts.slice(3, 6), '<a href="/page/3/">Older</a>');
  routes["/page/3/"] = listPage(posts.slice(6, 9));
  routes["/all.xml"] = teaserFeed(origin, posts);
  await readArchives();
  expect(await storedPosts()).toHaveLength(12);
});

test("what is not a post is not stored, and the admin is told why", async () => {
  const { routes, posts, origin, source } = await blogWithArchive();
  const [, , , old] = posts;
  const others = {
    "/about/": themed("About", "<p>I keep ponies, and write about Django.</p>"),
    "/tags/django/": listPage(posts),
    "/posts/everything-on-views/": listPage(posts),
    "/posts/old-name/": `<!doctype html><meta http-equiv="refresh" content="0; url=${old.path}">`,
    "/posts/older-name/": redirect(old.path),
    "/posts/second-copy/": old.page({ head: `<link rel="canonical" href="${old.path}">` }),
    "/posts/private/": postOf(50).page({ head: '<meta name="robots" content="noindex">' }),
    "/posts/an-app/": themed("Loading", '<div id="root"></div>'),
    "/2015/01/my-favourite-pony-breeds/": postOf(51).page(),
    "/posts/breeds/": themed(
      "Breeds",
      `<article><header><h1>Breeds</h1></header><div class="text"><p>${"Shetland. ".repeat(30)}</p></div></article>`,
    ),
    [`${old.path}amp/`]: old.page(),
    [`${old.path}index.src.html`]: old.page(),
  };
  Object.assign(routes, others);
  routes["/sitemap.xml"] = sitemapOf(origin, [...posts.map(({ path }) => path), ...Object.keys(others)]);
  await readArchives();

  expect((await storedPosts()).map(({ url }) => url).sort()).toEqual(
    posts.map(({ path }) => origin + path).sort(),
  );
  expect(await skippedOf(source.id)).toMatchObject({
    "Redirects to another page": ["/posts/old-name/", "/posts/older-name/"],
    "A copy or a part of another post": ["/posts/second-copy/"],
    "Marked noindex": ["/posts/private/"],
    "Needs JavaScript": ["/posts/an-app/"],
    "Not a post": ["/posts/breeds/"],
  });
});

test("a feed's word and a person's outrank the page's, and a post found both ways is one row", async () => {
  const { routes, posts, origin, source, asked } = await blogWithArchive();
  await readArchives();
  const [first, second] = await storedPosts();
  unwrap(
    await editContent(await makeCaller("admin"), {
      ...first,
      title: "An admin's title",
      author: "",
      posted: "2015-01-02",
    }),
  );

  const relisted = posts.slice(-2).map(({ path }) => ({
    link: origin + path,
    title: `Django, as the feed has it ${path}`,
    date: "2016-06-01T00:00:00Z",
    html: "A teaser.",
  }));
  routes["/feed.xml"] = rss(relisted);
  unwrap(await fetchSource(source.id, day(1)));
  const before = asked().length;
  await readArchives(day(1));

  const stored = await storedPosts();
  expect(stored).toHaveLength(12);
  expect(stored.find(({ id }) => id === first.id)).toMatchObject({ title: "An admin's title" });
  expect(stored.find(({ id }) => id === second.id)).toMatchObject({
    title: relisted[0].title,
    posted: new Date("2016-06-01"),
    text: second.text,
  });
  expect(asked().length - before).toBeLessThanOrEqual(3);
});

test("a page is read again only after a sign of change, and a rebuilt site is none", async () => {
  const { routes, posts, origin, requests, asked } = await blogWithArchive();
  await readArchives();
  const paths = posts.map(({ path }) => path);
  const postsAskedOn = async (days: number) => {
    requests.length = 0;
    await readArchives(day(days));
    return asked().filter((path) => paths.includes(path!));
  };
  expect(await postsAskedOn(8)).toEqual([]);

  routes[paths[7]] = posts[7].page({ more: "And quince." });
  routes["/sitemap.xml"] = sitemapOf(origin, paths, (path) =>
    path === paths[7] ? "2026-12-10" : "2020-01-01",
  );
  expect(await postsAskedOn(16)).toEqual([paths[7]]);
  expect(await titles("q=quince")).toEqual([posts[7].title]);

  routes["/sitemap.xml"] = sitemapOf(origin, paths, () => "2026-12-20");
  expect(await postsAskedOn(24)).toEqual([]);
});

test("turning the archive off takes its finds off the site, and turning it on brings them back", async () => {
  const { source } = await blogWithArchive();
  const admin = await makeCaller("admin");
  await readArchives();

  unwrap(await setArchiveRead(admin, { id: source.id, read: false }));
  expect(await titles("")).toHaveLength(3);
  expect(await titles("q=marmalade")).toEqual([]);
  expect(await readArchives(day(9))).toMatchObject({ requests: 0 });

  unwrap(await setArchiveRead(admin, { id: source.id, read: true }));
  expect(await titles("")).toHaveLength(12);
  await readArchives(day(9));
  expect(await titles("q=marmalade")).toHaveLength(12);
});

test("a suggested blog with no feed keeps its title, and is looked at daily", async () => {
  const posts = [3, 2, 1].map((n) => postOf(n));
  const server = await serve({
    "/": listPage(posts),
    ...Object.fromEntries(posts.map((post) => [post.path, post.page()])),
  });
  const admin = await makeCaller("admin");
  const suggestion = {
    url: server.origin,
    title: "The Paddock",
    contact: "reader@example.org",
    reason: "Django.",
  };
  unwrap(await suggestSource({ client: "127.0.0.1", now: NOW }, suggestion));
  const [{ id }] = unwrap(await listSources(admin));
  expect(unwrap(await approveSources(admin, { ids: id }))).toMatchObject([
    { type: "site", title: "The Paddock" },
  ]);
  await readArchives();
  expect(await titles("")).toEqual(posts.map(({ title }) => title));

  const fresh = postOf(4);
  Object.assign(server.routes, { "/": listPage([fresh, ...posts]), [fresh.path]: fresh.page() });
  expect(await readArchives(day(0.5))).toMatchObject({ requests: 0 });
  server.requests.length = 0;
  expect(await readArchives(day(1.1))).toMatchObject({ added: 1 });
  expect(pathsAsked(server)).toEqual(["/robots.txt", "/", fresh.path]);
});

test("no feed is guessed at where robots.txt rules it out", async () => {
  const server = await serve({ "/": listPage([]), "/robots.txt": "User-agent: *\nDisallow: /feed" });
  for (const path of ["/feed.xml", "/atom.xml"]) server.routes[path] = teaserFeed(server.origin, [postOf(1)]);
  const { source } = unwrap(await addSource(await makeCaller("admin"), { url: server.origin }));
  expect(source.url).toBe(`${server.origin}/atom.xml`);
  expect(pathsAsked(server).filter((path) => path.startsWith("/feed"))).toEqual([]);
});

test.each(["/feeds/all.atom.xml", "/blog/rss.xml", "/news.rss"])(
  "a feed at %s is found unadvertised",
  async (path) => {
    const server = await serve({ "/": listPage([], '<a href="/blog">Blog</a> <a href="/news.rss">RSS</a>') });
    server.routes[path] = teaserFeed(server.origin, [postOf(1)]);
    const { source } = unwrap(await addSource(await makeCaller("admin"), { url: server.origin }));
    expect(source).toMatchObject({ type: "feed", url: server.origin + path });
  },
);
