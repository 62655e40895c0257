import { expect, onTestFinished, test } from "vitest";
import { correctTags, setOnTopic, setWarningDismissed } from "@/lib/index/content/correct";
import { editContent, hideContent, restoreContent } from "@/lib/index/content/edit";
import { reanalyseAll, reanalyseStale } from "@/lib/index/content/reanalyse";
import { storeEntries } from "@/lib/index/content/store";
import { addTopic, mergeTopics } from "@/lib/index/taxonomy/edit";
import { saveRelease } from "@/lib/index/taxonomy/edit-release";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { addContent } from "@/lib/intake/imports/add-link";
import { editSource } from "@/lib/intake/sources/manage";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makeEntry, makePost, makeSource, NOW, unwrap } from "@/tests/support/factories";
import { api, storedRows, visibleTitles } from "@/tests/support/reading";
import { htmlPage, startWebServer } from "@/tests/support/web";

useDatabase();

const BREAD = {
  title: "My sourdough recipe",
  summary: "Flour, water and patience.",
  text: "I baked bread with my family on holiday.",
};

test("an admin's edit and a hiding survive a refetch, while other fields still update", async () => {
  const [admin, source, entry] = [await makeCaller("admin"), await makeSource(), makeEntry()];
  await storeEntries(source, [entry], NOW);
  const [{ id, url, description }] = await storedRows();
  unwrap(
    await editContent(admin, {
      id,
      url,
      description,
      title: "Better",
      posted: "2026-06-01",
      kind: "article",
    }),
  );
  unwrap(await hideContent(admin, { id, reason: "Asked to" }));

  await storeEntries(source, [{ ...entry, title: "Feed's new title", summary: "Feed's new text." }], NOW);
  expect(await visibleTitles()).toEqual([]);
  unwrap(await restoreContent(admin, { id }));
  expect((await api("/content")).items).toMatchObject([{ title: "Better", description: "Feed's new text." }]);
});

test("a reviewer's corrections survive reanalysis", async () => {
  const reviewer = await makeCaller("reviewer");
  const { id } = await makePost({ title: "URLs in Django 2.2", code: ["from django.conf.urls import url"] });
  const [warning] = (await api(`/content/${id}`)).outdated;
  expect(warning).toMatchObject({ api: "django.conf.urls.url", removedIn: "4.0" });
  expect(await visibleTitles("using=5.2")).toEqual([]);

  unwrap(await correctTags(reviewer, { id, topics: ["testing"], django: "4.2, 5.2", python: "" }));
  unwrap(await setWarningDismissed(reviewer, { id, api: warning.api, dismissed: true }));
  await reanalyseAll(NOW);
  expect((await api("/content?using=5.2")).items).toMatchObject([
    { tags: ["testing"], django: ["4.2", "5.2"], outdated: [] },
  ]);
  expect(await correctTags(reviewer, { id, django: "3.14", python: "3.99" })).toMatchObject({
    fields: { django: expect.stringContaining("3.14"), python: expect.stringContaining("3.99") },
  });
});

test("a removal that is only planned is no warning", async () => {
  const { id } = await makePost({ code: ["from django.core.mail import BadHeaderError"] });
  expect((await api(`/content/${id}`)).outdated).toEqual([]);
  expect((await api(`/content/${id}`, new Date("2028-03-01"))).outdated).toHaveLength(1);
});

test("an off-topic post follows its source's scope, until a reviewer has spoken", async () => {
  const [admin, source] = [await makeCaller("admin"), await makeSource({ scope: "filter" })];
  const { id } = await makePost(BREAD, source);
  const setScope = async (scope: string) => unwrap(await editSource(admin, { ...source, scope }));
  expect(await visibleTitles()).toEqual([]);
  await setScope("everything");
  expect(await visibleTitles()).toEqual([BREAD.title]);
  await setScope("filter");
  expect(await visibleTitles()).toEqual([]);

  unwrap(await setOnTopic(admin, { id, onTopic: true }));
  await setScope("everything");
  await setScope("filter");
  await reanalyseAll(NOW);
  expect(await visibleTitles()).toEqual([BREAD.title]);
});

test("a new topic and a new release reach stored content without a deploy", async () => {
  const admin = await makeCaller("admin");
  const { id } = await makePost({ title: "Feature flags in Django 2030", tags: ["waffle"] });
  unwrap(await addTopic(admin, { name: "Feature flags", description: "Switches.", aliases: "waffle" }));
  const release = { project: "django", version: "2030", released: "2030-01" };
  expect(await saveRelease(admin, { ...release, python: "3.14, soon" })).toMatchObject({
    fields: { python: expect.any(String) },
  });
  unwrap(await saveRelease(admin, release));
  expect(await reanalyseStale(NOW)).toBe(1);
  expect(await api(`/content/${id}`)).toMatchObject({
    tags: expect.arrayContaining(["feature-flags"]),
    django: ["2030"],
  });
  expect(await reanalyseStale(NOW)).toBe(0);
});

test("a merged topic hands over its posts, corrected ones too, and stays merged", async () => {
  const admin = await makeCaller("admin");
  await makePost({ title: "SQLite in production", tags: ["sqlite"] });
  const { id } = await makePost({ title: "Corrected" });
  unwrap(await correctTags(admin, { id, topics: ["sqlite"] }));
  unwrap(await mergeTopics(admin, { from: "sqlite", into: "databases" }));
  await seedTaxonomy();
  await reanalyseStale(NOW);
  expect(await visibleTitles("tag=databases")).toEqual(["Corrected", "SQLite in production"]);
  expect((await api("/topics")).items).not.toContainEqual(expect.objectContaining({ slug: "sqlite" }));
});

test("a link added by hand is filled in from its page, once", async () => {
  const head = `<meta name="description" content="Squashing, step by step."><meta property="article:published_time" content="2025-03-04T10:00:00Z">`;
  const web = await startWebServer({ "/talk": htmlPage("Squashing migrations", { head }) });
  onTestFinished(web.close);
  const admin = await makeCaller("admin");
  unwrap(await addContent(admin, { url: `${web.origin}/talk`, kind: "talk" }));
  expect((await api("/content")).items).toMatchObject([
    {
      title: "Squashing migrations",
      description: "Squashing, step by step.",
      posted: "2025-03-04T10:00:00.000Z",
      kind: "talk",
    },
  ]);
  expect(await addContent(admin, { url: `${web.origin}/talk/` })).toMatchObject({
    fields: { url: expect.stringContaining("already") },
  });
  expect(await addContent(admin, { url: `${web.origin}/gone` })).toMatchObject({
    fields: { title: expect.stringContaining("404") },
  });
});
