import { desc } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { auditLog } from "@/db/schema";
import { publishedReviews } from "@/lib/curation/reviews/published";
import { removePerson } from "@/lib/curation/reviews/removed-reviewers";
import { findReview, saveReview } from "@/lib/curation/reviews/save";
import { createTrail, editTrail, noteField, openTrail } from "@/lib/curation/trails/edit";
import { addStep } from "@/lib/curation/trails/steps";
import { correctTags } from "@/lib/index/content/correct";
import { editContent, hideContent } from "@/lib/index/content/edit";
import { loadItems } from "@/lib/index/content/item";
import { editTopic } from "@/lib/index/taxonomy/edit";
import { deletePackage, savePackage } from "@/lib/index/taxonomy/edit-package";
import { deleteRelease, saveRelease } from "@/lib/index/taxonomy/edit-release";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { editSource } from "@/lib/intake/sources/manage";
import { OPERATOR } from "@/lib/people/permissions";
import { day, postRow, sourceRow } from "@/tests/support/blogs";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { api, storedRows, visibleTitles } from "@/tests/support/reading";
import { makeReview } from "@/tests/support/reviews";
import { answer, serve } from "@/tests/support/servers";
import { htmlPage } from "@/tests/support/web";

useDatabase();

const admin = { actor: OPERATOR, now: NOW };
const lastAudit = async () => (await db().select().from(auditLog).orderBy(desc(auditLog.id)))[0].detail;
const outdated = (replacement: string | number) => ({
  verdict: "outdated",
  replacement: String(replacement),
});

test("tags from an older tab keep another person's changes, and ask before replacing one", async () => {
  const { id, topics } = await makePost();
  const tab = { id, topics, django: "", python: "", was: JSON.stringify({ topics, django: [], python: [] }) };
  unwrap(await correctTags(admin, { ...tab, django: "4.2" }));
  unwrap(await correctTags(admin, { ...tab, python: "3.12" }));
  expect((await postRow(id)).corrections).toEqual({ django: ["4.2"], python: ["3.12"] });
  expect(await lastAudit()).toBe("python: from nothing to “3.12”");

  const clash = await correctTags(admin, { ...tab, django: "5.2" });
  expect(clash).toMatchObject({ code: "stale", fields: { django: "It is now “4.2”." } });
  unwrap(await correctTags(admin, { ...tab, django: "5.2", ...(!clash.ok && clash.resend) }));
  expect((await postRow(id)).corrections).toEqual({ django: ["5.2"], python: ["3.12"] });
});

test("so do a trail, a post and a source", async () => {
  const [owner, source] = [await makeCaller("reviewer"), await makeSource()];
  const post = await makePost({}, source);
  const details = { title: "A way", goal: "Get there.", level: "all" };
  const { id: trailId } = unwrap(await createTrail(owner, details));
  unwrap(await addStep(owner, { trailId, item: post.url }));
  const note = noteField(post.id);
  const was = { ...details, published: false, [note]: "" };
  unwrap(await editTrail(admin, { ...was, was, trailId, goal: "Arrive.", published: true }));
  unwrap(await editTrail(owner, { ...was, was, trailId, [note]: "Read it." }));
  expect(await lastAudit()).toBe("step 1, note: from nothing to “Read it.”");
  expect(await editTrail(owner, { ...was, was, trailId, [note]: "Skim it." })).toMatchObject({
    code: "stale",
  });
  expect(unwrap(await openTrail(owner, { trailId }))).toMatchObject({
    goal: "Arrive.",
    published: true,
    steps: [{ note: "Read it." }],
  });

  const shown = { ...post, author: "", posted: "2026-06-01" };
  for (const change of [{ title: "Retitled" }, { author: "Pony Keeper" }])
    unwrap(await editContent(admin, { ...shown, ...change, was: shown }));
  expect(await postRow(post.id)).toMatchObject({ title: "Retitled", edited: ["title", "author"] });
  for (const change of [{ title: "Renamed" }, { aggregator: true }])
    unwrap(await editSource(admin, { ...source, ...change, was: source }));
  expect(await sourceRow(source.id)).toMatchObject({ title: "Renamed", aggregator: true });
});

test("a pasted replacement is added when its review is published, and no sooner", async () => {
  const { origin, requests } = await serve({ "/new/": htmlPage("The new way") });
  const post = await makePost({ title: "The old way" });
  const review = { contentId: post.id, level: "all", review: "Old.", ...outdated(`${origin}/new/`) };
  const reviewer = await makeReview(post, { ...review, published: false });
  expect(await saveReview(reviewer, { ...review, published: true })).toMatchObject({ code: "stale" });
  expect([await storedRows(), requests]).toMatchObject([[{ id: post.id }], []]);
  expect(unwrap(await findReview(reviewer, review))).toMatchObject({ replacementUrl: `${origin}/new/` });

  unwrap(await saveReview(reviewer, { ...review, published: true, revision: 1 }));
  expect(await publishedReviews({}, NOW)).toMatchObject([{ replacement: { title: "The new way" } }]);
});

