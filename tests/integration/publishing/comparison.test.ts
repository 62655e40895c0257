import fc from "fast-check";
import { expect, test } from "vitest";
import { ADD_ONS, RIVALS } from "@/lib/analysis/facts/package-relations";
import { savePackage } from "@/lib/index/taxonomy/edit-package";
import { guessPackage } from "@/lib/index/taxonomy/find-package";
import { GUIDE_ENDPOINTS } from "@/lib/publishing/api/guide";
import { comparisonFor } from "@/lib/publishing/guide/comparison";
import { relationsOf } from "@/lib/index/taxonomy/package-relations";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, makePost, unwrap, viewAt } from "@/tests/support/factories";
import { propertyRuns } from "@/tests/support/property";

useDatabase();

const namesOf = (packages: { name: string }[]) => packages.map(({ name }) => name);
const knownOf = (compared: { known: { name: string } }[] = []) => compared.map(({ known }) => known.name);

test("a search names the packages that it weighs, in its order, and a search about anything else names none", async () => {
  const expected = {
    "drf vs ninja": ["djangorestframework", "django-ninja"],
    "Django Ninja or Django REST framework for a new API?": ["django-ninja", "djangorestframework"],
    "celery v. rq vs huey": ["celery", "django-rq", "huey"],
    "difference between wagtail and django cms": ["wagtail", "django-cms"],
    "drf versus graphene": ["djangorestframework", "graphene-django"],
    "celery alternatives": ["celery"],
    "django celery alternatives": ["celery"],
    "what should I use instead of Celery?": ["celery"],
    "replacement for south": ["south"],
    celery: [],
    "celery and huey": [],
    "serializer or viewset in DRF": [],
    "filter vs exclude": [],
    "select_related vs prefetch_related": [],
    "replace a string in a celery task": [],
  };
  const view = await viewAt();
  const found: Record<string, string[]> = {};
  for (const q of Object.keys(expected)) found[q] = knownOf((await comparisonFor(q, view))?.named);
  expect(found).toEqual(expected);
});

test("a comparison keeps alternatives apart from add-ons, counts posts, and offers nothing retired", async () => {
  await makePost({ title: "Retries in Celery" });
  const view = await viewAt();
  const { named, alternatives } = (await comparisonFor("celery alternatives", view))!;
  expect(named).toMatchObject([{ posts: 1 }]);
  expect(namesOf(named[0].addOns)).toEqual(["django-celery-beat", "django-celery-results", "flower"]);
  expect(knownOf(alternatives)).toEqual([
    "django-tasks",
    "django-rq",
    "huey",
    "dramatiq",
    "django-q2",
    "procrastinate",
  ]);
  const ofBoth = await comparisonFor("drf vs ninja", view);
  expect(knownOf(ofBoth?.alternatives)).toEqual(["django-tastypie", "djaq"]);
});

test("a search of any words compares no package twice", async () => {
  const view = await viewAt();
  const word = fc.oneof(
    fc.constantFrom("vs", "or", "alternatives", "instead of", "django"),
    fc.constantFrom(...RIVALS.slice(0, 15).flat()),
    fc.string({ unit: "grapheme", maxLength: 4 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(word, { maxLength: 8 }), async (words) => {
      const comparison = await comparisonFor(words.join(" "), view);
      const shown = [...knownOf(comparison?.named), ...knownOf(comparison?.alternatives)];
      expect(shown).toEqual([...new Set(shown)]);
    }),
    propertyRuns,
  );
});

test("every relation is between known packages, and holds from both sides", async () => {
  const { taxonomy } = await viewAt();
  const listed = [...RIVALS.flat(), ...[...ADD_ONS].flat(2)];
  expect(listed.filter((name) => !taxonomy.packages.has(name))).toEqual([]);
  const all = new Map([...taxonomy.packages.values()].map((known) => [known, relationsOf(known, taxonomy)]));
  for (const [known, { alternatives, addOns }] of all) {
    for (const other of alternatives) expect(namesOf(all.get(other)!.alternatives)).toContain(known.name);
    for (const other of addOns) expect(namesOf(all.get(other)!.addsTo)).toContain(known.name);
  }
});

test("an admin's package is an add-on by its name, and is otherwise only related", async () => {
  const admin = await makeCaller("admin");
  const details = { summary: "Ponies.", purpose: "Background tasks", docs: "https://pony.example/" };
  for (const name of ["celery-pony", "pony-queue"]) unwrap(await savePackage(admin, { ...details, name }));
  const { taxonomy } = await viewAt();
  const { addOns, related } = relationsOf(taxonomy.packages.get("celery")!, taxonomy);
  expect(namesOf(addOns).slice(-2)).toEqual(["celery-pony", "django-celery"]);
  expect(namesOf(related)).toContain("pony-queue");
});

test("a package is found by its short name or its module", async () => {
  const { taxonomy } = await viewAt();
  const names = [
    "ninja",
    "Debug_Toolbar",
    "rest_framework",
    "django-huey",
    "django-celery",
    "django",
    "nonesuch",
  ];
  expect(names.map((name) => guessPackage(name, taxonomy)?.name)).toEqual([
    "django-ninja",
    "django-debug-toolbar",
    "djangorestframework",
    "huey",
    "django-celery",
    undefined,
    undefined,
  ]);
});

test("the API knows a short name, and keeps each relation apart", async () => {
  const endpoint = GUIDE_ENDPOINTS.find(({ path }) => path === "/packages/{name}")!;
  const answer = unwrap(await endpoint.answer(new URLSearchParams({ name: "otp" }), await viewAt()));
  expect(answer).toMatchObject({
    name: "django-otp",
    alternatives: [],
    addOns: [{ name: "django-two-factor-auth" }],
  });
  const addOn = unwrap(await endpoint.answer(new URLSearchParams({ name: "flower" }), await viewAt()));
  expect(addOn).toMatchObject({
    addsTo: [{ name: "celery" }],
    alternatives: [],
    related: expect.arrayContaining([expect.objectContaining({ name: "huey" })]),
  });
});
