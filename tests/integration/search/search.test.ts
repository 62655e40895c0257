import { sql } from "drizzle-orm";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { completeQuery } from "@/lib/search/complete";
import { SMALL_INDEX } from "@/lib/search/lists/count-limits";
import { DAY, later } from "@/lib/platform/time";
import { awkwardText } from "@/tests/support/awkward-text";
import { useDatabase } from "@/tests/support/database";
import { makePost, makeSource, NOW, unwrap, viewAt } from "@/tests/support/factories";
import { propertyRuns } from "@/tests/support/property";
import { allTitles, change, find, makePosts, review, titles } from "./support";

useDatabase();

const LONG_AGO = new Date("2012-01-01");

test("every field is searched", async () => {
  const fields = { summary: "bravo", text: "charlie", code: ["delta()"], tags: ["echo"], author: "Fox Trot" };
  await makePost({ title: "Alpha", ...fields }, await makeSource({ title: "Golf" }));
  await makePost();
  for (const q of ["alpha", "bravo", "charlie", "delta", "echo", "fox trot", "golf"]) {
    expect(await titles({ q }), q).toEqual(["Alpha"]);
  }
});

test("a review is searched from its publish date, and a draft never", async () => {
  const post = await makePost({ title: "Signals" });
  const tomorrow = later(NOW, DAY);
  await review(post, { review: "A lucid account.", publishDate: tomorrow });
  await review(post, { review: "Turgid.", published: false });

  expect(await titles({ q: "lucid" })).toEqual([]);
  expect(await titles({ q: "signals -lucid" })).toEqual(["Signals"]);
  for (const q of ["lucid", "lucid signals", '"lucid account"']) {
    expect(await find({ q, sort: "newest" }, tomorrow), q).toMatchObject({
      items: [{ id: post.id }],
      match: "good",
    });
    expect(await titles({ q }, tomorrow), q).toEqual(["Signals"]);
  }
  for (const q of ["turgid", "signals -lucid"]) expect(await titles({ q }, tomorrow), q).toEqual([]);
});

test("phrases keep their order, and exclusions exclude", async () => {
  await makePost({ title: "One", text: "A custom user model, with Celery." });
  await makePost({ title: "Two", text: "A user's custom model." });
  expect(await titles({ q: '"custom user model"' })).toEqual(["One"]);
  expect(await titles({ q: 'model -"custom user"' })).toEqual(["Two"]);
  expect(await titles({ q: "model -celery" })).toEqual(["Two"]);
  expect(await titles({ q: "-celery" })).toEqual(["Two"]);
  expect(await find({ q: '"model custom"' })).toMatchObject({ unquoted: true });
  expect(await titles({ q: "?!" })).toEqual([]);
});