test("a page that Cairn cannot read is given a title, as a replacement or as a step", async () => {
  const { origin } = await serve({ "*": answer(403) });
  const reviewer = await makeCaller("reviewer");
  const review = {
    contentId: (await makePost()).id,
    level: "all",
    review: "Old.",
    published: true,
    ...outdated(`${origin}/a/`),
  };
  expect(await saveReview(reviewer, review)).toHaveProperty("fields.replacementTitle");
  unwrap(await saveReview(reviewer, { ...review, replacementTitle: "Typed once" }));

  const { id: trailId } = unwrap(await createTrail(reviewer, { title: "A", goal: "B", level: "all" }));
  expect(await addStep(reviewer, { trailId, item: `${origin}/b/` })).toHaveProperty("fields.title");
  unwrap(await addStep(reviewer, { trailId, item: `${origin}/b/`, title: "Typed twice" }));
  expect(await visibleTitles()).toEqual(expect.arrayContaining(["Typed once", "Typed twice"]));
});

test("readers are sent to the end of a chain of replacements, and one with no end is refused", async () => {
  const [first, second, third, dead] = [
    await makePost(),
    await makePost(),
    await makePost(),
    await makePost(),
  ];
  await makeReview(first, outdated(second.id));
  await makeReview(second, outdated(third.id));
  await makeReview(dead, { verdict: "outdated" });
  expect(await publishedReviews({ contentId: first.id }, NOW)).toMatchObject([
    { replacement: { id: third.id } },
  ]);
  expect((await api(`/content/${first.id}`)).replacement).toMatchObject({ id: third.id });

  const reviewer = await makeCaller("reviewer");
  const save = ({ id }: { id: number }, instead: { id: number }) =>
    saveReview(reviewer, {
      contentId: id,
      level: "all",
      review: "Old.",
      published: true,
      ...outdated(instead.id),
    });
  expect(await save(third, first)).toMatchObject({
    fields: { replacement: expect.stringContaining("back") },
  });
  expect(await save(third, dead)).toMatchObject({
    fields: { replacement: expect.stringContaining("warns") },
  });
  expect(unwrap(await save(dead, first)).successor).toMatchObject({ id: third.id });
});

test("saving a review of a hidden item says that it is not shown", async () => {
  const { id } = await makePost();
  unwrap(await hideContent(admin, { id, reason: "Asked to" }));
  const saved = await saveReview(await makeCaller("reviewer"), {
    contentId: id,
    level: "all",
    published: true,
  });
  expect(unwrap(saved).isShown).toBe(false);
});

test("an admin's rewrite is marked as that, until its reviewer saves it", async () => {
  const post = await makePost();
  const reviewer = await makeReview(post);
  const review = {
    contentId: post.id,
    userId: reviewer.actor.id,
    level: "all",
    published: true,
    review: "Reworded.",
  };
  const bylines = async () => [
    (await publishedReviews({}, NOW))[0].reviewer,
    (await loadItems([post.id], await viewAt(NOW)))[0].review?.reviewer,
  ];
  unwrap(await saveReview(await makeCaller("admin"), { ...review, revision: 1 }));
  expect(await bylines()).toEqual(Array(2).fill(`${reviewer.actor.name} (edited by an admin)`));
  expect(await lastAudit()).toContain("review: from “A sample review.” to “Reworded.”");
  unwrap(await saveReview(reviewer, { ...review, revision: 2 }));
  expect(await bylines()).toEqual(Array(2).fill(reviewer.actor.name));
});

test("a removed reviewer's published reviews stay, and their scheduled ones never appear", async () => {
  const [reviewed, scheduled] = [await makePost({ title: "Reviewed" }), await makePost()];
  const reviewer = await makeReview(reviewed);
  const later = {
    contentId: scheduled.id,
    level: "all",
    published: true,
    mustRead: true,
    publishDate: "2099-01-01",
  };
  unwrap(await saveReview(reviewer, later));
  expect(unwrap(await removePerson(admin, reviewer))).toBe(1);
  expect(await visibleTitles("reviewed=1", day(40_000))).toEqual(["Reviewed"]);
});

test("a topic is edited for good, and a mistyped release or package is deleted with its tags", async () => {
  const [topic] = (await readTaxonomy()).topics;
  unwrap(await editTopic(admin, { ...topic, aliases: topic.aliases.join(), name: "Renamed" }));
  expect(await lastAudit()).toBe(`name: from “${topic.name}” to “Renamed”`);
  const release = { project: "django", version: "62.0" };
  unwrap(await saveRelease(admin, { ...release, released: "2027-04" }));
  unwrap(await savePackage(admin, { name: "djagno-pony", summary: "A.", purpose: "B", docs: "a.example" }));
  const { id } = await makePost();
  unwrap(await correctTags(admin, { id, django: "62.0, 5.2", packages: "djagno-pony" }));

  unwrap(await deleteRelease(admin, release));
  unwrap(await deletePackage(admin, { name: "djagno-pony" }));
  const tags = { django: ["5.2"], packages: [] };
  expect(await postRow(id)).toMatchObject({ ...tags, corrections: tags });
  expect(await deleteRelease(admin, { ...release, version: "5.2" })).toMatchObject({ code: "shipped" });
  await seedTaxonomy();
  const { topics, django, packages } = await readTaxonomy();
  expect(topics.find(({ slug }) => slug === topic.slug)?.name).toBe("Renamed");
  expect([django.some(({ version }) => version === "62.0"), packages.has("djagno-pony")]).toEqual([
    false,
    false,
  ]);
});
