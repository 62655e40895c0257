import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { auditLog, sources, suggestions } from "@/db/schema";
import { suggestionStatus } from "@/lib/curation/authors/status";
import { closeReport } from "@/lib/curation/moderation/close-report";
import { approveSources, declineSources, reopenSource } from "@/lib/curation/moderation/decide";
import { listOpenReports, reportProblem } from "@/lib/curation/moderation/reports";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { hideContent } from "@/lib/index/content/edit";
import { addContent } from "@/lib/intake/imports/add-link";
import { previewSource } from "@/lib/intake/sources/preview";
import { deleteContact } from "@/lib/intake/sources/manage";
import { HOUR, later } from "@/lib/platform/time";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, NOW, unwrap } from "@/tests/support/factories";
import { api, queuedMail, storedRows, visibleTitles } from "@/tests/support/reading";
import { htmlPage, rss, startWebServer } from "@/tests/support/web";

useDatabase();

let web: Awaited<ReturnType<typeof startWebServer>>;
beforeAll(async () => {
  web = await startWebServer();
  const head = `<link rel="alternate" type="application/rss+xml" href="/rss">`;
  Object.assign(web.routes, {
    "/": htmlPage("Pony Notes", { head }),
    "/post/": htmlPage("Testing Django signals", { head }),
    "/rss": rss([{ link: `${web.origin}/post/`, title: "Testing Django signals" }], { link: web.origin }),
  });
});
afterAll(() => web.close());

const visitor = { client: "one", now: NOW };
const form = (fields = {}) => ({
  url: web.origin,
  title: "Buy pills",
  contact: "Fan@Example.org",
  reason: "Cheap ones",
  ...fields,
});
const suggest = async (fields = {}) => unwrap(await suggestSource(visitor, form(fields)));
const allSources = () => db().select().from(sources);

test("a home page, as people type it, makes an inactive source for its feed and tells the admins", async () => {
  const admin = await makeCaller("admin");
  await suggest({ url: `  ${web.origin.replace("http://", "")} ` });
  const [source] = await allSources();
  expect(source).toMatchObject({ url: `${web.origin}/rss`, type: "feed", status: "pending", active: false });

  const [mail] = await queuedMail();
  expect(mail.recipient).toBe(admin.email);
  for (const part of ["Buy pills", "fan@example.org", "Cheap ones", `/admin/sources/${source.id}`])
    expect(mail.body).toContain(part);
  expect(unwrap(await previewSource(admin, source))).toMatchObject({
    total: 1,
    entries: [{ title: "Testing Django signals" }],
  });
  expect(await storedRows()).toEqual([]);
});

test("another spelling of a known source changes nothing, and still tells the admins", async () => {
  await makeCaller("admin");
  await suggest();
  const before = await allSources();
  for (const url of [`${web.origin.toUpperCase()}/rss/?utm_source=x`, `${web.origin}/`])
    await suggest({ url, title: "Other" });
  expect(await allSources()).toEqual(before);
  expect(await queuedMail()).toHaveLength(3);
});

test("a single article becomes one item when it is approved", async () => {
  await suggest({ url: `${web.origin}/post/` });
  const [source] = await allSources();
  expect(source.type).toBe("manual");
  unwrap(await approveSources(await makeCaller("admin"), { ids: source.id }));
  expect(await visibleTitles()).toEqual(["Testing Django signals"]);
});

test("an article whose site was down when it was suggested does not bring its whole blog", async () => {
  await suggest({ url: `${web.origin}/later/`, anyway: true });
  web.routes["/later/"] = htmlPage("Later", { head: `<meta property="og:type" content="article">` });
  const [admin, [{ id }]] = [await makeCaller("admin"), await allSources()];
  expect(unwrap(await approveSources(admin, { ids: id }))).toMatchObject([{ type: "manual" }]);
  expect(await visibleTitles()).toEqual(["Later"]);

  unwrap(await hideContent(admin, { id: (await storedRows())[0].id, reason: "The author asked" }));
  expect((await api("/sources")).items).toEqual([]);
});

test("a blog can be suggested after one of its posts was added by hand", async () => {
  unwrap(await addContent(await makeCaller("admin"), { url: `${web.origin}/post/` }));
  await suggest();
  expect(await allSources()).toContainEqual(expect.objectContaining({ type: "feed", status: "pending" }));
});

