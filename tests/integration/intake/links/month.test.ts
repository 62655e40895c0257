import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/db/connection";
import { content } from "@/db/schema";
import { listLinkProblems } from "@/lib/intake/links/problems";
import { recheckDueLinks } from "@/lib/intake/links/recheck-due";
import { day, postRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, unwrap } from "@/tests/support/factories";
import { answer, reset, serve } from "@/tests/support/servers";
import { htmlPage, redirect, type Route } from "@/tests/support/web";

useDatabase();
afterEach(() => void vi.unstubAllEnvs());

const TITLE = "Understanding Django signals";
const POST = htmlPage(TITLE);

/** What each site answers on a given day, and the days on which its post should be hidden. */
const SITES: Record<string, { on: (today: number) => Route; hidden?: [from: number, until: number] }> = {
  healthy: { on: () => POST },
  flaky: { on: (today) => (Math.floor(today) % 2 === 0 ? answer(500) : POST) },
  "down for two days": { on: (today) => (today >= 5 && today < 7 ? reset : POST) },
  "bot-blocking": { on: () => answer(403) },
  challenging: { on: () => answer(503, {}, htmlPage("Just a moment...")) },
  moved: { on: () => redirect("/new/") },
  dead: { on: () => answer(404), hidden: [2, Infinity] },
  "dying later": { on: (today) => (today < 10 ? POST : reset), hidden: [12, Infinity] },
  parked: {
    on: () => htmlPage("Welcome", { body: "<p>This domain is for sale!</p>" }),
    hidden: [2, Infinity],
  },
  "sent to the front page": { on: () => redirect("/"), hidden: [2, Infinity] },
  recovered: { on: (today) => (today < 20 ? answer(410) : POST), hidden: [2, 32] },
};

test("a month hides every dead link by its fourth day, and no living one", async () => {
  vi.stubEnv("CAIRN_RECHECK_DAYS", "1");
  const sites = [];
  for (const [name, site] of Object.entries(SITES)) {
    const server = await serve({ "/new/": POST, "/": htmlPage("Pony Notes") });
    const post = await makePost({ url: `${server.origin}/post/`, title: TITLE }, undefined, day(-1));
    sites.push({ name, server, post, ...site });
  }

  for (let today = 0; today <= 33; today += today < 4 ? 0.25 : 1) {
    for (const { server, on } of sites) server.routes["/post/"] = on(today);
    // In the first days the job also runs far too often.
    await recheckDueLinks(day(today), { all: today < 2 });
    const hidden = new Set(
      (await db().select().from(content)).filter((row) => !row.active).map(({ id }) => id),
    );
    const found = sites.filter(({ post }) => hidden.has(post.id));
    const expected = sites.filter((site) => site.hidden && today >= site.hidden[0] && today < site.hidden[1]);
    expect(
      found.map(({ name }) => name),
      `on day ${today}`,
    ).toEqual(expected.map(({ name }) => name));
  }

  for (const { name, post, server } of sites) {
    const url = name === "moved" ? `${server.origin}/new/` : post.url;
    expect(await postRow(post.id), name).toMatchObject({ url, title: TITLE });
  }
  const { blocked, dead, doubtful } = unwrap(await listLinkProblems(await makeCaller("admin", day(33))));
  expect([blocked.length, dead.length, doubtful.length]).toEqual([2, 4, 0]);
});
