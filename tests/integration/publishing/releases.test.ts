import { expect, test } from "vitest";
import { RELEASE_SUBJECTS } from "@/lib/analysis/facts/release-subjects";
import { releaseNotesUrl } from "@/lib/index/taxonomy/support-status";
import { releasePage } from "@/lib/publishing/guide/release-page";
import { planUpgrade } from "@/lib/publishing/guide/upgrade";
import { breaksInWords, changesInWords, summaryOf } from "@/lib/publishing/guide/upgrade-summary";
import { parseQuery } from "@/lib/search/query/query";
import { change, review } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { makePost, makeSource, unwrap, viewAt } from "@/tests/support/factories";

useDatabase();

const titlesOf = (items: { title: string }[]) => items.map(({ title }) => title);
const plan = async (from: string, to: string) => unwrap(await planUpgrade(from, to, await viewAt()));

async function readingFor(from: string, to: string) {
  const steps = (await plan(from, to)).filter(({ posts }) => posts.length > 0);
  return Object.fromEntries(steps.map(({ release, posts }) => [release.version, titlesOf(posts)]));
}

async function pageOf(version: string) {
  const view = await viewAt();
  return releasePage(
    view.taxonomy.django.find((release) => release.version === version)!,
    view,
  );
}

test("a post on a release's feature or break is reading for that release", async () => {
  await makePost({ title: "GeneratedField by example" });
  await makePost({ title: "Composite primary keys at last" });
  await makePost({ title: "When CSRF breaks", text: "Django 4.0 checks the Origin header." });
  await makePost({ title: "Leaving pytz for zoneinfo", published: new Date("2022-01-01") });
  const reading = await readingFor("3.2", "5.2");
  expect({ ...reading, "4.0": reading["4.0"].toSorted() }).toEqual({
    "4.0": ["Leaving pytz for zoneinfo", "When CSRF breaks"],
    "5.0": ["GeneratedField by example"],
    "5.2": ["Composite primary keys at last"],
  });
});

test("a post that only shares a release's subject, came long before it or relies on what went is not", async () => {
  await makePost({ title: "CSRF explained" });
  await makePost({ title: "Faking composite primary keys", published: new Date("2014-01-01") });
  await makePost({ title: "Faster with index_together", code: ["index_together = [('a', 'b')]"] });
  await makePost({ title: "Pony 3.1 released, with composite keys" });
  await makePost({ title: "Our shop", code: ["total = models.GeneratedField()"] });
  expect(await readingFor("3.2", "5.2")).toEqual({});
});

test("a post on leaving what a release deprecates is reading for that release", async () => {
  const title = "Replacing index_together";
  await makePost({ title, text: "index_together is deprecated in Django 4.2. Use indexes instead." });
  expect(await readingFor("4.1", "4.2")).toEqual({ "4.2": [title] });
});

test("every subject is of a known release, and has words to look for", async () => {
  const known = (await viewAt()).taxonomy.django.map(({ version }) => version);
  expect(known).toEqual(expect.arrayContaining(Object.keys(RELEASE_SUBJECTS)));
  const subjects = Object.values(RELEASE_SUBJECTS).flatMap((lists) =>
    Object.values(lists).join(", ").split(", "),
  );
  expect(subjects.filter((subject) => parseQuery(subject).wants.length === 0)).toEqual([]);
});

test("a release's page puts what is about it above mentions, and folds a product's changelogs", async () => {
  await makePost({ title: "Composite primary keys at last" });
  await makePost({ title: "What's new in Django 5.2", published: new Date("2025-04-02") });
  await makePost({ title: "My third ticket", text: "It landed in Django 5.2." });
  await makePost({ title: "Django 5.2 release notes", url: releaseNotesUrl("5.2"), kind: "docs" });
  await change(await makePost({ title: "Upgrading to Django 5.2" }), { hiddenReason: "Spam" });
  const product = await makeSource();
  for (let minor = 0; minor < 7; minor++)
    await makePost({ title: `Pony CMS 16.${minor} released`, text: "It runs on Django 5.2." }, product);

  const { about, mentions, news } = await pageOf("5.2");
  expect(titlesOf(about)).toEqual(["What's new in Django 5.2", "Composite primary keys at last"]);
  expect(titlesOf(mentions)).toEqual(["My third ticket"]);
  expect(news.map(({ label, items }) => [label, items.length])).toEqual([["Releases", 2]]);
});

test("a must-read leads a release's reading, and a post that is warned against is not in it", async () => {
  await makePost({ title: "What's new in Django 5.0" });
  await review(await makePost({ title: "GeneratedField by example" }), { mustRead: true });
  await review(await makePost({ title: "db_default, badly" }), {
    verdict: "not_recommended",
    review: "Wrong.",
  });
  expect(titlesOf((await pageOf("5.0")).about)).toEqual([
    "GeneratedField by example",
    "What's new in Django 5.0",
  ]);
});

test("a plan's summary adds up its steps, and gives only the last of each raised minimum", async () => {
  const steps = await plan("3.2", "5.2");
  const summary = summaryOf(steps)!;
  expect(summary.target.version).toBe("5.2");
  expect(summary.raised.slice(0, 2)).toEqual([
    { name: "Python", version: "3.10" },
    { name: "PostgreSQL", version: "14" },
  ]);
  const [first, second] = [summaryOf(await plan("3.2", "4.2"))!, summaryOf(await plan("4.2", "5.2"))!];
  expect(summary.removed).toBe(first.removed + second.removed);
  expect(summary.changedDefaults).toBe(first.changedDefaults + second.changedDefaults);
  // What 4.x deprecated has gone by 5.2, and is counted once, as removed.
  expect(first.deprecated).toBeGreaterThan(0);
  expect(summary.deprecated).toBe(second.deprecated);
  expect(summaryOf(await plan("5.0", "5.1"))!.raised.map(({ name }) => name)).not.toContain("Python");
});

test("a release that removes nothing still says what it deprecates and needs", async () => {
  const steps = await plan("4.1", "4.2");
  expect(steps.map(changesInWords).join()).toMatch(
    /^nothing in wide use is removed\. It deprecates \d+ APIs\. It drops older versions of PostgreSQL, /,
  );
});

test("a summary claims no zero", () => {
  expect([breaksInWords(2, 1), breaksInWords(0, 3), breaksInWords(0, 0)]).toEqual([
    "2 removed APIs and 1 changed default",
    "3 changed defaults",
    undefined,
  ]);
});