describe("a decision", () => {
  test("reaches the suggester with its reason, and with its site but none of their words", async () => {
    const token = await suggest();
    const [admin, [{ id }]] = [await makeCaller("admin", later(NOW, HOUR)), await allSources()];
    expect(await declineSources(admin, { ids: id })).toMatchObject({
      fields: { reason: expect.any(String) },
    });
    unwrap(await declineSources(admin, { ids: id, reason: "Not about Django" }));

    const [mail] = await queuedMail();
    expect(mail).toMatchObject({
      recipient: "fan@example.org",
      body: expect.stringContaining("Not about Django"),
    });
    expect(mail.subject).toContain("127.0.0.1");
    expect(mail.subject + mail.body).not.toMatch(/pills|Cheap/);
    expect(await suggestionStatus(token, NOW)).toMatchObject({
      status: "declined",
      decisionReason: "Not about Django",
    });
    unwrap(await reopenSource(admin, { id }));
    expect(await suggestionStatus(token, NOW)).toMatchObject({ status: "pending" });
  });

  test("is made once, however many admins click", async () => {
    await suggest();
    const [admin, [{ id }]] = [await makeCaller("admin"), await allSources()];
    const results = await Promise.all([1, 2, 3].map(() => approveSources(admin, { ids: [id] })));
    expect(results.filter(({ ok }) => ok)).toHaveLength(1);
    expect(await queuedMail()).toHaveLength(1);
    expect(await db().select().from(auditLog)).toMatchObject([
      { action: "source.approve", actorId: admin.actor.id },
    ]);
  });
});

test("a deleted contact is left in no table", async () => {
  const admin = await makeCaller("admin");
  await suggest();
  unwrap(await deleteContact(admin, (await allSources())[0]));
  const everything = [
    await allSources(),
    await db().select().from(suggestions),
    await queuedMail(),
    await db().select().from(auditLog),
  ];
  expect(JSON.stringify(everything)).not.toContain("fan@");
});

describe("guards", () => {
  test.each([
    ["url", "javascript:alert(1)"],
    ["url", ""],
    ["title", "x".repeat(201)],
    ["contact", "a@example.org\r\nBcc: b@example.org"],
    ["contact", "a@example.org, b@example.org"],
    ["reason", " "],
    ["fax", "filled in"],
  ])("a bad %s is refused by name", async (name, value) => {
    const result = await suggestSource(visitor, form({ [name]: value }));
    expect(Object.keys((!result.ok && result.fields) || {})).toEqual([name]);
    expect(await allSources()).toEqual([]);
  });

  test("twenty an hour get through from one network, and then others still can", async () => {
    for (let sent = 0; sent < 20; sent++) await suggest({ contact: `fan${sent}@example.org` });
    expect(await suggestSource(visitor, form())).toMatchObject({
      code: "rate_limited",
      message: expect.stringContaining("60 minutes"),
    });
    expect(await suggestSource({ ...visitor, client: "two" }, form())).toMatchObject({ ok: true });
    expect(await suggestSource({ ...visitor, now: later(NOW, HOUR) }, form())).toMatchObject({ ok: true });
  });
});

test("a report waits in the admins' queue until it is closed", async () => {
  const [admin, post] = [await makeCaller("admin"), await makePost()];
  unwrap(
    await reportProblem(visitor, { contentId: post.id, reason: "author", details: "Mine", contact: "" }),
  );
  const [{ report }] = unwrap(await listOpenReports(admin));
  expect(report).toMatchObject({ reason: "author", details: "Mine" });
  expect(await queuedMail()).toMatchObject([{ recipient: admin.email }]);
  unwrap(await closeReport(admin, report));
  expect(unwrap(await listOpenReports(admin))).toEqual([]);
});

test.each([
  ["RSS", (links: string[]) => rss(links.map((link) => ({ link, title: "Django" })))],
  ["JSON", (links: string[]) => JSON.stringify({ title: "Big", items: links.map((url) => ({ url })) })],
])("only the start of a huge %s feed is read for a suggestion", async (_, feedOf) => {
  web.routes["/huge"] = feedOf(Array.from({ length: 20_000 }, (_, n) => `${web.origin}/${n}/`));
  const status = await suggestionStatus(await suggest({ url: `${web.origin}/huge` }), NOW);
  expect(status?.finding).toContain("a feed with at least 500 posts");
});
