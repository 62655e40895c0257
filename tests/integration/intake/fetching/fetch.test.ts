import { eq, sql } from "drizzle-orm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { sources } from "@/db/schema";
import { fetchDueSources } from "@/lib/intake/fetching/fetch-due";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { recentFetches } from "@/lib/intake/fetching/history";
import { FETCH_STATE_RESET } from "@/lib/intake/fetching/state";
import { DAY } from "@/lib/platform/time";
import { day, hour, sourceRow, startBlog, storedUrls } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeSource, NOW, unwrap } from "@/tests/support/factories";
import { answer, bomb, drip, endless, serve, stall } from "@/tests/support/servers";
import { htmlPage, redirect, rss } from "@/tests/support/web";

useDatabase();

const rowVersions = () => db().execute(sql`select id, xmin::text from content order by id`);
const edit = (id: number, columns: Partial<typeof sources.$inferSelect>) =>
  db().update(sources).set(columns).where(eq(sources.id, id));

test("creates new posts, updates changed ones, and waits an hour in between", async () => {
  const blog = await startBlog();
  expect(await fetchDueSources(NOW)).toEqual({
    fetched: 1,
    added: 2,
    updated: 0,
    unchanged: 0,
    failures: [],
  });
  expect(await sourceRow(blog.id)).toMatchObject({
    lastChecked: NOW,
    siteUrl: `${blog.origin}/`,
    leasedUntil: null,
  });

  blog.routes["/feed.xml"] = blog
    .feedOf(["forms", "views", "models"])
    .replace("Django and forms", "Better forms");
  expect(await fetchDueSources(hour(0.9))).toMatchObject({ fetched: 0 });
  expect(await fetchDueSources(hour(1))).toMatchObject({ fetched: 1, added: 1, updated: 1, unchanged: 1 });
  expect(await recentFetches(blog.id)).toEqual([
    { at: hour(1), ok: true, message: "1 new post, 1 updated." },
    { at: NOW, ok: true, message: "2 new posts, 0 updated." },
  ]);
});

test.each([{ status: "pending" }, { active: false }, { paused: true }, { type: "manual" }] as const)(
  "never requests a source with %o",
  async (columns) => {
    const blog = await startBlog();
    await edit(blog.id, columns);
    await fetchDueSources(NOW, { all: true });
    expect(await fetchSource(blog.id, NOW)).toMatchObject({ ok: false, code: "skipped" });
    expect(blog.requests).toEqual([]);
  },
);

describe("an unchanged feed", () => {
  test("costs a conditional request, until its state is reset", async () => {
    const blog = await startBlog();
    const validators = { etag: '"one"', "last-modified": "Sun, 01 Mar 2026 10:00:00 GMT" };
    blog.routes["/feed.xml"] = (request, response) =>
      request.headers["if-none-match"]
        ? answer(304)(request, response)
        : answer(200, validators, blog.feedOf(["forms"]))(request, response);
    for (const at of [NOW, hour(1), hour(2)]) unwrap(await fetchSource(blog.id, at));
    expect(blog.requests[2]!.headers).toMatchObject({
      "if-none-match": '"one"',
      "if-modified-since": validators["last-modified"],
    });
    expect((await sourceRow(blog.id)).lastChecked).toEqual(hour(2));

    await edit(blog.id, { ...FETCH_STATE_RESET, kind: "newsletter" });
    expect(await fetchDueSources(hour(2))).toMatchObject({ updated: 1 });
  });

  test("writes no content, with no validators and a new build date", async () => {
    const blog = await startBlog();
    await fetchSource(blog.id, NOW);
    const before = await rowVersions();
    await fetchSource(blog.id, hour(1));
    blog.routes["/feed.xml"] = blog.feedOf(["forms", "views"], "<lastBuildDate>today</lastBuildDate>");
    await fetchSource(blog.id, hour(2));
    expect(await rowVersions()).toEqual(before);
  });
});

