import { eq } from "drizzle-orm";
import { parseFeed } from "feedsmith";
import { micromark } from "micromark";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { auditLog } from "@/db/schema";
import { saveReview } from "@/lib/curation/reviews/save";
import { chooseForWeek } from "@/lib/curation/week-choices";
import { writingContent } from "@/lib/index/content/lock";
import { mergeContent } from "@/lib/index/content/merge";
import { storeEntries } from "@/lib/index/content/store";
import { readOthersFeed } from "@/lib/intake/sources/own-feed";
import type { Caller } from "@/lib/people/permissions";
import { siteLink } from "@/lib/platform/settings";
import { later } from "@/lib/platform/time";
import { weekOf } from "@/lib/platform/weeks";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { isEmpty, itemsIn, weeklyDigest } from "@/lib/publishing/weekly/digest";
import { weeklyFeed } from "@/lib/publishing/weekly/feed";
import { linksToAll } from "@/lib/publishing/weekly/issue";
import { weekAsMarkdown } from "@/lib/publishing/weekly/markdown";
import { nearestWeek, postsOf } from "@/lib/publishing/weekly/weeks";
import { allTitles, change, review } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeEntry, makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";

useDatabase();

const published = new Date("2026-11-25T10:00:00Z");
const titlesOf = (items: { title: string }[]) => items.map(({ title }) => title);

test("a week has its new must-reads, its posts by topic, and its news folded", async () => {
  const old = await makePost({ title: "Old gold on forms" });
  const review = {
    contentId: old.id,
    level: "all",
    mustRead: true,
    published: true,
    review: "Still the best.",
  };
  unwrap(await saveReview(await makeCaller("reviewer", published), review));
  const prolific = await makeSource();
  for (const minor of [1, 2, 3]) await makePost({ title: `Pony CMS 2.${minor}`, published }, prolific);
  for (const day of [1, 2, 3]) await makePost({ title: `Testing, day ${day}`, published }, prolific);
  await makePost({ title: "Call for proposals", published });
  await makePost({ title: "Testing on Sunday night", published: new Date("2026-11-22T23:59:59Z") });

  const { mustReads, topics, news, total } = await weeklyDigest(weekOf(published), await viewAt());
  expect(mustReads).toMatchObject([{ title: old.title, review: { text: "Still the best." } }]);
  expect(topics.map(({ name, posts }) => [name, titlesOf(posts)])).toEqual([
    ["Testing", ["Testing, day 3", "Testing, day 2"]],
  ]);
  expect(news.map(({ label, items }) => [label, titlesOf(items)])).toEqual([
    ["Releases", ["Pony CMS 2.3", "Pony CMS 2.2"]],
    ["News", ["Call for proposals"]],
  ]);
  expect(total).toBe(7);

  const { latest } = await frontPage(await viewAt());
  expect(titlesOf(latest.items).join()).not.toMatch(/Pony|proposals/);
  expect(latest.news).toEqual(news);
});

test("an undated post is in no week", async () => {
  await makePost({ published: null });
  expect(isEmpty(await weeklyDigest(weekOf(NOW), await viewAt()))).toBe(true);
});

test("the feed has an entry for each finished week with anything in it, and is not taken back in", async () => {
  await makePost({ published: NOW });
  await makePost({ title: "Forms & <script> tags", published });
  await makePost({ published: new Date("2026-01-01") });
  const text = await weeklyFeed(await viewAt());
  const { format, feed } = parseFeed(text);
  const entries = format === "atom" ? feed.entries : [];
  expect(entries?.map(({ id }) => id?.slice(-8))).toEqual(["2026-W48", "2026-W01"]);
  expect(entries?.[0].content?.value).toContain("Forms &amp; &lt;script&gt; tags");
  expect(await readOthersFeed({ bytes: Buffer.from(text) })).toMatchObject({ code: "own_feed" });
});

const WEEK = weekOf(published);
const digest = async () => weeklyDigest(WEEK, await viewAt());
const markdown = async () => weekAsMarkdown(WEEK, await viewAt());
const choose = (caller: Caller, { id }: { id: number }, choice: string, more = {}) =>
  chooseForWeek(caller, { week: WEEK.name, item: String(id), choice, ...more });

async function feedEntries() {
  const { format, feed } = parseFeed(await weeklyFeed(await viewAt()));
  return (format === "atom" && feed.entries) || [];
}

test("a conference's week links to all its posts and all its talks, and to no other week's", async () => {
  const conference = await makeSource({ title: "PonyCon" });
  const talks = Array.from({ length: 30 }, () => makeEntry({ published, kind: "talk" }));
  await storeEntries(conference, talks, NOW);
  const lastMoment = new Date(WEEK.end.getTime() - 1);
  await makePost({ title: "First", published: WEEK.start });
  await makePost({ title: "Last", published: lastMoment });
  await makePost({ published: WEEK.end });
  await makePost({ published: new Date(WEEK.start.getTime() - 1) });
  await makePost({ published: null }, undefined, published);

  const links = linksToAll(await digest());
  expect(links.map(({ label }) => label)).toEqual(["All 32 posts of the week", "The 30 from PonyCon"]);
  const [all, ofConference] = await Promise.all(
    links.map(({ path }) => allTitles(Object.fromEntries(new URLSearchParams(path.split("?")[1])))),
  );
  expect(all.toSorted()).toEqual(["First", "Last", ...titlesOf(talks)].toSorted());
  expect(ofConference.toSorted()).toEqual(titlesOf(talks).toSorted());
});

