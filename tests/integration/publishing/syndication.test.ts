import { sql } from "drizzle-orm";
import { parseJsonFeed, parseOpml } from "feedsmith";
import Parser from "rss-parser";
import { expect, test } from "vitest";
import { z } from "zod";
import { db } from "@/db/connection";
import { NO_FILTERS } from "@/lib/search/filters";
import { importFeed } from "@/lib/intake/imports/feed";
import { feedsToFollow } from "@/lib/intake/sources/shown";
import { OPERATOR } from "@/lib/people/permissions";
import { openApiDocument } from "@/lib/publishing/api/openapi";
import { feedEntries } from "@/lib/publishing/syndication/feed-page";
import { atomFeed, jsonFeed, sourcesOpml } from "@/lib/publishing/syndication/feeds";
import { sitemap, sitemapPart } from "@/lib/publishing/syndication/sitemap";
import { useDatabase } from "@/tests/support/database";
import { makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { api } from "@/tests/support/reading";

useDatabase();

const HOSTILE = `]]><script>alert("x")</script> &amp; <b>'`;

async function feedPage() {
  return { title: HOSTILE, filters: NO_FILTERS, ...unwrap(await feedEntries(NO_FILTERS, await viewAt())) };
}

test("an independent parser reads the Atom feed, and hostile text stays text", async () => {
  const post = await makePost({
    title: HOSTILE,
    summary: HOSTILE,
    author: HOSTILE,
    url: "https://posts.example/?a=1&b=2",
  });
  const parser = new Parser({
    customFields: {
      item: [
        ["link", "links", { keepArray: true }],
        ["title", "rawTitle", { keepArray: true }],
      ],
    },
  });
  const feed = await parser.parseString(atomFeed(await feedPage()));
  expect(feed.title).toBe(HOSTILE);
  expect(feed.items).toMatchObject([
    {
      title: HOSTILE,
      author: HOSTILE,
      link: post.url,
      isoDate: "2026-06-01T00:00:00.000Z",
      rawTitle: [{ $: { type: "text" } }],
    },
  ]);
  expect(feed.items[0].links[1].$).toMatchObject({
    rel: "related",
    href: `http://localhost:3000/content/${post.id}`,
  });
});

test("an independent parser reads the JSON Feed", async () => {
  expect(JSON.parse(jsonFeed(await feedPage()))).toMatchObject({
    version: "https://jsonfeed.org/version/1.1",
    items: [],
  });
  const post = await makePost({ title: HOSTILE });
  expect(parseJsonFeed(jsonFeed(await feedPage())).items).toMatchObject([
    { title: HOSTILE, url: post.url, date_published: post.posted.toISOString() },
  ]);
});

test.each([atomFeed, jsonFeed])("Cairn does not take in its own feed (%o)", async (write) => {
  await makePost();
  const bytes = Buffer.from(write(await feedPage()));
  expect(await importFeed({ actor: OPERATOR, now: NOW }, { bytes })).toMatchObject({ code: "own_feed" });
});

test("the OPML list and the API hold approved feeds, and no contact", async () => {
  const { url } = await makeSource({ title: HOSTILE, contact: "private@example.org" });
  await makeSource({ status: "pending" });
  const opml = sourcesOpml(await feedsToFollow(NOW));
  expect(parseOpml(opml).body?.outlines).toMatchObject([{ outlines: [{ xmlUrl: url }] }]);
  expect(opml).not.toContain("<script>");
  expect(opml + JSON.stringify(await api("/sources"))).not.toContain("private@");
});

test("the sitemap becomes an index of parts past 50,000 addresses", async () => {
  await makePost();
  expect(await sitemap(await viewAt())).toContain("<urlset");
  await db().execute(sql`select setval(pg_get_serial_sequence('content', 'id'), 60000)`);
  await makePost();
  expect((await sitemap(await viewAt())).match(/sitemaps\/\d\.xml/g)).toHaveLength(3);
  expect((await sitemapPart(2, await viewAt())).match(/content\/\d+/g)).toEqual(["content/60001"]);
});

test("the API's answers fit its OpenAPI document, and a bad filter is named", async () => {
  await makePost();
  const { paths } = JSON.parse(JSON.stringify(openApiDocument()));
  for (const path of Object.keys(paths).filter((path) => paths[path].get && !path.includes("{"))) {
    const schema = z.fromJSONSchema(paths[path].get.responses[200].content["application/json"].schema);
    expect(schema.safeParse(await api(path)).error, path).toBeUndefined();
  }
  for (const name of ["level", "kind", "limit", "cursor", "using", "sort", "must_read"]) {
    await expect(api(`/content?${name}=wrong`)).rejects.toThrow(name);
  }
});
