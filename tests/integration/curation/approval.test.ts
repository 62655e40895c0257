import { expect, test } from "vitest";
import { askAboutSource } from "@/lib/curation/authors/ask";
import { decideRequest, listOpenRequests } from "@/lib/curation/authors/decide";
import { approveSources, declineSources } from "@/lib/curation/moderation/decide";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { restoreContent } from "@/lib/index/content/edit";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { importOpml } from "@/lib/intake/imports/feed";
import { listSources } from "@/lib/intake/sources/inspect";
import { setSourceActive } from "@/lib/intake/sources/manage";
import { previewSource } from "@/lib/intake/sources/preview";
import { upkeep } from "@/lib/operations/jobs/upkeep";
import { OPERATOR } from "@/lib/people/permissions";
import { sourceRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { queuedMail, visibleTitles } from "@/tests/support/reading";
import { answer, serve } from "@/tests/support/servers";
import { htmlPage, rss } from "@/tests/support/web";
import { listPage, postOf } from "@/tests/support/whole-blog";

useDatabase();

const [admin, visitor] = [
  { actor: OPERATOR, now: NOW },
  { client: "one", now: NOW },
];
const suggest = (url: string, fields = {}) =>
  suggestSource(visitor, { url, title: "Typed", contact: "fan@example.org", reason: "Good.", ...fields });
const pending = async () => unwrap(await listSources(admin, { state: "pending" }));

/** A blog whose pages do not say that they are articles, and whose feed has only the latest. */
async function plainBlog() {
  const head = '<link rel="alternate" type="application/rss+xml" href="/feed.xml">';
  const server = await serve({
    "/": htmlPage("Pony Notes", { head }),
    "/writing/forms/": htmlPage("Django forms, long ago", { head }),
    "/paddock/": htmlPage("The paddock", { head }),
  });
  const feed = rss([{ link: `${server.origin}/writing/new/`, title: "Django today" }], {
    link: server.origin,
  });
  Object.assign(server.routes, { "/feed.xml": feed, "/second.xml": feed });
  return server;
}

test("an old article is suggested, shown and approved as that article alone", async () => {
  const { origin } = await plainBlog();
  unwrap(await suggest(`${origin}/writing/forms/`));
  const [{ id }] = await pending();
  expect(unwrap(await previewSource(admin, { id })).extent).toBe("Only this one page.");
  unwrap(await approveSources(admin, { ids: id }));
  expect(await visibleTitles()).toEqual(["Django forms, long ago"]);
});

test("declining an article does not decline its blog", async () => {
  const { origin } = await plainBlog();
  unwrap(await suggest(`${origin}/writing/forms/`));
  unwrap(await declineSources(admin, { ids: (await pending())[0].id, reason: "Old." }));
  unwrap(await suggest(origin));
  expect(await pending()).toMatchObject([{ type: "feed", objection: undefined }]);
});

test.each([
  ["/paddock/", "blog", "feed", "every post under"],
  ["/writing/forms/", "blog", "feed", "every post under"],
  ["/paddock/", "page", "manual", "Only this one page"],
  ["/", "page", "manual", "Only this one page"],
])("%s, suggested as a %s, is a %s source", async (path, extent, type, shown) => {
  const { origin } = await plainBlog();
  expect(await suggest(`${origin}/paddock/`)).toMatchObject({
    fields: { extent: expect.stringContaining("which") },
  });
  unwrap(await suggest(origin + path, { extent }));
  const [{ id }] = await pending();
  expect(unwrap(await previewSource(admin, { id })).extent).toContain(shown);
  unwrap(await approveSources(admin, { ids: id }));
  await upkeep(NOW);
  expect(await sourceRow(id)).toMatchObject({ type });
});

test.each([
  ["/on-django-forms/", htmlPage("On Django forms"), "manual", ["On Django forms"]],
  ["/", listPage([1, 2, 3].map((n) => postOf(n))), "site", []],
  ["/feed.xml", htmlPage("Back soon"), "feed", []],
])("%s, sent and approved while its site was down, becomes what it is", async (path, page, type, titles) => {
  const { origin, routes } = await serve({ [path]: answer(503) });
  unwrap(await suggest(origin + path, { anyway: true }));
  const [{ id }] = await pending();
  unwrap(await approveSources(admin, { ids: id }));
  await fetchSource(id, NOW);
  routes[path] = page;
  await fetchSource(id, NOW);
  expect(await sourceRow(id)).toMatchObject({ type, failures: type === "feed" ? 2 : 0, leasedUntil: null });
  expect(await visibleTitles()).toEqual(titles);
});

test.each(["declined", "taken off"])(
  "a blog that was %s is flagged by whichever way it comes back",
  async (how) => {
    const { origin } = await plainBlog();
    const status = how === "declined" ? "declined" : "approved";
    const { id, title } = await makeSource({ url: `${origin}/feed.xml`, siteUrl: `${origin}/`, status });
    await setSourceActive(admin, { id, active: false });
    await makeCaller("admin");

    for (const path of ["/second.xml", "/writing/forms/"]) unwrap(await suggest(origin + path));
    const bytes = Buffer.from(`<opml><body><outline xmlUrl="${origin}/third.xml"/></body></opml>`);
    const objection = expect.stringContaining(`“${title}”, which was ${how}`);
    for (let times = 0; times < 2; times++)
      expect(unwrap(await importOpml(admin, { bytes }))).toMatchObject({ added: 0, skipped: [objection] });
    expect(await pending()).toMatchObject([{ objection }, { objection }, { objection }]);
    expect(await queuedMail()).toMatchObject([{ body: objection }, { body: objection }]);
  },
);

test("a blog's posts that came in by another way go with it, and come back with it", async () => {
  const { id } = await makeSource({
    url: "https://a.example/ann/feed.xml",
    siteUrl: "https://a.example/ann/",
  });
  const [links, planet] = [await makeSource({ type: "manual" }), await makeSource({ aggregator: true })];
  const single = await makePost({ url: "https://a.example/ann/one/", title: "Single" }, links);
  await makePost({ url: "https://a.example/anna/one/", title: "A neighbour's" }, links);
  unwrap(await setSourceActive(admin, { id, active: false }));
  expect(await visibleTitles()).toEqual(["A neighbour's"]);

  await makePost({ url: "https://a.example/ann/two/", title: "Copy" }, planet);
  unwrap(await restoreContent(admin, single));
  await upkeep(NOW);
  expect((await visibleTitles()).sort()).toEqual(["A neighbour's", "Single"]);
  unwrap(await setSourceActive(admin, { id, active: true }));
  expect(await visibleTitles()).toHaveLength(3);
});

test("a granted change of address moves the public link of a blog with no feed", async () => {
  const { origin } = await serve({ "/": listPage([1, 2, 3].map((n) => postOf(n))) });
  const token = unwrap(await suggest(origin));
  const [{ id }] = await pending();
  unwrap(await approveSources(admin, { ids: id }));
  unwrap(await askAboutSource(visitor, { token, kind: "correction", url: "https://new.example/" }));
  const [{ request }] = unwrap(await listOpenRequests(admin));
  unwrap(await decideRequest(admin, { id: request.id, granted: true }));
  expect(await sourceRow(id)).toMatchObject({ url: "https://new.example/", siteUrl: "https://new.example/" });
});
