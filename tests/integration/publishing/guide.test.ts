import { expect, test } from "vitest";
import { findContent } from "@/lib/search/find";
import { allShownSources } from "@/lib/intake/sources/shown";
import { seedStarter } from "@/lib/operations/starter/seed";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { levelPage } from "@/lib/publishing/guide/level-page";
import { hasMustReads } from "@/lib/publishing/guide/must-reads";
import { signpostsFor } from "@/lib/publishing/guide/signposts";
import { planUpgrade, postsOnUpgrading } from "@/lib/publishing/guide/upgrade";
import { useDatabase } from "@/tests/support/database";
import { makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { makeReview } from "@/tests/support/reviews";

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
  expect(steps[0].changedDefaults[0]).toContain("USE_TZ");
  expect(steps[0].minimums.slice(0, 2)).toEqual([
    { name: "Python", version: "3.10", raised: true },
    { name: "PostgreSQL", version: "12", raised: false },
  ]);
  expect(steps[1].posts).toMatchObject([{ title: "Upgrading to Django 5.1" }]);
  expect(await planUpgrade("5.2", "4.2", view)).toMatchObject({ ok: false });
  expect(await planUpgrade("4.7", "5.2", view)).toMatchObject({ message: expect.stringContaining("4.7") });
});

test("an upgrade recommends posts about a release, once each, and not those that mention it", async () => {
  await makePost({ title: "Moving from Django 5.0 to 5.1" });
  await makePost({ title: "Django 5.1.2 released" });
  await makePost({ title: "Pony CMS 13 released", text: "Updates to Django 5.1." });
  await makePost({ title: "My third ticket", text: "It landed in Django 5.1." });
  await makePost({ title: "A shop with Django 5.1" });
  const steps = unwrap(await planUpgrade("4.2", "5.1", await viewAt()));
  expect(steps.flatMap(({ posts }) => titlesOf(posts))).toEqual(["Moving from Django 5.0 to 5.1"]);
});

test("the front page has the must-reads, then what is cited, and none of the tutorial", async () => {
  await seedStarter(NOW);
  const [chosen, linked] = [await makePost(), await makePost()];
  await makePost({ links: [chosen.url, linked.url] });
  expect(await hasMustReads(await viewAt())).toBe(false);

  await makeReview(chosen, { mustRead: true });
  const { mustReads, cited } = await frontPage(await viewAt());
  expect([titlesOf(mustReads), titlesOf(cited)]).toEqual([[chosen.title], [linked.title]]);
  expect(await hasMustReads(await viewAt())).toBe(true);
});

test("the best for a level come before what is for all levels, on every page", async () => {
  await makePost({ title: "Django ORM internals", published: new Date("2015-01-01") });
  await makePost({ title: "Naming models", text: "Audience level: all" });
  const filters = { tag: [], level: "expert" as const, sort: "best" as const, limit: 1 };
  const first = unwrap(await findContent(filters, await viewAt()));
  const second = unwrap(await findContent({ ...filters, cursor: first.next! }, await viewAt()));
  expect(titlesOf([...first.items, ...second.items])).toEqual(["Django ORM internals", "Naming models"]);
  expect(second.next).toBeNull();
});

test("a level's page has its trails, and a series once and in order, without news or outdated posts", async () => {
  await seedStarter(NOW);
  await makePost({ title: "Getting started with Django", code: ["from django.conf.urls import url"] });
  await makePost({ title: "A beginner's guide to DjangoCon" });
  const { trails, topics } = await levelPage("beginner", await viewAt());
  expect(titlesOf(trails)).toEqual(["Your first Django site", "Your first deployment"]);
  const readings = topics.flatMap((topic) => topic.readings);
  expect(readings.every(({ item }) => item.kind === "docs")).toBe(true);
  const tutorial = readings.filter(({ item }) => item.title.startsWith("Writing your first"));
  expect(tutorial.map(({ parts }) => parts.map(({ title }) => title.at(-1)).join(""))).toEqual(["12345678"]);
});

test("a list opens with the trails, APIs and package that it asks about", async () => {
  await seedStarter(NOW);
  const view = await viewAt();
  const above = (filters: object) => signpostsFor({ tag: [], ...filters }, view);
  expect(titlesOf((await above({ q: "how do I start with django" })).trails)).toEqual([
    "Your first Django site",
  ]);
  expect(titlesOf((await above({ tag: ["deployment"] })).trails)).toEqual(["Your first deployment"]);
  expect(await above({ q: "index_together" })).toMatchObject({
    removed: [{ removedIn: "5.1", isGone: true }],
  });
  expect(await above({ q: "Django REST framework" })).toMatchObject({
    package: { name: "djangorestframework" },
  });
  expect(await above({ q: "django -index_together" })).toEqual({ removed: [], added: [], trails: [] });
});

test("sources that share a name are told apart", async () => {
  await makePost({}, await makeSource({ title: "PonyCon", url: "https://ponycon.example/feed.xml" }));
  await makePost({}, await makeSource({ title: "PonyCon", type: "manual", origin: "pyvideo" }));
  await makePost({}, await makeSource({ title: "Ann", url: "https://ann.example/all.xml" }));
  await makePost({}, await makeSource({ title: "Ann", url: "https://ann.example/django.xml" }));
  await makePost({}, await makeSource({ title: "Bo" }));
  expect(titlesOf(await allShownSources(NOW))).toEqual([
    "Ann (ann.example/all.xml)",
    "Ann (ann.example/django.xml)",
    "Bo",
    "PonyCon (ponycon.example)",
    "PonyCon (talks)",
  ]);
});

test("an upgrade also offers posts on a whole series of releases that it crosses", async () => {
  await makePost({ title: "Hidden gems of Django 5.x" });
  await makePost({ title: "Hidden gems of Django 3.x" });
  const view = await viewAt();
  const steps = unwrap(await planUpgrade("4.2", "5.2", view));
  expect(titlesOf(await postsOnUpgrading(steps, view))).toEqual(["Hidden gems of Django 5.x"]);
});

test("the beginners' page keeps to Django, and shows a talk that was given twice once", async () => {
  const [onDjango, elsewhere] = ["Django forms for beginners", "Python web forms for beginners"];
  for (const title of [onDjango, onDjango, elsewhere]) await makePost({ title, text: "Your first form." });
  const { topics } = await levelPage("beginner", await viewAt());
  expect(topics.flatMap(({ readings }) => readings.map(({ item }) => item.title))).toEqual([onDjango]);
});

test("a search is offered an expert's trail only when it is past the basics, or asks for one", async () => {
  await seedStarter(NOW);
  const view = await viewAt();
  const trailsFor = async (q: string, level?: "expert") =>
    titlesOf((await signpostsFor({ tag: [], q, level }, view)).trails);
  for (const q of ["no such table", "how do I run migrations", "makemigrations no changes detected"])
    expect(await trailsFor(q), q).toEqual([]);
  const expert = ["Change a live database safely"];
  expect(await trailsFor("zero downtime migrations")).toEqual(expert);
  expect(await trailsFor("live database")).toEqual(expert);
  expect(await trailsFor("migrations", "expert")).toEqual(expert);
  expect(await trailsFor("slow queries")).toEqual(["Make the ORM fast"]);
});