describe("waiting", () => {
  test.each([
    ["Cache-Control", { "cache-control": "max-age=10800" }, ""],
    ["ttl", {}, "<ttl>180</ttl>"],
  ])("honours %s", async (_, headers, extra) => {
    // Or this quiet blog would be left for longer anyway.
    vi.stubEnv("CAIRN_FETCH_HOURS", "1");
    onTestFinished(() => void vi.unstubAllEnvs());
    const blog = await startBlog();
    blog.routes["/feed.xml"] = answer(200, headers, blog.feedOf(["forms"], extra));
    const fetched = [];
    for (const at of [0, 2, 3, 5, 6]) fetched.push((await fetchDueSources(hour(at))).fetched);
    expect(fetched).toEqual([1, 0, 1, 0, 1]);
  });

  test("honours Retry-After, unless asked for everything", async () => {
    const blog = await startBlog();
    blog.routes["/feed.xml"] = answer(429, { "retry-after": "18000" });
    await fetchDueSources(NOW);
    await fetchDueSources(hour(4));
    expect(blog.requests).toHaveLength(1);
    await fetchDueSources(hour(4), { all: true });
    expect(blog.requests).toHaveLength(2);
  });

  test("backs off through a bad fortnight, and recovers", async () => {
    const blog = await startBlog();
    blog.routes["/feed.xml"] = answer(500);
    const waits = [];
    let now = NOW;
    while (now < day(14)) {
      expect((await fetchDueSources(now)).failures).toEqual([
        { source: blog.source.title, message: expect.stringContaining("HTTP 500") },
      ]);
      const { nextFetch } = await sourceRow(blog.id);
      waits.push(nextFetch!.getTime() - now.getTime());
      now = nextFetch!;
    }
    expect(waits[3]).toBeGreaterThan(4 * waits[0]!);
    expect(Math.max(...waits)).toBeLessThanOrEqual(DAY);

    blog.routes["/feed.xml"] = blog.feedOf(["forms"]);
    expect(await fetchDueSources(now)).toMatchObject({ added: 1 });
    expect(await sourceRow(blog.id)).toMatchObject({ failures: 0, lastError: null, nextFetch: null });
  });
});

test.each([
  ["an HTML page", htmlPage("Maintenance"), /HTML page/],
  ["an empty body", "", /empty/],
  ["a cut-off feed", '<?xml version="1.0"?><rss version="2.0"><channel><item><title>Dj', /cut off/],
  ["Cairn's own feed", rss([], { extra: "<generator>Django Cairn</generator>" }), /own feeds/],
])("names %s, and removes nothing", async (_, body, cause) => {
  const blog = await startBlog();
  await fetchSource(blog.id, NOW);
  blog.routes["/feed.xml"] = body;
  await fetchSource(blog.id, hour(1));
  expect(await sourceRow(blog.id)).toMatchObject({ failures: 1, lastError: expect.stringMatching(cause) });
  expect(await storedUrls()).toHaveLength(2);
});

test("an empty feed, new guids and a new link scheme neither remove nor double a post", async () => {
  const blog = await startBlog();
  const listing = (path: string, guid: string) =>
    rss([{ link: blog.origin + path, title: "Django and forms", guid }]);
  for (const feed of [listing("/1", "a"), rss([]), listing("/1", "b"), listing("/2026/forms/", "c")]) {
    blog.routes["/feed.xml"] = feed;
    unwrap(await fetchSource(blog.id, NOW));
    expect(await storedUrls()).toHaveLength(1);
  }
  expect(await storedUrls()).toEqual([`${blog.origin}/2026/forms/`]);
});

test("an edit made during a fetch is not overwritten by it", async () => {
  const blog = await startBlog();
  const url = `${blog.origin}/edited.xml`;
  blog.routes["/feed.xml"] = (request, response) =>
    void edit(blog.id, { ...FETCH_STATE_RESET, url }).then(() => answer(500)(request, response));
  await fetchSource(blog.id, NOW);
  expect(await sourceRow(blog.id)).toMatchObject({ url, failures: 0, lastChecked: null, leasedUntil: null });
});

test("a fetch asked for during another waits its turn", async () => {
  const blog = await startBlog();
  const results = await Promise.all([fetchSource(blog.id, NOW), fetchSource(blog.id, NOW)]);
  expect(results.map((result) => unwrap(result).added).sort()).toEqual([0, 2]);
});

test("hostile servers do not hold up the other feeds", async () => {
  const slow = [];
  for (const route of [stall, drip, endless, bomb, redirect("/feed.xml")]) {
    const server = await serve({ "/feed.xml": route });
    slow.push(await makeSource({ url: `${server.origin}/feed.xml` }));
  }
  for (let blogs = 0; blogs < 3; blogs++) await startBlog();

  // Everything else is done while the first two are still hanging.
  const controller = new AbortController();
  const onProgress = (done: number, total: number) => done === total - 2 && controller.abort();
  const report = await fetchDueSources(NOW, { signal: controller.signal, onProgress });
  expect(report).toMatchObject({ fetched: 3, added: 6 });
  expect(report.failures.map(({ message }) => /too large|loop/.exec(message)?.[0]).sort()).toEqual([
    "loop",
    "too large",
    "too large",
  ]);
  expect(await sourceRow(slow[0]!.id)).toMatchObject({ failures: 0, lastChecked: null, leasedUntil: null });
});