describe("ranking", () => {
  test("puts a post about the thing above a newer one that mentions it", async () => {
    await makePost({ title: "Signals explained", published: LONG_AGO });
    await makePost({ title: "Weeknotes", text: "I touched signals, and signals again." });
    expect(await titles({ q: "signals" })).toEqual(["Signals explained", "Weeknotes"]);
  });

  test("lifts must-reads, the cited and the current, and sinks the outdated and newsletters", async () => {
    const post = (name: string, more = {}) => makePost({ title: `Signals ${name}`, ...more });
    await review(await post("recommended"), { mustRead: true });
    await change(await post("cited"), { citedBy: 3 });
    await post("current");
    await post("old", { published: LONG_AGO });
    await change(await post("outdated"), { brokenFrom: 400 });
    await post("newsletter", { kind: "newsletter" });
    const order = ["recommended", "cited", "current", "old", "outdated", "newsletter"];
    expect(await titles({ q: "signals" })).toEqual(order.map((name) => `Signals ${name}`));
  });

  test("weighs a rare word above a common one", async () => {
    await makePosts(20, () => ({ text: "view" }));
    await makePost({ title: "Throttling", text: "view" });
    await makePost({ title: "View", text: "throttling" });
    expect(await titles({ q: "throttling view" })).toEqual(["Throttling", "View"]);
  });

  test("puts writing about Django above a product's release notes and sales pages", async () => {
    const text = "Each tenant has a schema. ".repeat(9);
    await makePost({ title: "Acme 4.2 released", text: `${text} Update Django.` });
    await makePost({ title: "Tenant subscription explained", text });
    await makePost({ title: "Separating customers in Django", text, published: LONG_AGO });
    expect((await titles({ q: "tenant schema" }))[0]).toBe("Separating customers in Django");
    expect((await titles({ q: "tenant subscription" }))[0]).toBe("Tenant subscription explained");
  });

  test("finds what explains a well-known error, in none of its words", async () => {
    await makePost({ title: "Connection pooling with PgBouncer" });
    await makePost({ title: "Weeknotes", text: "Sorry, I had many clients." });
    const q = "django.db.utils.OperationalError: FATAL: sorry, too many clients already";
    expect((await titles({ q }))[0]).toBe("Connection pooling with PgBouncer");
  });

  test("prefers a post that has a question's words together", async () => {
    const gap = "Other words. ".repeat(30);
    await makePost({ title: "Together", text: `Amber ledger totals drift. ${gap.repeat(3)}` });
    await makePost({ title: "Apart", text: ["Drift.", "Totals.", "Ledger.", "Amber."].join(` ${gap}`) });
    expect(await titles({ q: "why do amber ledger totals drift?" })).toEqual(["Together", "Apart"]);
  });

  test("answers a question that no post has every word of", async () => {
    await makePost({ title: "Optimising queries", text: "Make each query fast." });
    await makePost({ title: "Slow cooking", text: "A stew." });
    await makePost({ title: "Forms" });
    const found = await find({ q: "how do I speed up slow queries?" });
    expect(found.items[0]?.title).toBe("Optimising queries");
    expect(found.items.map(({ title }) => title)).not.toContain("Forms");
  });
});

describe("with more matches than are ranked", () => {
  // An index counts as large by its ids, and a large one ranks fewer.
  beforeEach(async () => {
    await db().execute(sql`select setval('content_id_seq', nextval('content_id_seq') + 100000)`);
  });
  afterEach(async () => {
    await db().execute(sql`alter sequence content_id_seq restart`);
  });

  test("an old post about the thing comes first, and every order reaches every match once", async () => {
    const mention = (number: number) => ({
      title: `Note ${number}`,
      text: `Migrations. ${"Other words. ".repeat(99)}`,
    });
    const before = await makePosts(400, mention);
    await makePost({ title: "Migrations", published: LONG_AGO });
    const after = await makePosts(50, (number) => mention(400 + number));

    expect(await find({ q: "migrations", limit: "1" })).toMatchObject({
      items: [{ title: "Migrations" }],
      counts: { capped: true },
    });
    for (const sort of ["best", "newest", "cited"]) {
      const seen = await allTitles({ q: "migrations", sort, limit: "100" });
      expect(seen.toSorted(), sort).toEqual([...before, ...after, "Migrations"].toSorted());
    }
  });

  test("a question finds a partial match and a review, and still reaches every full match once", async () => {
    const text = `A variable in every template. ${"Other words. ".repeat(99)}`;
    const stored = await makePosts(80, (number) => ({ title: `Note ${number}`, text }));
    await makePost({ title: "Context variables" });
    await review(await makePost({ title: "Reviewed" }), { review: "A variable in every template." });
    const seen = await allTitles({ q: "how do I get a variable in every template?", limit: "25" });
    expect(seen.toSorted()).toEqual([...stored, "Context variables", "Reviewed"].toSorted());
  });

  test("a must-read, a cited post and a new one are ranked, and later arrivals shift no page", async () => {
    const stored = await makePosts(200, (number) => ({ title: `Migrations ${number}`, published: LONG_AGO }));
    await review(await makePost({ title: "Migrations recommended", published: LONG_AGO }), {
      mustRead: true,
    });
    await change(await makePost({ title: "Migrations cited", published: LONG_AGO }), { citedBy: 15 });
    await makePost({ title: "Migrations today" });

    const seen = await allTitles(
      { q: "migrations", limit: "40" },
      async () => void (await makePost({ title: "Migrations" })),
    );
    expect(seen.slice(0, 3)).toEqual(["Migrations recommended", "Migrations cited", "Migrations today"]);
    expect(seen.slice(3).toSorted()).toEqual(stored.toSorted());
  });
});

