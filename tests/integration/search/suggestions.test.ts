import { expect, test } from "vitest";
import { loadItems } from "@/lib/index/content/item";
import { completeQuery } from "@/lib/search/complete";
import { relatedItems } from "@/lib/search/related";
import { useDatabase } from "@/tests/support/database";
import { makePost, unwrap, viewAt } from "@/tests/support/factories";
import { change, makePosts } from "./support";

useDatabase();

test("completions offer topics, terms and titles, and nothing of a hidden post", async () => {
  const post = await makePost({ title: "Testing with mirakuru" });
  await change(await makePost({ title: "Mirage testing" }), { hiddenReason: "Spam" });
  const view = await viewAt();
  expect(unwrap(await completeQuery("migr", view))).toEqual([
    { text: "Migrations", href: "/topics/migrations" },
  ]);
  expect(unwrap(await completeQuery("testing mira", view))).toEqual([
    { text: "testing mirakuru", href: "/browse?q=testing+mirakuru" },
    { text: "Testing with mirakuru", href: `/content/${post.id}` },
  ]);
  expect(unwrap(await completeQuery("%%", view))).toEqual([]);
});

test("related posts share a subject, the closest first, and are visible", async () => {
  const post = await makePost({ title: "Squashing migrations in Django" });
  await makePosts(20, (number) => ({ title: `Django forms ${number}` }));
  await makePost({ title: "Squashing old migrations safely" });
  await makePost({ title: "Testing migrations" });
  await change(await makePost({ title: "Squashing migrations again" }), { active: false });
  const view = await viewAt();
  const [item] = await loadItems([post.id], view);
  const related = await relatedItems(item!, view);
  expect(related.map(({ title }) => title)).toEqual([
    "Squashing old migrations safely",
    "Testing migrations",
  ]);
});

test("completions finish a subject, and not a chance word or a piece of an address", async () => {
  const text = "See https://blog.example/squash-your-ponies-today/ or squash-your-ponies-today, squirrels.";
  await makePosts(2, (number) => ({ title: `Squashing migrations ${number}`, summary: text, text }));
  await makePost({ title: "Coding with a migraine" });
  const offered = async (typed: string) =>
    unwrap(await completeQuery(typed, await viewAt())).map(({ text, href }) => [href.split(/[/?]/)[1], text]);
  expect((await offered("squ")).filter(([place]) => place === "browse")).toEqual([["browse", "squashing"]]);
  expect(await offered("migr")).not.toContainEqual(["browse", "migraine"]);
  expect(await offered("migrai")).toEqual([["content", "Coding with a migraine"]]);
});

test("no two completions read the same", async () => {
  await makePost({ title: "Migrations" });
  expect(unwrap(await completeQuery("migr", await viewAt()))).toEqual([
    { text: "Migrations", href: "/topics/migrations" },
  ]);
});
