import { once } from "node:events";
import { afterEach, expect, test, vi } from "vitest";
import { readArchiveStep } from "@/lib/intake/archive/step";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { recheckDueLinks } from "@/lib/intake/links/recheck-due";
import { HOUR, later } from "@/lib/platform/time";
import { titles } from "@/tests/integration/search/support";
import { day } from "@/tests/support/blogs";
import { cairn, spawnCairn } from "@/tests/support/cairn";
import { useDatabase } from "@/tests/support/database";
import { makeSource, NOW, unwrap } from "@/tests/support/factories";
import { answer, pathsAsked, serve } from "@/tests/support/servers";
import { redirect, type Route } from "@/tests/support/web";
import { listPage, postOf, sitemapOf, storedPosts, teaserFeed, themed } from "@/tests/support/whole-blog";
import { blogWithArchive, readArchives, skippedOf } from "./support";

const database = useDatabase();
afterEach(() => void vi.unstubAllEnvs());

const html = (page: string, headers = {}) => answer(200, { "content-type": "text/html", ...headers }, page);

test("robots.txt and X-Robots-Tag are honoured, on redirects too", async () => {
  const { routes, posts, asked, source } = await blogWithArchive();
  routes["/robots.txt"] = `User-agent: DjangoCairn\nDisallow: ${posts[4].path}`;
  routes[posts[0].path] = redirect(posts[4].path);
  routes[posts[5].path] = html(posts[5].page(), { "x-robots-tag": "noindex" });
  routes[posts[6].path] = html(posts[6].page(), { "x-robots-tag": "googlebot: noindex" });
  await readArchives();
  expect(asked()).not.toContain(posts[4].path);
  expect(await storedPosts()).toHaveLength(10);
  expect((await skippedOf(source.id))["Marked noindex"]).toEqual([posts[5].path]);
});

test("a site whose robots.txt fails is left alone until it answers", async () => {
  const { routes, asked } = await blogWithArchive();
  routes["/robots.txt"] = answer(500);
  expect((await readArchives()).unfinished).toMatchObject([
    { message: expect.stringContaining("robots.txt") },
  ]);
  expect(asked()).toEqual(["/robots.txt"]);
  delete routes["/robots.txt"];
  expect(await readArchives(later(NOW, HOUR))).toMatchObject({ added: 9 });
});

test("an author who closes the site, or one page, later on has its finds taken off", async () => {
  const { routes, posts } = await blogWithArchive();
  await readArchives();
  routes[posts[8].path] = posts[8].page({ head: '<meta name="robots" content="noindex">' });
  await recheckDueLinks(NOW, { all: true });
  expect(await titles("")).toHaveLength(11);

  routes["/robots.txt"] = "User-agent: DjangoCairn\nDisallow: /";
  await readArchives(day(8));
  expect(await titles("")).toHaveLength(3);
  expect(await titles("q=marmalade")).toEqual([]);
});

test("reading a page counts as checking its link", async () => {
  await blogWithArchive();
  await readArchives(day(29));
  expect(await recheckDueLinks(day(31))).toMatchObject({ checked: 0 });
});

test.each([
  [429, { "retry-after": "7200" }, 2 * HOUR],
  [503, { "retry-after": "7200" }, 2 * HOUR],
  [429, {}, HOUR / 6],
])(
  "after %i with %j nothing is asked until the wait is over, and nothing is lost",
  async (status, headers, wait) => {
    const { routes, posts, asked } = await blogWithArchive();
    routes[posts[6].path] = answer(status, headers);
    await readArchives();
    expect(asked().at(-1)).toBe(posts[6].path);

    routes[posts[6].path] = posts[6].page();
    expect(await readArchives(later(NOW, wait / 2))).toMatchObject({ requests: 0 });
    await readArchives(later(NOW, wait * 1.1));
    expect(await storedPosts()).toHaveLength(12);
  },
);

test("a long Crawl-delay spreads the requests over many steps", async () => {
  const { routes, source, asked } = await blogWithArchive();
  routes["/robots.txt"] = "User-agent: *\nCrawl-delay: 600";
  let now: Date | null = NOW;
  while (now) {
    const step = await readArchiveStep(source.id, now);
    expect(step.requests).toBeLessThanOrEqual(1);
    if (step.resumeAt) expect(step.resumeAt.getTime() - now.getTime()).toBeGreaterThanOrEqual(600_000);
    now = step.resumeAt;
  }
  expect(await storedPosts()).toHaveLength(12);
  expect(new Set(asked()).size).toBe(asked().length);
});