describe("a reviewer's choices", () => {
  test("put picks first, once each and in their order, in the issue, its feed and its Markdown", async () => {
    const reviewer = await makeCaller("reviewer");
    const release = await makePost({ title: "Pony CMS 2.1", published });
    const older = await makePost({ title: "Old gold" });
    await makePost({ title: "Testing forms", published });
    unwrap(await choose(reviewer, older, "picked", { note: "First draft." }));
    unwrap(await choose({ ...reviewer, now: later(NOW, 1) }, release, "picked"));
    const edited = later(NOW, 2);
    unwrap(await choose({ ...reviewer, now: edited }, older, "picked", { note: "Still **the** best." }));

    expect((await digest()).picks).toMatchObject([
      { item: { id: older.id }, note: "Still **the** best.", reviewer: reviewer.actor.name },
      { item: { id: release.id }, note: "" },
    ]);
    const order = ["Old gold", "Pony CMS 2.1", "Testing forms"];
    const [entry] = await feedEntries();
    for (const text of [entry.content!.value!, await markdown()])
      expect(text.match(/Old gold|Pony CMS 2.1|Testing forms/g)).toEqual(order);
    expect(entry.content?.value).toContain("Still <strong>the</strong> best.");
    expect(new Date(entry.updated!)).toEqual(edited);
    expect(await db().$count(auditLog, eq(auditLog.action, "week.pick"))).toBe(3);
  });

  test("leave a post, a must-read or news out of the issue alone, until it is put back", async () => {
    const reviewer = await makeCaller("reviewer");
    const mustRead = await makePost();
    await review(mustRead, { mustRead: true, publishDate: published });
    const news = await makePost({ title: "Call for proposals", published });
    const post = await makePost({ title: "Testing forms", published });
    for (const one of [mustRead, news, post]) unwrap(await choose(reviewer, one, "left_out"));
    expect(isEmpty(await digest())).toBe(true);
    expect((await feedEntries()).map(({ id }) => id?.slice(-8))).toEqual(["2026-W23"]);
    expect(await allTitles(postsOf(WEEK))).toHaveLength(2);

    unwrap(await choose(reviewer, post, "none"));
    expect(titlesOf(itemsIn(await digest()))).toEqual(["Testing forms"]);
  });

  test("make a week of a pick alone, for as long as readers may be sent to it", async () => {
    const post = await makePost({ published: null });
    unwrap(await choose(await makeCaller("reviewer"), post, "picked"));
    expect(await nearestWeek("before", NOW, await viewAt())).toEqual(WEEK);
    await review(post, { verdict: "outdated" });
    expect((await digest()).picks).toEqual([]);
    expect(await nearestWeek("before", NOW, await viewAt())).toBeNull();
  });

  test("are refused with the cause", async () => {
    const reviewer = await makeCaller("reviewer");
    const [hidden, warned, tooNew] = [await makePost(), await makePost(), await makePost({ published: NOW })];
    await change(hidden, { hiddenReason: "Spam" });
    await review(warned, { verdict: "outdated" });
    for (const [post, week, cause] of [
      [hidden, WEEK.name, "cannot see"],
      [warned, WEEK.name, "warns against"],
      [tooNew, WEEK.name, "after this week"],
      [tooNew, "2027-W01", "has begun"],
      [tooNew, "last", "has begun"],
      [{ id: 999 }, WEEK.name, "no item 999"],
    ] as const) {
      const refusal = await choose(reviewer, post, "picked", { week });
      expect(refusal).toMatchObject({ ok: false, message: expect.stringContaining(cause) });
    }
  });

  test("never replace another's unseen", async () => {
    const [first, second] = [await makeCaller("reviewer"), await makeCaller("reviewer")];
    const post = await makePost({ published });
    const was = { choice: "none", note: "" };
    unwrap(await choose(first, post, "picked", { note: "Lovely.", was }));
    const refusal = await choose(second, post, "left_out", { was });
    expect(refusal).toMatchObject({ message: expect.stringContaining("“Lovely.”") });
    expect((await digest()).picks).toHaveLength(1);
    unwrap(await choose(second, post, "left_out", refusal.ok ? {} : refusal.resend));
    expect(isEmpty(await digest())).toBe(true);
  });

  test("follow a post into the row that it is merged with", async () => {
    const reviewer = await makeCaller("reviewer");
    const [keep, drop] = [await makePost({ published }), await makePost({ published })];
    unwrap(await choose(reviewer, keep, "left_out"));
    unwrap(await choose(reviewer, drop, "picked", { note: "Lovely." }));
    await writingContent((tx) => mergeContent(tx, { keep: keep.id, drop: drop.id }, NOW));
    expect((await digest()).picks).toMatchObject([{ item: { id: keep.id }, note: "Lovely." }]);
  });
});

test("titles stay text and whole reviews are rendered, alike in the feed and in the pasted Markdown", async () => {
  const title = "Use *args, [x](y) & <b>__init__</b>";
  const post = await makePost({ title, url: "https://pony.example/a_(b)", published });
  const written = `${"A **long** one. ".repeat(50)}<i>Raw</i> ![x](https://pony.example/x.png)

- See [its page](/content/1), [not this](javascript:alert(1)) and \`only()\`.`;
  await review(post, { review: written });

  const [entry] = await feedEntries();
  for (const html of [entry.content!.value!, micromark(await markdown(), { allowDangerousHtml: true })]) {
    expect(html).toContain(">Use *args, [x](y) &amp; &lt;b&gt;__init__&lt;/b&gt;</a>");
    expect(html.match(/<strong>long<\/strong>/g)).toHaveLength(50);
    expect(html).toContain(`<a href="${siteLink("/content/1")}">its page</a>`);
    expect(html).toContain("<code>only()</code>");
    expect(html).not.toMatch(/<i>|<img|javascript:/);
  }
});