test("a phrase or an exclusion that few posts pass is checked a stretch at a time, and misses none", async () => {
  // Each further phrase lowers how many posts are checked at once, here to under 300.
  const never = Array.from({ length: 11 }, (_, number) => `-"never ${number}"`).join(" ");
  const stored = await makePosts(700, (number) => ({
    title: `Note ${number}`,
    text: number % 300 === 1 ? "One two three four five six seven." : "Seven six five four three two one.",
  }));
  const wanted = [1, 301, 601].map((number) => stored[number]).toSorted();
  const phrases = '"one two" "two three" "three four" "four five" "five six" "six seven"';
  expect(await find({ q: `${phrases} ${never}` })).toMatchObject({
    stoppedShort: true,
    counts: { capped: true },
  });
  for (const q of [`${phrases} ${never}`, `-"two one" ${never}`]) {
    for (const sort of ["best", "newest", "cited"]) {
      for (const limit of ["1", "25"])
        expect((await allTitles({ q, sort, limit })).toSorted(), sort).toEqual(wanted);
    }
  }
});

test.each([
  [SMALL_INDEX, 0],
  [SMALL_INDEX, 3100],
  // Here a check gives up sooner.
  [1_000_000, 700],
])(
  "in an index of %i, a checked search that %i matches fail still reaches the rest",
  async (size, failing) => {
    await db().execute(`select setval(pg_get_serial_sequence('content', 'id'), ${size})`);
    const wanted = await makePosts(3, (number) => ({
      title: `Old ${number}`,
      text: "Wombat.",
      published: LONG_AGO,
    }));
    await makePosts(3, (number) => ({ title: `Other ${number}`, text: "Numbat." }));
    await makePosts(failing + 1, (number) => ({ title: `New ${number}`, text: "Wombat burrow." }));
    const q = "wombat -burrow";
    expect(await find({ q, sort: "newest" })).toMatchObject({ stoppedShort: failing > 0 });
    for (const sort of ["best", "newest", "cited"])
      expect((await allTitles({ q, sort })).toSorted(), sort).toEqual(wanted);
  },
);

describe("a typo", () => {
  test("is corrected, and the result says so", async () => {
    await makePost({ title: "Squashing migrations", summary: "Fewer migrations, faster tests." });
    for (const q of ["migartions", "igrations", "migartoins"]) {
      const { correctedTo, items } = await find({ q });
      expect(correctedTo, q).toBe("migrations");
      expect(items[0]?.snippet).toContainEqual({ text: "migrations", marked: true });
    }
    expect(await find({ q: '"migartions"' })).toMatchObject({ correctedTo: null, items: [] });
  });

  test("is corrected even when a post has made it too", async () => {
    await makePosts(20, (number) => ({ title: `Security ${number}` }));
    await makePost({ title: "Practical secuirty" });
    expect((await find({ q: "secuirty" })).correctedTo).toBe("security");
  });

  test("is not a real term that no post happens to have", async () => {
    await makePost({ title: "Hosts and JSON" });
    for (const q of ["hsts", "jsonb"])
      expect(await find({ q })).toMatchObject({ correctedTo: null, match: "weak" });
  });

  test("is not a word that only the filters have ruled out, nor one of a hidden post", async () => {
    await makePost({ title: "Flask", kind: "talk" });
    await makePost({ title: "Flash" });
    await change(await makePost({ title: "Embargoed" }), { hiddenReason: "Secret" });
    for (const params of ["q=flask&kind=article", "q=embargod"]) {
      expect(await find(params)).toMatchObject({ correctedTo: null, items: [] });
    }
  });
});

test("no input causes an error", async () => {
  await review(await makePost({ title: "Django migrations", text: "ModelAdmin 搜索" }), {
    review: "Class based views",
  });
  const view = await viewAt();
  await fc.assert(
    fc.asyncProperty(awkwardText, fc.constantFrom("best", "newest"), async (typed, sort) => {
      expect((await find({ q: typed.slice(0, 300), sort })).items.length).toBeLessThan(2);
      expect(unwrap(await completeQuery(typed, view)).length).toBeLessThan(10);
    }),
    propertyRuns,
  );
});
