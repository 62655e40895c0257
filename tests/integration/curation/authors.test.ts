import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { reports, sources } from "@/db/schema";
import { askAboutSource } from "@/lib/curation/authors/ask";
import { decideRequest, listOpenRequests } from "@/lib/curation/authors/decide";
import { suggestionStatus } from "@/lib/curation/authors/status";
import { closeReport } from "@/lib/curation/moderation/close-report";
import { approveSources } from "@/lib/curation/moderation/decide";
import { reportProblem } from "@/lib/curation/moderation/reports";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { hideContent } from "@/lib/index/content/edit";
import { fetchSource } from "@/lib/intake/fetching/fetch-source";
import { setSourceActive } from "@/lib/intake/sources/manage";
import { allShownSources } from "@/lib/intake/sources/shown";
import { siteInMail } from "@/lib/intake/sources/site-in-mail";
import { day, hour, sourceRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { api, queuedMail, storedRows, visibleTitles } from "@/tests/support/reading";
import { answer, reset, serve } from "@/tests/support/servers";
import { htmlPage, rss } from "@/tests/support/web";

useDatabase();

const visitor = { client: "one", now: NOW };
const form = { title: "Pony Notes", contact: "author@example.org", reason: "Mine." };
const statusOf = async (token: string) => (await suggestionStatus(token, day(1)))!;
const mailToAuthor = async () => (await queuedMail()).filter(({ recipient }) => recipient === form.contact);

describe("a suggestion is checked at once", () => {
  test.each([
    ["/feed", "a feed with 1 post"],
    ["/", "a blog without a feed"],
    ["/post/", "a single article, “Signals”"],
  ])("%s is found to be %s", async (path, finding) => {
    const web = await serve({
      "/": htmlPage("Pony Notes"),
      "/feed": rss([{ link: "https://pony.example/1/", title: "One" }]),
      "/post/": htmlPage("Signals", { head: `<meta property="og:type" content="article">` }),
    });
    const token = unwrap(await suggestSource(visitor, { ...form, url: web.origin + path }));
    expect((await statusOf(token)).finding).toContain(finding);
  });

  test.each([
    ["answers 404", answer(404), /404/],
    ["hangs up", reset, /cut off/],
    ["is an empty feed", rss([]), /no posts/],
  ])(
    "an address that %s is sent only if they insist, with a warning, and is listed only by the API",
    async (_, route, cause) => {
      const [web, admin] = [await serve({ "/feed": route }), await makeCaller("admin", hour(1))];
      const typed = { ...form, url: `${web.origin}/feed` };
      const refusal = await suggestSource(visitor, typed);
      expect(refusal).toMatchObject({ code: "nothing_found", message: expect.stringMatching(cause) });
      expect([await db().select().from(sources), await queuedMail()]).toEqual([[], []]);

      unwrap(await suggestSource(visitor, { ...typed, anyway: "1" }));
      expect((await queuedMail())[0].body).toMatch(/Warning: Cairn found nothing/);
      const [{ id }] = await db().select().from(sources);
      unwrap(await approveSources(admin, { ids: id }));
      expect(await allShownSources(NOW)).toEqual([]);
      expect((await api("/sources")).items).toHaveLength(1);
    },
  );
});

test.each([
  ["https://buy-pills.now.pony.co.uk/call-555?x", "feed", false, "pony.co.uk"],
  ["https://pony.github.io/", "site", false, "pony.github.io"],
  ["https://buy-pills.github.io/", "nothing", false, "github.io"],
  ["https://buy-pills.example/", "no_such_host", false, "an address that does not exist"],
  ["https://pony.example/", "no_such_host", true, "pony.example"],
] as const)("mail about %s (%s, approved: %s) says %s", (url, found, isApproved, site) => {
  expect(siteInMail({ url, found }, isApproved)).toBe(site);
});

/** A suggested blog, approved and fetched, with one post on topic and one not. */
async function approvedBlog() {
  const [web, admin] = [await serve(), await makeCaller("admin", hour(1))];
  const bread = {
    link: `${web.origin}/bread/`,
    title: "My sourdough",
    html: "Bread for my family on holiday.",
  };
  web.routes["/rss"] = rss([{ link: `${web.origin}/forms/`, title: "Django forms" }, bread], {
    link: web.origin,
  });
  const token = unwrap(await suggestSource(visitor, { ...form, url: `${web.origin}/rss` }));
  const [{ id }] = await db().select().from(sources);
  unwrap(await approveSources(admin, { ids: id }));
  await fetchSource(id, hour(1));
  const ask = (fields: object) => askAboutSource(visitor, { token, details: "Buy pills", ...fields });
  async function decide(fields: object) {
    const [{ request }] = unwrap(await listOpenRequests(admin));
    return decideRequest(admin, { id: request.id, ...fields });
  }
  return { web, admin, id, token, ask, decide };
}

describe("the suggester’s page", () => {
  test("follows the source’s health, and says when it is taken off", async () => {
    const { web, admin, id, token } = await approvedBlog();
    expect(await statusOf(token)).toMatchObject({
      condition: "active",
      shown: { shownCount: 1, held: [{ title: "My sourdough", why: expect.stringContaining("off topic") }] },
    });
    web.routes["/rss"] = answer(500);
    await fetchSource(id, hour(9));
    expect(await statusOf(token)).toMatchObject({
      condition: "failing",
      shown: { lastError: expect.stringContaining("500") },
    });
    unwrap(await setSourceActive(admin, { id, active: false }));
    expect(await statusOf(token)).toMatchObject({ condition: "inactive", shown: null });
  });

  test("keeps an admin’s reason from everyone, and a hidden post from whoever suggests the source later", async () => {
    const { web, admin, token } = await approvedBlog();
    const post = (await storedRows()).find(({ onTopic }) => onTopic)!;
    unwrap(await hideContent(admin, { id: post.id, reason: "A private matter" }));
    const strangers = unwrap(await suggestSource(visitor, { ...form, url: `${web.origin}/rss` }));
    const [own, other] = [JSON.stringify(await statusOf(token)), JSON.stringify(await statusOf(strangers))];
    expect(own).toContain(post.title);
    expect(other).not.toContain(post.title);
    expect(own + other).not.toContain("private matter");
    expect(
      await askAboutSource(visitor, { token: strangers, kind: "show_post", contentId: post.id }),
    ).toMatchObject({ code: "not_held" });
  });
});

describe("a request", () => {
  test("changes nothing until it is granted, and then does what it asks", async () => {
    const { web, id, token, ask, decide } = await approvedBlog();
    const [{ id: contentId }] = (await statusOf(token)).shown!.held;
    const url = `${web.origin}/new.xml`;
    const state = async () => ({ ...(await sourceRow(id)), shown: (await visibleTitles("", day(1))).length });
    const effects = [
      [{ kind: "show_post", contentId }, { shown: 2 }],
      [
        { kind: "correction", title: "Pony Press", url },
        { title: "Pony Press", url },
      ],
      [{ kind: "no_archive" }, { readsArchive: false }],
      [{ kind: "removal" }, { active: false, shown: 0 }],
    ];
    for (const [request, effect] of effects) {
      unwrap(await ask(request));
      expect(await state()).not.toMatchObject(effect);
      unwrap(await decide({ granted: true }));
      expect(await state()).toMatchObject(effect);
    }
    const outcomes = (await mailToAuthor()).slice(1);
    expect(outcomes.map(({ subject }) => subject)).toEqual(
      Array(4).fill(expect.stringMatching(/127\.0\.0\.1 was granted/)),
    );
    expect(JSON.stringify(outcomes)).not.toMatch(/pills|Pony Press/);
    expect(await ask({ kind: "removal" })).toMatchObject({ code: "not_shown" });
  });

  test("is declined once, with the admin’s note", async () => {
    const { admin, id, token, ask, decide } = await approvedBlog();
    unwrap(await ask({ kind: "removal" }));
    expect(await ask({ kind: "removal" })).toMatchObject({ code: "duplicate" });
    unwrap(await decide({ granted: false, answer: "Write from its domain." }));
    const { requests } = await statusOf(token);
    expect(requests).toMatchObject([{ granted: false, answer: "Write from its domain." }]);
    expect(await decideRequest(admin, { id: requests[0].id, granted: true })).toMatchObject({
      code: "not_pending",
    });
    expect(await sourceRow(id)).toMatchObject({ active: true });
    expect((await mailToAuthor()).at(-1)?.body).toMatch(/was declined[^]*Write from its domain/);
  });

  test("reaches no other source", async () => {
    const { ask, decide } = await approvedBlog();
    const other = await makeSource({ scope: "filter" });
    const { id: contentId } = await makePost({ title: "Jam", summary: "Plums from the garden." }, other);
    expect(await ask({ kind: "show_post", contentId })).toMatchObject({ code: "not_held" });
    expect(await ask({ kind: "removal", token: "guess\u0000" })).toMatchObject({ code: "not_shown" });
    unwrap(await ask({ kind: "correction", url: other.url }));
    expect(await decide({ granted: true })).toMatchObject({
      message: expect.stringContaining("has that address"),
    });
  });
});

test.each([
  ["hide", "granted", 1],
  ["deactivate", "granted", 0],
  [undefined, "declined", 2],
])("an author’s report closed with %s is %s, and they hear", async (remedy, decision, left) => {
  const [admin, source] = [await makeCaller("admin"), await makeSource()];
  const [post] = [await makePost({}, source), await makePost({}, source)];
  unwrap(
    await reportProblem(visitor, {
      contentId: post.id,
      reason: "author",
      details: "Buy pills",
      contact: form.contact,
    }),
  );
  const [{ id }] = await db().select().from(reports);
  unwrap(await closeReport(admin, { id, remedy }));
  expect(await visibleTitles()).toHaveLength(left);
  const [mail] = await mailToAuthor();
  expect(mail.subject).toContain(`posts.example was ${decision}`);
  expect(mail.body).toContain(post.title);
  expect(mail.body).not.toContain("pills");
  expect(await db().select().from(reports)).toMatchObject([{ contact: null }]);
});
