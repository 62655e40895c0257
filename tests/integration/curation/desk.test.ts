import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { auditLog, reports, sources } from "@/db/schema";
import { listOpenReports, reportProblem } from "@/lib/curation/moderation/reports";
import { pasteLink } from "@/lib/curation/pasted/find-item";
import { readQueue } from "@/lib/curation/reviews/queue";
import { setSkipped } from "@/lib/curation/reviews/skips";
import { createTrail } from "@/lib/curation/trails/edit";
import { addStep } from "@/lib/curation/trails/steps";
import { setSourceActive } from "@/lib/intake/sources/manage";
import type { Caller } from "@/lib/people/permissions";
import { day, sourceRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { storedRows, visibleTitles } from "@/tests/support/reading";
import { makeReview } from "@/tests/support/reviews";
import { pathsAsked, serve } from "@/tests/support/servers";
import { htmlPage } from "@/tests/support/web";

useDatabase();

const entries = async (caller: Caller, query = "") => unwrap(await readQueue(caller, { query })).entries;
const titles = async (caller: Caller, query = "") =>
  (await entries(caller, query)).map(({ item }) => item.title);

describe("shortlists", () => {
  test("the most cited are community posts with no review, published or scheduled", async () => {
    const cited = await makePost({ title: "Cited" });
    const manual = await makePost({ title: "Manual" }, await makeSource({ kind: "docs" }));
    await makePost({ title: "Citing", links: [cited.url, manual.url] });
    await makeReview(await makePost(), { publishDate: "2027-01-01" });
    await makeReview(await makePost({ title: "Drafted", published: day(-400) }), { published: false });
    const reviewer = await makeCaller("reviewer");
    expect(await titles(reviewer)).toEqual(["Cited", "Citing", "Drafted"]);
    expect(await titles(reviewer, "kind=docs")).toEqual(["Manual"]);
    const { next } = unwrap(await readQueue(reviewer, { query: "limit=2" }));
    expect(await titles(reviewer, `limit=2&cursor=${next}`)).toEqual(["Drafted"]);
    expect(await readQueue(reviewer, { query: "cursor=x" })).toMatchObject({ code: "invalid" });
  });

  test("new means posted this week, not found this week", async () => {
    await makePost({ title: "New", published: day(-6) });
    await makePost({ title: "Older", published: day(-8) });
    await makePost({ title: "Undated", published: null });
    expect(await titles(await makeCaller("reviewer"), "list=new")).toEqual(["New"]);
  });

  test("a topic and level is a gap until it has a must-read", async () => {
    const onTesting = (title: string) =>
      makePost({ title: `Django testing for beginners: ${title}`, tags: ["testing"] });
    const [cited, ...others] = [await onTesting("cited"), await onTesting("one"), await onTesting("two")];
    await makePost({ links: [cited.url] });
    const reviewer = await makeCaller("reviewer");
    const gap = { topic: "testing", level: "beginner" };
    const offered = async () =>
      (await entries(reviewer, "list=gaps&tag=testing")).map(({ item, gap }) => [item.id, gap]);
    expect(await offered()).toEqual([cited, ...others].map(({ id }) => [id, gap]));

    await makeReview(others[0], { level: "expert", mustRead: true });
    expect(await offered()).toHaveLength(2);
    await makeReview(others[1], { level: "beginner", mustRead: true });
    expect(await offered()).toEqual([]);
  });

  test("a nomination goes to reviewers, without its address, until a review answers it", async () => {
    const [once, twice] = [await makePost(), await makePost()];
    for (const [{ id }, details] of [
      [once, ""],
      [twice, "Clear."],
      [twice, ""],
    ] as const) {
      const nomination = { contentId: id, reason: "nominate", details, contact: "reader@example.org" };
      unwrap(await reportProblem({ client: "one", now: NOW }, nomination));
    }
    const admin = await makeCaller("admin");
    expect(await entries(admin, "list=nominated")).toMatchObject([
      { item: { id: twice.id }, nominations: { count: 2, notes: ["Clear."] } },
      { item: { id: once.id }, nominations: { count: 1, notes: [] } },
    ]);
    expect(unwrap(await listOpenReports(admin))).toEqual([]);
    expect(JSON.stringify(await db().select().from(reports))).not.toContain("reader@");
    await makeReview(twice);
    expect(await titles(admin, "list=nominated")).toEqual([once.title]);
  });

  test("a skip is remembered for its reviewer alone, and can be undone", async () => {
    const [me, other, { id: contentId, title }] = [
      await makeCaller("reviewer"),
      await makeCaller("reviewer"),
      await makePost(),
    ];
    unwrap(await setSkipped(me, { contentId, skipped: true }));
    expect([await titles(me), await titles(me, "list=skipped"), await titles(other)]).toEqual([
      [],
      [title],
      [title],
    ]);
    unwrap(await setSkipped(me, { contentId, skipped: false }));
    expect(await titles(me)).toEqual([title]);
  });
});

test("the desk’s search gives what the public one does", async () => {
  const mention = await makePost({ title: "Odds and ends", text: "Django has migrations." });
  await makePost({ title: "Django migrations", links: [mention.url] });
  const found = await titles(await makeCaller("reviewer"), "q=migrations");
  expect(found).toEqual(["Django migrations", "Odds and ends"]);
  expect(found).toEqual(await visibleTitles("q=migrations"));
});

describe("a pasted link", () => {
  const blog = () => serve({ "/one/": htmlPage("One"), "/content/1": htmlPage("Two") });

  test("adds that one link, once, and is audited", async () => {
    const [web, reviewer] = [await blog(), await makeCaller("reviewer")];
    for (const link of ["/one/", "/one/?utm_source=x", "/content/1"])
      unwrap(await pasteLink(reviewer, { link: web.origin + link }));
    expect((await visibleTitles()).toSorted()).toEqual(["One", "Two"]);
    expect(await db().select().from(sources)).toMatchObject([{ type: "manual" }]);
    expect(pathsAsked(web)).toEqual(["/one/", "/content/1"]);
    const pasted = (await db().select().from(auditLog)).filter(({ action }) => action === "content.paste");
    expect(pasted).toMatchObject([{ actorId: reviewer.actor.id, subject: "One" }, { subject: "Two" }]);
  });

  test("does not approve its blog, if that is waiting", async () => {
    const web = await blog();
    const home = `${web.origin}/`;
    const waiting = await makeSource({ url: home, siteUrl: home, type: "site", status: "pending" });
    const reviewer = await makeCaller("reviewer");
    unwrap(await pasteLink(reviewer, { link: `${web.origin}/one/` }));
    expect(await pasteLink(reviewer, { link: home })).toMatchObject({ ok: false });
    expect(await sourceRow(waiting.id)).toMatchObject({ status: "pending" });
    expect(await visibleTitles()).toEqual(["One"]);
  });

  test("goes under its blog, unless an admin has taken that off", async () => {
    const [web, admin] = [await blog(), await makeCaller("admin")];
    const { id } = await makeSource({ url: `${web.origin}/rss`, siteUrl: `${web.origin}/` });
    expect(unwrap(await pasteLink(admin, { link: `${web.origin}/one/` }))).toMatchObject({ sourceId: id });
    unwrap(await setSourceActive(admin, { id, active: false }));
    const refused = await pasteLink(await makeCaller("reviewer"), { link: `${web.origin}/content/1` });
    expect(refused).toMatchObject({ fields: { link: expect.stringContaining("deactivated") } });
    expect(pathsAsked(web)).toEqual(["/one/"]);
  });

  test("that cannot be read names the cause, and goes in with a typed title", async () => {
    const [link, reviewer] = [`${(await blog()).origin}/closed/`, await makeCaller("reviewer")];
    expect(await pasteLink(reviewer, { link })).toMatchObject({
      fields: { title: expect.stringContaining("404") },
    });
    expect(await db().select().from(sources)).toEqual([]);
    unwrap(await pasteLink(reviewer, { link, title: "Typed" }));
    expect(await visibleTitles()).toEqual(["Typed"]);
  });

  test("becomes a step, but only of one’s own trail", async () => {
    const [web, owner] = [await blog(), await makeCaller("reviewer")];
    const { id: trailId } = unwrap(
      await createTrail(owner, { title: "A way", goal: "There.", level: "all" }),
    );
    const step = { trailId, item: `${web.origin}/one/` };
    expect(await addStep(await makeCaller("reviewer"), step)).toMatchObject({ code: "forbidden" });
    expect(await storedRows()).toEqual([]);
    unwrap(await addStep(owner, step));
    expect(await visibleTitles()).toEqual(["One"]);
  });
});