test("two processes make one request at a time, with the pause between, and one may be killed", async () => {
  const { routes, posts } = await blogWithArchive(20);
  const env = { DATABASE_URL: database.url, CAIRN_STARTER: "off", CAIRN_CRAWL_DELAY_MS: "40" };
  const doomed = spawnCairn(["archive"], env);
  const times: number[] = [];
  for (const post of posts) {
    routes[post.path] = (request, response) => {
      if (times.push(performance.now()) === 11) doomed.kill("SIGKILL");
      html(post.page())(request, response);
    };
  }
  await once(doomed, "exit");
  const runs = await Promise.all([cairn(["archive"], env), cairn(["archive"], env)]);

  expect(runs.map(({ code }) => code)).toEqual([0, 0]);
  expect(await storedPosts()).toHaveLength(20);
  expect(times.length).toBeLessThanOrEqual(21);
  expect(Math.min(...times.slice(1).map((time, index) => time - times[index]))).toBeGreaterThanOrEqual(38);
});

test("on a shared host, only the author's own path is read", async () => {
  const server = await serve();
  const [own, others] = ["/~pony", "/~mule"].map((folder, at) =>
    [1, 2, 3, 4, 5].map((n) => postOf(n + 10 * at, folder)),
  );
  for (const post of [...own, ...others])
    server.routes[post.path] = post.page({ more: `<a href="${others[0].path}">See also</a>` });
  server.routes["/~pony/feed.xml"] = teaserFeed(server.origin, own.slice(0, 2));
  server.routes["/sitemap.xml"] = sitemapOf(
    server.origin,
    [...own, ...others].map(({ path }) => path),
  );
  unwrap(await fetchSource((await makeSource({ url: `${server.origin}/~pony/feed.xml` })).id, NOW));
  await readArchives();
  expect(await storedPosts()).toHaveLength(5);
  expect(pathsAsked(server).filter((path) => path!.includes("mule"))).toEqual([]);
});

test.each(["/tags/django/feed.xml", "/feeds/django.atom.xml"])(
  "for %s, only that tag's posts are read",
  async (feed) => {
    const server = await serve();
    const posts = [1, 2, 3, 4, 5, 6].map((n) => postOf(n));
    const cooking = postOf(7);
    for (const post of posts)
      server.routes[post.path] = post.page({ more: `<a href="${cooking.path}">Lunch</a>` });
    Object.assign(server.routes, {
      [cooking.path]: cooking.page({ tag: "cooking" }),
      "/": listPage([cooking, ...posts]),
      "/sitemap.xml": sitemapOf(server.origin, [cooking.path]),
      "/tags/django/": listPage(
        posts.slice(0, 3),
        '<a href="/tags/django/page/2/">Older</a> <a href="/tags/cooking/">cooking</a>',
      ),
      "/tags/django/page/2/": listPage(posts.slice(3)),
      [feed]: teaserFeed(server.origin, posts.slice(0, 2)),
    });
    unwrap(await fetchSource((await makeSource({ url: server.origin + feed })).id, NOW));
    await readArchives();
    expect(await storedPosts()).toHaveLength(6);
    expect(pathsAsked(server).filter((path) => path!.includes("cooking") || path === cooking.path)).toEqual(
      [],
    );
  },
);

test.each<[string, (path: string, n: number) => Route]>([
  [
    "an endless calendar",
    (_, n) => themed("Calendar", `<a href="/${2000 + (n % 90)}/${(n % 12) + 1}/">Next month</a>`),
  ],
  ["endless pages", (_, n) => themed("Posts", `<p>Nothing here.</p><a href="/page/${n + 2}/">Older</a>`)],
  [
    "session ids",
    (_, n) =>
      themed(
        "Hello",
        `<a href="/?PHPSESSID=${n}">Home</a><a href="/s${n}x/posts/a-b-c/;jsessionid=${n}">Post</a>`,
      ),
  ],
  ["ever deeper paths", (path) => themed("Deeper", `<a href="${path}more-of-the-same/">On</a>`)],
  ["a redirect loop", (_, n) => redirect(`/posts/round-and-round-${n}/`)],
])("%s ends quickly", async (_, trap) => {
  const { routes, posts, requests } = await blogWithArchive();
  routes["/"] = listPage(
    posts,
    ["/2020/01/", "/page/2/", "/a-new-trap/", "/posts/round-and-round/"]
      .map((path) => `<a href="${path}">On</a>`)
      .join(""),
  );
  routes["*"] = (request, response) => {
    const route = request.url === "/robots.txt" ? "" : trap(request.url!, requests.length);
    (typeof route === "string" ? html(route) : route)(request, response);
  };
  await readArchives();
  expect(await storedPosts()).toHaveLength(12);
  expect(requests.length).toBeLessThan(35);
});

test("with CAIRN_ARCHIVE=off no page is read", async () => {
  const { asked } = await blogWithArchive();
  vi.stubEnv("CAIRN_ARCHIVE", "off");
  await readArchives();
  expect(asked()).toEqual([]);
});
