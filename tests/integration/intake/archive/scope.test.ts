import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { archivePages, archives } from "@/db/schema";
import { enqueue } from "@/lib/intake/archive/queue";
import { sitemapLeads } from "@/lib/intake/archive/sitemaps";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { day } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeSource, NOW, unwrap } from "@/tests/support/factories";
import { pathsAsked, serve } from "@/tests/support/servers";
import { redirect, rss } from "@/tests/support/web";
import { listPage, postOf, sitemapOf, storedPosts, type Post } from "@/tests/support/whole-blog";
import { blogWithArchive, readArchives } from "./support";

useDatabase();

let serial = 0;
const postsIn = (folder: string, count: number) =>
  Array.from({ length: count }, () => postOf(++serial, folder));
const pathsOf = (...groups: Post[][]) =>
  groups
    .flat()
    .map(({ path }) => path)
    .sort();
const shownPaths = async () =>
  (await storedPosts())
    .filter(({ listed }) => listed)
    .map(({ url }) => new URL(url).pathname)
    .sort();

/** A site whose sitemap has everyone's posts. */
async function siteOf(byAuthor: Record<string, Post[]>) {
  const server = await serve();
  const posts = Object.values(byAuthor).flat();
  for (const [author, theirs] of Object.entries(byAuthor))
    for (const { path, page } of theirs)
      server.routes[path] = page({ head: `<meta name="author" content="${author}">` });
  server.routes["/"] = listPage(posts.slice(-5));
  server.routes["/sitemap.xml"] = sitemapOf(server.origin, pathsOf(posts));
  async function approve(feed: string, home: string, listed: Post[], author?: string) {
    const items = listed.map(({ path, title, date }) => ({
      link: server.origin + path,
      title,
      author,
      date: date.toISOString(),
    }));
    server.routes[feed] = rss(items, { link: server.origin + home });
    unwrap(await fetchSource((await makeSource({ url: server.origin + feed })).id, NOW));
  }
  return { ...server, approve };
}

test.each([
  ["/feed/ann", "/ann/"],
  ["/feed.xml", "/"],
])("an author's feed at %s brings her posts in a shared folder, and nobody else's", async (feed, home) => {
  const [own, atWork] = [postsIn("/ann", 9), postsIn("/acme", 4)];
  const site = await siteOf({
    Ann: [...own, ...atWork],
    Bob: [...postsIn("/acme", 3), ...postsIn("/bob", 5)],
  });
  site.routes["/ann/"] = listPage([...own, ...atWork]);
  await site.approve(feed, home, [...own.slice(0, 7), ...atWork.slice(0, 3)], "Ann");
  await readArchives();
  expect(await shownPaths()).toEqual(pathsOf(own, atWork));
  expect(pathsAsked(site).filter((path) => path!.startsWith("/bob/"))).toEqual([]);
});

test("a feed that is named for one of a blog's authors brings only hers", async () => {
  const own = postsIn("/blog", 5);
  const site = await siteOf({ "Ann Lee": own, "Joanna Leeson": postsIn("/blog", 4) });
  await site.approve("/feeds/ann-lee.xml", "/", own.slice(0, 3), "Ann Lee");
  await readArchives();
  expect(await shownPaths()).toEqual(pathsOf(own));
});

test("a company's feed brings its blog alone, and what an earlier release took in is withdrawn", async () => {
  const blog = [...postsIn("/blog/2015/01", 5), ...postsIn("/til/2015/01", 2)];
  const site = await siteOf({
    Acme: [...blog, ...postsIn("/careers/2015/01", 2), ...postsIn("/press/2015/01", 2)],
  });
  await site.approve("/feed.xml", "/", blog.slice(0, 3));
  await readArchives();
  expect(await shownPaths()).toEqual(pathsOf(blog));

  const scope = { origin: site.origin, path: "/", home: `${site.origin}/` };
  await db().delete(archivePages);
  await db()
    .update(archives)
    .set({ scope, nextLook: day(1) });
  const [archive] = await db().select().from(archives);
  await enqueue(archive, sitemapLeads(scope, []));
  await db().update(archives).set({ resumeAt: NOW });
  await readArchives();
  expect((await shownPaths()).length).toBeGreaterThan(blog.length);
  await readArchives(day(2));
  expect(await shownPaths()).toEqual(pathsOf(blog));
});

