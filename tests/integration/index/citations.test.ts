import { expect, test } from "vitest";
import { loadDetail } from "@/lib/index/content/detail";
import { listMissingSites } from "@/lib/intake/sources/cited-sites";
import { setSourceActive } from "@/lib/intake/sources/manage";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, unwrap, viewAt } from "@/tests/support/factories";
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
