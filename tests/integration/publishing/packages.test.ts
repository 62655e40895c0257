import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { packages } from "@/db/schema";
import { correctTags, setWarningDismissed } from "@/lib/index/content/correct";
import { analyserFor } from "@/lib/index/content/findings";
import { loadItems } from "@/lib/index/content/item";
import { reanalyseAll, reanalyseStale } from "@/lib/index/content/reanalyse";
import { savePackage } from "@/lib/index/taxonomy/edit-package";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { countByPackage, packagePage } from "@/lib/publishing/guide/packages";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { analyse, KNOWLEDGE, postWith } from "@/tests/unit/analysis/support";

useDatabase();

const itemOf = async ({ id }: { id: number }) => (await loadItems([id], await viewAt()))[0];
const PONY = { name: "Django_Pony", summary: "Ponies.", purpose: "forms", docs: "https://pony.example/" };

test("a package's page has its best reading, its news apart, and others for its purpose", async () => {
  await makePost({ title: "Retries in Celery" });
  await makePost({ title: "Celery 5.6 released", published: NOW });
  await makePost({ title: "A note", text: "We also run Celery." });
  const view = await viewAt();
  const { best, newest, alternatives } = await packagePage(view.taxonomy.packages.get("celery")!, view);
  expect([best, newest]).toMatchObject([
    [{ title: "Retries in Celery" }],
    [{ title: "Celery 5.6 released" }],
  ]);
  expect(alternatives.map(({ name }) => name)).toContain("huey");
  expect(await countByPackage(view)).toEqual(new Map([["celery", 2]]));
});

test("a package's best reading opens with posts that have its name in the title", async () => {
  await makePost({ title: "Signing up with Django allauth", published: new Date("2022-01-01") });
  const text = "I use django-allauth. django-allauth has an adapter for each provider.";
  await makePost({ title: "Our password manager", text, tags: ["allauth"], published: NOW });
  const view = await viewAt();
  const { best } = await packagePage(view.taxonomy.packages.get("django-allauth")!, view);
  expect(best.map(({ title }) => title)).toEqual(["Signing up with Django allauth", "Our password manager"]);
});

test("an admin's package tags stored posts, and a change to one outlives seeding", async () => {
  const [admin, post] = [await makeCaller("admin"), await makePost({ title: "Riding django-pony" })];
  unwrap(await savePackage(admin, PONY));
  expect(await savePackage(admin, PONY)).toMatchObject({
    fields: { name: expect.stringContaining("already") },
  });
  expect(await savePackage(admin, { ...PONY, name: "a b" })).toMatchObject({ ok: false });
  expect(await savePackage(admin, { ...PONY, name: "a", docs: "javascript:alert(1)" })).toMatchObject({
    ok: false,
  });
  unwrap(await savePackage(admin, { ...PONY, name: "celery", useInstead: "`huey`", replace: true }));
  await seedTaxonomy();
  await reanalyseStale(NOW);
  expect((await itemOf(post)).packages).toEqual(["django-pony"]);
  const { packages } = (await viewAt()).taxonomy;
  expect(packages.get("celery")).toMatchObject({ purpose: "Forms", useInstead: "`huey`" });
});

test("an admin marks a name as ambiguous, and posts that only use the word lose the tag", async () => {
  const admin = await makeCaller("admin");
  const pony = { ...PONY, imports: "saddle", aliases: "Saddle", replace: true };
  const word = await makePost({ title: "Back in the saddle with Django" });
  const meant = await makePost({ title: "Saddle in Django", code: ["import saddle"] });
  const tagsWith = async (ambiguousNames: string) => {
    unwrap(await savePackage(admin, { ...pony, ambiguousNames }));
    await reanalyseStale(NOW);
    return [(await itemOf(word)).packages, (await itemOf(meant)).packages];
  };
  expect(await tagsWith("")).toEqual([["django-pony"], ["django-pony"]]);
  expect(await tagsWith("saddle")).toEqual([[], ["django-pony"]]);
  expect(await savePackage(admin, { ...pony, ambiguousNames: "bridle" })).toMatchObject({
    fields: { ambiguousNames: expect.stringContaining("“bridle”") },
  });
});

test("a row of an older release gains its ambiguous names, and an admin's choice of none is kept", async () => {
  unwrap(await savePackage(await makeCaller("admin"), { ...PONY, name: "south", replace: true }));
  await db()
    .update(packages)
    .set({ ambiguousNames: null, edited: true })
    .where(eq(packages.name, "channels"));
  await seedTaxonomy();
  const known = (await viewAt()).taxonomy.packages;
  expect(["channels", "south"].map((name) => known.get(name)!.ambiguousNames)).toEqual([["channels"], []]);
});

test("a reviewer's word on packages and their warnings outlives analysis", async () => {
  const reviewer = await makeCaller("reviewer");
  const post = await makePost({ title: "Data migrations", code: ["from south.db import db"] });
  expect((await itemOf(post)).retiredPackages).toEqual([
    { name: "south", useInstead: "Django's own migrations" },
  ]);
  expect(await correctTags(reviewer, { id: post.id, packages: "nonesuch" })).toMatchObject({
    message: expect.stringContaining("nonesuch"),
  });
  unwrap(await correctTags(reviewer, { id: post.id, packages: "Factory_Boy" }));
  unwrap(await correctTags(reviewer, { id: post.id, topics: ["testing"] }));
  unwrap(await setWarningDismissed(reviewer, { id: post.id, api: "south", dismissed: true }));
  await reanalyseAll(NOW);
  expect(await itemOf(post)).toMatchObject({ packages: ["factory-boy"], retiredPackages: [] });
});

test("a site tags packages as the measured analysis does, from their summaries too", async () => {
  const site = analyserFor((await viewAt()).taxonomy);
  const posts = KNOWLEDGE.packages.map(({ name, summary }) =>
    postWith({ title: summary, text: `I went with ${name}. With ${name} it took an hour.` }),
  );
  expect(posts.map((post) => site.analyse(post).packages)).toEqual(
    posts.map((post) => analyse(post).packages),
  );
});
