import { expect, test } from "vitest";
import { listMissingSites } from "@/lib/citations/missing";
import { loadDetail } from "@/lib/content/detail";
import { frontPage } from "@/lib/guide/front-page";
import { planUpgrade } from "@/lib/guide/upgrade";
import { setSourceActive } from "@/lib/sources/manage";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { api, visibleTitles } from "@/tests/support/reading";

useDatabase();

const CLASSIC = "https://pony.example/classic/";

test("a citation counts whichever post arrives first, and only while the citing post is visible", async () => {
  const early = await makePost({
    title: "Early",
    links: ["http://www.pony.example/classic?utm_source=x#section"],
  });
  const { id } = await makePost({ title: "Classic", url: CLASSIC, published: new Date("2015-01-01") });
  await makePost({ title: "Late", links: [CLASSIC] });
  expect((await visibleTitles("sort=cited"))[0]).toBe("Classic");
  expect((await api(`/content/${id}`)).citedBy).toBe(2);

  unwrap(await setSourceActive(await makeCaller("admin"), { id: early.sourceId, active: false }));
  expect(await loadDetail(id, await viewAt())).toMatchObject({
    item: { citedBy: 1 },
    citedBy: [{ title: "Late" }],
  });
});

test("a source citing itself and an aggregator's copy count for nothing, but a newsletter counts", async () => {
  const blog = await makeSource({ siteUrl: "https://pony.example/" });
  const { id } = await makePost({ url: CLASSIC }, blog);
  const citers = [
    blog,
    await makeSource({ siteUrl: "https://pony.example" }),
    await makeSource({ aggregator: true }),
  ];
  for (const source of citers) await makePost({ links: [CLASSIC] }, source);
  expect((await api(`/content/${id}`)).citedBy).toBe(0);
  await makePost({ links: [CLASSIC] }, await makeSource({ kind: "newsletter" }));
  expect((await api(`/content/${id}`)).citedBy).toBe(1);
});

test("admins see the cited sites that Cairn lacks", async () => {
  await makePost({
    links: ["https://lacking.example/a", "https://github.com/django", "https://posts.example/x"],
  });
  await makePost({ links: ["https://www.lacking.example/b", "https://rare.example/"] });
  expect(unwrap(await listMissingSites(await makeCaller("admin")))).toEqual([
    { host: "lacking.example", sources: 2, posts: 2 },
    { host: "rare.example", sources: 1, posts: 1 },
  ]);
});

test("one prolific source cannot flood the front page", async () => {
  const quiet = await makePost({ published: new Date("2026-11-28") });
  const prolific = await makeSource();
  for (let count = 0; count < 45; count++) await makePost({ published: NOW }, prolific);
  const { latest } = await frontPage(await viewAt());
  expect(latest).toMatchObject({
    thisWeek: true,
    items: [{ posted: NOW }, { posted: NOW }, { id: quiet.id }],
  });
});

test("an upgrade has a step for each release on the way, with what goes and what to read", async () => {
  await makePost({ title: "Upgrading to Django 5.1" });
  const view = await viewAt();
  const steps = unwrap(await planUpgrade("4.2", "5.2", view));
  expect(steps.map(({ release }) => release.version)).toEqual(["5.0", "5.1", "5.2"]);
  expect(steps[1].removed.map(({ api }) => api)).toContain("DEFAULT_FILE_STORAGE");
  expect(steps[1].posts).toMatchObject([{ title: "Upgrading to Django 5.1" }]);
  expect(await planUpgrade("5.2", "4.2", view)).toMatchObject({ ok: false });
  expect(await planUpgrade("4.7", "5.2", view)).toMatchObject({ message: expect.stringContaining("4.7") });
});
