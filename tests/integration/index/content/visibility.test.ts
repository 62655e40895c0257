import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { content } from "@/db/schema";
import { saveReview } from "@/lib/curation/reviews/save";
import { setOnTopic } from "@/lib/index/content/correct";
import { loadDetail } from "@/lib/index/content/detail";
import { hideContent } from "@/lib/index/content/edit";
import { completeQuery } from "@/lib/search/complete";
import { deleteSource, setSourceActive, setSourcePaused } from "@/lib/intake/sources/manage";
import { shownSources } from "@/lib/intake/sources/shown";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { mustReadsByLevel } from "@/lib/publishing/guide/must-reads";
import { sitemap } from "@/lib/publishing/syndication/sitemap";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { api, storedRows } from "@/tests/support/reading";

useDatabase();

const EVERYWHERE = [
  "list",
  "search",
  "completions",
  "front page",
  "must-reads",
  "reviews",
  "source counts",
  "sitemap",
  "own page",
];

async function surfacesShowing(id: number) {
  const view = await viewAt();
  const mentions = (value: unknown) => JSON.stringify(value).includes("Zebrafish");
  const surfaces = {
    list: mentions(await api("/content")),
    search: mentions((await api("/content?q=zebrafish")).items),
    completions: mentions(await completeQuery("zebraf", view)),
    "front page": mentions(await frontPage(view)),
    "must-reads": mentions(await mustReadsByLevel(view)),
    reviews: mentions(await api("/reviews")),
    "source counts": (await shownSources({ limit: 10 }, NOW)).items.some(({ posts }) => posts > 0),
    sitemap: (await sitemap(view)).includes(`/content/${id}<`),
    "own page": mentions(await loadDetail(id, view)),
  };
  return Object.entries(surfaces).flatMap(([name, shows]) => (shows ? name : []));
}

async function reviewedPost() {
  const [admin, post] = [await makeCaller("admin"), await makePost({ title: "Zebrafish and Django" })];
  unwrap(await saveReview(admin, { contentId: post.id, level: "all", mustRead: true, published: true }));
  expect(await surfacesShowing(post.id)).toEqual(EVERYWHERE);
  return { admin, id: post.id, source: { id: post.sourceId } };
}

test("deactivating a source takes its content off every surface, and reactivating brings it back", async () => {
  const { admin, id, source } = await reviewedPost();
  unwrap(await setSourceActive(admin, { ...source, active: false }));
  expect(await surfacesShowing(id)).toEqual([]);
  unwrap(await setSourceActive(admin, { ...source, active: true }));
  unwrap(await setSourcePaused(admin, { ...source, paused: true }));
  expect(await surfacesShowing(id)).toEqual(EVERYWHERE);
});

test.each([
  ["hidden", hideContent],
  ["off-topic", setOnTopic],
])("an item that is %s is on no surface", async (_, service) => {
  const { admin, id } = await reviewedPost();
  unwrap(await service(admin, { id, reason: "No", onTopic: false }));
  expect(await surfacesShowing(id)).toEqual([]);
});

test("a dead item keeps only its own page, which offers an archived copy", async () => {
  const { id } = await reviewedPost();
  await db().update(content).set({ active: false }).where(eq(content.id, id));
  expect(await surfacesShowing(id)).toEqual(["own page"]);
  expect((await loadDetail(id, await viewAt()))?.archiveUrl).toMatch(
    /^https:\/\/web\.archive\.org\/web\/20260601/,
  );
});

test("deleting a source needs confirming, and takes its content with it", async () => {
  const { admin, source } = await reviewedPost();
  expect(await deleteSource(admin, source)).toMatchObject({ code: "invalid" });
  unwrap(await deleteSource(admin, { ...source, confirm: true }));
  expect(await storedRows()).toEqual([]);
});
