import { expect, test } from "vitest";
import { parseFilters } from "@/lib/search/filters";
import { find, titles } from "@/tests/integration/search/support";
import { useDatabase } from "@/tests/support/database";
import { makePost } from "@/tests/support/factories";

useDatabase();

test("package, lang and since keep what they say, and an undated post is never recent", async () => {
  await makePost({ title: "Paging with DRF", published: new Date("2024-01-01T00:00:00Z") });
  await makePost({ title: "Как ускорить Django", summary: "", published: new Date("2023-12-31T23:59:59Z") });
  await makePost({ title: "No date", published: null });
  for (const params of ["package=DjangoRestFramework", "package=drf", "since=2024", "since=2024-01-01"])
    expect(await titles(params), params).toEqual(["Paging with DRF"]);
  expect(await titles("since=2024-01-02")).toEqual([]);
  expect((await find("lang=RU")).items).toMatchObject([{ language: "ru" }]);
});

test("until keeps the whole of its last day or year, in lists and searches, and nothing undated", async () => {
  await makePost({ title: "Last of 2023", published: new Date("2023-12-31T23:59:59.999Z") });
  await makePost({ title: "First of 2024", published: new Date("2024-01-01T00:00:00Z") });
  await makePost({ title: "No date", published: null });
  for (const params of ["until=2023", "until=2023-12-31", "until=2023&q=note", "until=2023&sort=best"])
    expect(await titles(params), params).toEqual(["Last of 2023"]);
  expect(await titles("until=2999")).toEqual(["First of 2024", "Last of 2023"]);
  expect(await titles("since=2024-01-01&until=2024-01-01")).toEqual(["First of 2024"]);
  expect(await titles("until=2023-12-30")).toEqual([]);
});

test.each([
  "until=2023-02-29",
  "until=soon",
  "since=2024-02-30",
  "since=24",
  "since=0000",
  "since=2024-06",
  "lang=english",
  "package=a b",
])("%s is refused by name", (params) => {
  expect(parseFilters(new URLSearchParams(params))).toMatchObject({
    message: expect.stringContaining(`"${params.split("=")[0]}"`),
  });
});

test("with a version chosen, writing of its time leads, and what is far older says so", async () => {
  await makePost({ title: "Celery", text: "Celery. ".repeat(400), published: new Date("2012-01-01") });
  await makePost({ title: "Retrying jobs in Celery", published: new Date("2024-01-01") });
  for (const list of ["q=celery", "sort=best"]) {
    expect((await titles(list))[0]).toBe("Celery");
    expect((await find(`${list}&using=5.2`)).items).toMatchObject([
      { title: "Retrying jobs in Celery", predates: null },
      { title: "Celery", predates: { version: "5.2", years: 13 } },
    ]);
  }
});

test("with a version chosen, the documentation opens at it", async () => {
  await makePost({ url: "https://docs.djangoproject.com/en/stable/topics/cache/", kind: "docs" });
  expect((await find("using=4.2")).items[0].url).toBe("https://docs.djangoproject.com/en/4.2/topics/cache/");
});

test("a level's best are paged through every era", async () => {
  for (const year of ["2010", "2011", "2024"]) {
    for (const level of ["all", "expert"])
      await makePost({ title: `${year} ${level}`, text: `Level: ${level}`, published: new Date(year) });
  }
  const seen = [];
  for (let cursor: string | null = ""; cursor !== null;) {
    const page = await find(`level=expert&using=5.2&sort=best&limit=1&cursor=${cursor}`);
    seen.push(page.items[0].title);
    cursor = page.next;
  }
  expect(seen).toEqual(["2024 expert", "2024 all", "2011 expert", "2010 expert", "2011 all", "2010 all"]);
});
