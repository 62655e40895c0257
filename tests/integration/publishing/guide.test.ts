import { expect, test } from "vitest";
import { saveReview } from "@/lib/curation/reviews/save";
import { findContent } from "@/lib/index/search/find";
import { seedStarter } from "@/lib/operations/starter/seed";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { planUpgrade } from "@/lib/publishing/guide/upgrade";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";

useDatabase();

const titlesOf = (items: { title: string }[]) => items.map(({ title }) => title);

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

test("an upgrade recommends posts about a release, once each, and not those that mention it", async () => {
  await makePost({ title: "Moving from Django 5.0 to 5.1" });
  await makePost({ title: "Django 5.1.2 released" });
  await makePost({ title: "Pony CMS 13 released", text: "Updates to Django 5.1." });
  const steps = unwrap(await planUpgrade("4.2", "5.1", await viewAt()));
  expect(steps.flatMap(({ posts }) => titlesOf(posts))).toEqual(["Moving from Django 5.0 to 5.1"]);
});

test("a first must-read stands above the documentation, which starts at its start", async () => {
  await seedStarter(NOW);
  const { id, title } = await makePost();
  unwrap(
    await saveReview(await makeCaller("reviewer"), {
      contentId: id,
      level: "all",
      mustRead: true,
      published: true,
    }),
  );
  const [mustReads, docs] = (await frontPage(await viewAt())).picks;
  expect(titlesOf(mustReads.items)).toEqual([title]);
  expect(docs.items).toHaveLength(5);
  expect(docs.items[0].title).toBe("Django at a glance");
});

test("the best for a level come before what is for all levels, on every page", async () => {
  await makePost({ title: "Django ORM internals", published: new Date("2015-01-01") });
  await makePost({ title: "Django community survey", text: "Audience level: all" });
  const filters = { tag: [], level: "expert" as const, sort: "best" as const, limit: 1 };
  const first = unwrap(await findContent(filters, await viewAt()));
  const second = unwrap(await findContent({ ...filters, cursor: first.next! }, await viewAt()));
  expect(titlesOf([...first.items, ...second.items])).toEqual([
    "Django ORM internals",
    "Django community survey",
  ]);
  expect(second.next).toBeNull();
});
