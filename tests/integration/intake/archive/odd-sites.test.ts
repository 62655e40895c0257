import { expect, test, vi } from "vitest";
import { writingContent } from "@/lib/index/content/lock";
import { PRECEDENCE } from "@/lib/index/content/source-precedence";
import { HostTurn } from "@/lib/intake/archive/host";
import { readDueArchives } from "@/lib/intake/archive/read-due";
import { readArchiveStep } from "@/lib/intake/archive/step";
import { insertLink } from "@/lib/intake/imports/insert-link";
import { addSource } from "@/lib/intake/sources/add";
import { sourceCondition } from "@/lib/intake/sources/condition";
import { countFeeds } from "@/lib/intake/sources/totals";
import { upkeep } from "@/lib/operations/jobs/upkeep";
import { earlier, HOUR, later, SECOND } from "@/lib/platform/time";
import { titles } from "@/tests/integration/search/support";
import { day, sourceRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { answer, pathsAsked, serve } from "@/tests/support/servers";
import { redirect, rss } from "@/tests/support/web";
import { listPage, postOf, sitemapOf, storedPosts, themed } from "@/tests/support/whole-blog";
import { blogWithArchive, readArchives } from "./support";

useDatabase();

async function feedlessBlog() {
  const posts = [3, 2, 1].map((n) => postOf(n, ""));
  const server = await serve({ "/": listPage(posts) });
  for (const post of posts) server.routes[post.path] = post.page();
  return { ...server, posts };
}

const approve = async (url: string) =>
  unwrap(await addSource(await makeCaller("admin"), { url, approve: true })).source;

async function storeAsArticle(url: string, title: string) {
  const source = await makeSource({ url, type: "manual", origin: "suggestion" });
  unwrap(
    await writingContent((tx) =>
      insertLink(tx, source, { url, title, precedence: PRECEDENCE.listed }, {}, NOW),
    ),
  );
}

test.each([
  ["by itself", () => upkeep(NOW)],
  ["when it is added again", approve],
])("a home page that was stored as an article becomes a blog %s", async (_, widen) => {
  const { origin, posts } = await feedlessBlog();
  await storeAsArticle(`${origin}/`, "Pony Notes");
  await storeAsArticle(`${origin}/one-good-page/`, "One good page");
  await widen(origin);
  await readArchives();
  expect((await titles("")).sort()).toEqual([...posts.map(({ title }) => title), "One good page"].sort());
});

test("an empty feed at a usual address is not taken for the blog's", async () => {
  const { origin, routes } = await feedlessBlog();
  routes["/index.xml"] = rss([]);
  expect(await approve(origin)).toMatchObject({ type: "site" });
});

test("the search for a feed stops at a 429", async () => {
  const server = await feedlessBlog();
  server.routes["*"] = answer(429);
  await approve(server.origin);
  expect(pathsAsked(server)).toEqual(["/", "/robots.txt", "/feed/"]);
});

test("a sitemap of addresses that are all gone does not hide the posts that the lists show", async () => {
  const { routes, posts, origin } = await blogWithArchive();
  const gone = Array.from({ length: 60 }, (_, n) => postOf(100 + n).path);
  routes["/sitemap.xml"] = sitemapOf(origin, gone);
  routes["/"] = listPage(posts.slice(0, 3), '<a href="/page/2/">Older</a>');
  routes["/page/2/"] = listPage(posts.slice(3));
  await readArchives();
  expect(await storedPosts()).toHaveLength(12);
});

test("canonical addresses that are wrong on every post make no copies of them", async () => {
  const { routes, posts } = await blogWithArchive();
  for (const { path, page } of posts)
    routes[path] = page({ head: `<link rel="canonical" href="/old${path}">` });
  await readArchives();
  expect(await storedPosts()).toHaveLength(12);
});

test("a post with a short title is found in a sidebar of posts", async () => {
  const { origin, routes, posts } = await feedlessBlog();
  routes["/hello/"] = postOf(9).page();
  const links = [...posts, { path: "/hello/", title: "Hello" }].map(
    ({ path, title }) => `<a href="${path}">${title}</a>`,
  );
  routes["/"] = themed("Home", `<p>${"Welcome to my blog. ".repeat(9)}</p><nav>${links.join("")}</nav>`);
  await approve(origin);
  await readArchives();
  expect(await storedPosts()).toHaveLength(4);
});

test("numbered list pages are followed to the last", async () => {
  const { routes, posts } = await blogWithArchive(21);
  delete routes["/sitemap.xml"];
  for (let n = 1; n <= 7; n++)
    routes[n === 1 ? "/" : `/${n}/`] = listPage(
      posts.slice(n * 3 - 3, n * 3),
      `<a href="/${n + 1}/">Older</a>`,
    );
  await readArchives();
  expect(await storedPosts()).toHaveLength(21);
});

test("one page that always asks for a wait does not keep the others unread", async () => {
  const { routes, posts } = await blogWithArchive();
  routes[posts[0].path] = answer(503, { "retry-after": "3600" });
  for (let days = 0; days < 10; days++) await readArchives(day(days));
  expect(await storedPosts()).toHaveLength(12);
});

test("Retry-After on robots.txt is honoured", async () => {
  const { routes } = await blogWithArchive();
  routes["/robots.txt"] = answer(429, { "retry-after": "7200" });
  await readArchives();
  expect(await readArchives(later(NOW, HOUR))).toMatchObject({ requests: 0 });
});

test("with a long Crawl-delay, a post behind a redirect to its closing slash is still read", async () => {
  const { routes, posts, origin, source } = await blogWithArchive(5);
  const bare = posts.map(({ path }) => path.slice(0, -1));
  routes["/robots.txt"] = "User-agent: *\nCrawl-delay: 600";
  routes["/sitemap.xml"] = sitemapOf(origin, bare);
  for (const path of bare) routes[path] = redirect(`${path}/`);
  for (let now: Date | null = NOW; now;) now = (await readArchiveStep(source.id, now)).resumeAt;
  expect(await storedPosts()).toHaveLength(5);
});

test.each([500, 404])(
  "a blog with no feed that answers %i is failing, until it answers again",
  async (status) => {
    const { origin, routes } = await feedlessBlog();
    const { id } = await approve(origin);
    const home = routes["/"];
    routes["/"] = answer(status);
    await readArchives();
    expect(sourceCondition(await sourceRow(id))).toBe("failing");
    expect(await countFeeds()).toMatchObject({ failing: 1 });

    routes["/"] = home;
    await readArchives(day(2));
    expect(await sourceRow(id)).toMatchObject({ failures: 0, lastError: null });
  },
);

test("a lease that a killed process left behind a pooler ends soon, and the wait for it is explained", async () => {
  const { origin } = await blogWithArchive();
  // A pooler keeps the connection that took the lease.
  const turn = await HostTurn.take(origin, () => earlier(NOW, 29 * SECOND));
  const onWait = vi.fn();
  expect(await readDueArchives(NOW, { toTheEnd: true, onWait })).toMatchObject({ added: 9 });
  expect(onWait.mock.calls).toEqual([[expect.any(String), expect.stringContaining("Another job")]]);
  await turn!.end();
});