test("a blog that moves its posts into a folder keeps the older ones", async () => {
  const old = postsIn("/2015/01", 6);
  const site = await siteOf({ Ann: old });
  const feedUnder = (folder: string) =>
    rss(
      old.slice(0, 3).map(({ path, title, date }) => ({
        link: site.origin + folder + path,
        guid: `post:${path}`,
        title,
        date: date.toISOString(),
      })),
      { link: `${site.origin}/` },
    );
  site.routes["/feed.xml"] = feedUnder("");
  const { id } = await makeSource({ url: `${site.origin}/feed.xml` });
  unwrap(await fetchSource(id, NOW));
  await readArchives();

  site.routes["/feed.xml"] = feedUnder("/blog");
  for (const { path } of old.slice(0, 3)) site.routes[`/blog${path}`] = site.routes[path];
  unwrap(await fetchSource(id, day(8)));
  await readArchives(day(8));
  expect(await db().select().from(archives)).toMatchObject([{ scope: { folders: ["/blog/"] } }]);
  expect(await shownPaths()).toEqual(expect.arrayContaining(pathsOf(old.slice(3))));
});

test("a category's feed by number brings what the category's pages list", async () => {
  const own = postsIn("/posts", 6);
  const site = await siteOf({ Ann: own, Bob: postsIn("/posts", 3) });
  site.routes["/?cat=5"] = redirect("/category/django/");
  site.routes["/category/django/"] = listPage(
    own.slice(0, 4),
    '<a href="/category/django/page/2/">Older</a>',
  );
  site.routes["/category/django/page/2/"] = listPage(own.slice(4));
  await site.approve("/?feed=rss2&cat=5", "/", own.slice(0, 2));
  await readArchives();
  expect(await shownPaths()).toEqual(pathsOf(own));
});

test("a /blog/ with no feed brings the posts that it lists outside its folder, and no others", async () => {
  const own = postsIn("/2015/01", 6);
  const site = await siteOf({ Ann: own, Acme: postsIn("/2015/01", 3) });
  site.routes["/blog/"] = listPage(own.slice(0, 3), '<a href="/blog/page/2/">Older</a>');
  site.routes["/blog/page/2/"] = listPage(own.slice(3));
  await makeSource({ url: `${site.origin}/blog/`, type: "site" });
  await readArchives();
  expect(await shownPaths()).toEqual(pathsOf(own));
});

test.each(["feed", "site"] as const)(
  "300 dead addresses in a sitemap cost a %s none of the posts that its home page shows",
  async (type) => {
    const posts = postsIn("/posts", 12);
    const site = await siteOf({ Ann: posts });
    site.routes["/"] = listPage(posts);
    site.routes["/sitemap.xml"] = sitemapOf(site.origin, pathsOf(posts, postsIn("/posts", 300)));
    await (type === "feed"
      ? site.approve("/feed.xml", "/", posts.slice(0, 3))
      : makeSource({ url: `${site.origin}/`, type }));
    await readArchives();
    expect(await shownPaths()).toEqual(pathsOf(posts));
    expect(site.requests.length).toBeLessThan(250);
  },
);

test("the blog's part of a whole site's sitemap is found among 300", async () => {
  const { routes, origin } = await blogWithArchive();
  const parts = Array.from({ length: 300 }, (_, n) => `/maps/${n}.xml`);
  for (const [n, part] of parts.entries()) routes[part] = sitemapOf(origin, [`/widgets/a-fine-widget-${n}/`]);
  routes["/maps/271.xml"] = routes["/sitemap.xml"];
  routes["/sitemap.xml"] =
    `<sitemapindex>${parts.map((part) => `<sitemap><loc>${origin}${part}</loc></sitemap>`).join("")}</sitemapindex>`;
  await readArchives();
  expect(await storedPosts()).toHaveLength(12);
});

test("paging goes on past a sitemap that has only the latest posts", async () => {
  const { routes, posts, origin } = await blogWithArchive(21);
  routes["/sitemap.xml"] = sitemapOf(origin, pathsOf(posts.slice(0, 15)));
  for (let n = 1; n <= 7; n++)
    routes[n === 1 ? "/" : `/?page=${n}`] = listPage(
      posts.slice(n * 3 - 3, n * 3),
      `<a href="/?page=${n + 1}">Older</a>`,
    );
  await readArchives();
  expect(await storedPosts()).toHaveLength(21);
});
