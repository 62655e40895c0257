import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { content, contentAliases, sources, type Content } from "@/db/schema";
import { restoreContent } from "@/lib/index/content/edit";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { releaseHold } from "@/lib/intake/fetching/release-hold";
import { recheckDueLinks } from "@/lib/intake/links/recheck-due";
import { upkeep } from "@/lib/operations/jobs/upkeep";
import { aboutSource, CAIRN, recordAudit } from "@/lib/people/audit-log";
import { day, hour, itemsAt, postRow, sourceRow, startBlog, storedUrls } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { serve } from "@/tests/support/servers";
import { htmlPage, rss } from "@/tests/support/web";

useDatabase();

const change = (id: number, columns: Partial<Content>) =>
  db().update(content).set(columns).where(eq(content.id, id));

describe("the next fetch mends", () => {
  test("placeholder addresses, even of posts that have left the feed", async () => {
    const blog = await startBlog(["forms"]);
    await db().update(sources).set({ siteUrl: "http://localhost:4000/" });
    await makePost({ url: "http://localhost:4000/old/" }, blog.source);
    await makePost({ url: "http://localhost:4000/forms/" }, blog.source);
    unwrap(await fetchSource(blog.id, NOW));
    expect(await storedUrls()).toEqual([`${blog.origin}/forms/`, `${blog.origin}/old/`]);
    expect((await sourceRow(blog.id)).siteUrl).toBe(`${blog.origin}/`);
  });

  test("a post that was left at a bad build's address", async () => {
    const blog = await startBlog(["preview/forms"]);
    const title = "Django and forms";
    const { id } = await makePost({ url: `${blog.origin}/preview/forms/`, title }, blog.source);
    await db()
      .insert(contentAliases)
      .values({ urlKey: `${new URL(blog.origin).host}/forms`, contentId: id });
    await change(id, { active: false, linkTrouble: "invalid" });
    blog.routes["/feed.xml"] = blog.feedOf(["forms"]);
    unwrap(await fetchSource(blog.id, NOW));
    expect(await postRow(id)).toMatchObject({ url: `${blog.origin}/forms/`, active: true });
  });

  test("a source that was moved to its comments, once and for all", async () => {
    const site = await serve();
    const [home, comments] = [`${site.origin}/feed.xml`, `${site.origin}/comments/feed/`];
    const remark = { link: `${site.origin}/forms/#comment-7`, title: "Sam on forms" };
    site.routes["/feed.xml"] = rss(itemsAt(site.origin, ["forms", "views"]));
    site.routes["/comments/feed/"] = rss([remark], { title: "Comments on Pony Notes" });
    const source = await makeSource({ url: comments });
    await makePost({ url: `${site.origin}/forms/` }, source);
    const { id } = await makePost({ url: remark.link }, source);
    await recordAudit(
      db(),
      { actor: CAIRN, now: day(-90) },
      "source.move",
      aboutSource(source),
      `${home} to ${comments}`,
    );

    expect(unwrap(await fetchSource(source.id, NOW)).added).toBe(1);
    expect((await postRow(id)).hiddenReason).toContain("comment");
    unwrap(await restoreContent(await makeCaller("admin"), { id }));
    for (const now of [hour(1), day(4)]) unwrap(await fetchSource(source.id, now));
    expect((await sourceRow(source.id)).url).toBe(home);
    expect((await postRow(id)).hiddenReason).toBeNull();
  });
});

describe("upkeep", () => {
  test("marks a stand-in date, but not a person's", async () => {
    const [guessed, chosen] = [await makePost({ published: NOW }), await makePost({ published: NOW })];
    await change(chosen.id, { edited: ["posted"] });
    await upkeep(hour(1));
    expect([await postRow(guessed.id), await postRow(chosen.id)]).toMatchObject([
      { undated: true },
      { undated: false },
    ]);
  });

  test("merges a post that was stored twice, once its old link is dead", async () => {
    const source = await makeSource();
    const old = await makePost({}, source);
    const renewed = await makePost({}, source, hour(1));
    await change(old.id, { title: renewed.title });
    await upkeep(hour(2));
    expect(await storedUrls()).toHaveLength(2);
    await change(old.id, { active: false, linkTrouble: "invalid" });
    await upkeep(hour(3));
    expect(await storedUrls()).toEqual([renewed.url]);
  });

  test("has a cross-post checked at once, and its feed cannot bring it back", async () => {
    const [blog, platform] = [await startBlog(["forms"]), await startBlog(["forms"], "127.0.0.2")];
    const head = `<link rel="canonical" href="${blog.origin}/forms/">`;
    blog.routes["/forms/"] = platform.routes["/forms/"] = htmlPage("Django and forms", { head });
    for (const { id } of [platform, blog]) await fetchSource(id, NOW);
    await upkeep(hour(1));
    await recheckDueLinks(hour(2));
    const html = `<p>${"A far longer text. ".repeat(50)}</p>`;
    platform.routes["/feed.xml"] = rss([{ ...itemsAt(platform.origin, ["forms"])[0]!, html }]);
    unwrap(await fetchSource(platform.id, hour(3)));
    expect(await db().select().from(content)).toMatchObject([
      { url: `${blog.origin}/forms/`, sourceId: blog.id },
    ]);
  });
});

describe("a feed that keeps its address", () => {
  test.each([
    ["another name and other posts", "Lucky Spins", ["recipes"]],
    ["spam under its own name", "Pony Notes", ["casinos", "online slots", "forms"]],
  ])("is held for %s, until an admin accepts that", async (_, title, slugs) => {
    const blog = await startBlog();
    await fetchSource(blog.id, NOW);
    blog.routes["/feed.xml"] = rss(itemsAt(blog.origin, slugs), { title });
    expect(await fetchSource(blog.id, hour(1))).toMatchObject({ code: "held" });
    expect(unwrap(await releaseHold(await makeCaller("admin"), { id: blog.id })).added).toBeGreaterThan(0);
    expect(await fetchSource(blog.id, day(9))).toMatchObject({ ok: true });
  });

  test("may change its name, and bet on Django", async () => {
    const blog = await startBlog();
    await fetchSource(blog.id, NOW);
    blog.routes["/feed.xml"] = rss(itemsAt(blog.origin, ["betting", "forms"]), { title: "Horse Sense" });
    expect(unwrap(await fetchSource(blog.id, hour(1))).added).toBe(1);
  });

  test("is not swapped for the only other feed on a broken home page", async () => {
    const blog = await startBlog();
    await fetchSource(blog.id, NOW);
    delete blog.routes["/feed.xml"];
    blog.routes["/"] = htmlPage("Pony", { head: '<link rel="feed" href="/links.xml">' });
    blog.routes["/links.xml"] = rss(itemsAt(blog.origin, ["bread"]), { title: "Bookmarks" });
    expect(await fetchSource(blog.id, hour(1))).toMatchObject({ code: "missing" });
  });
});
