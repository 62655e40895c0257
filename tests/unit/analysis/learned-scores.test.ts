import { expect, it } from "vitest";
import { createScorer } from "@/lib/analysis/learned-scores";
import type { Post } from "@/lib/analysis/types";
import { wordsOf } from "@/lib/analysis/words";
import { postWith } from "@/tests/unit/analysis/support";

const score = createScorer({
  beginner: { always: 0, words: "easy 900, hard -600" },
  relevant: { always: -100, words: "easy 100, migrate 500" },
  "about forms": { always: 0, words: "widget 900" },
});

const scoresOf = (fields: Partial<Post>) => score(wordsOf(postWith(fields)));

it("gives the usual chance to a post with none of its words", () => {
  expect(scoresOf({ title: "Hello" }).relevant).toBeCloseTo(0.27);
});

it("knows a word in any of its forms", () => {
  const chance = (post: Partial<Post>) => scoresOf(post).relevant;
  expect(chance({ text: "Migrating" })).toBe(chance({ text: "migrations" }));
  expect(chance({ title: "Migrating" })).toBeGreaterThan(chance({ title: "Migrants" }));
});

it("counts a word for more in a title than in a text, and for less in a long text than in a short one", () => {
  const [title, short, long] = [
    { title: "Easy" },
    { text: "easy" },
    { text: `easy ${"word ".repeat(500)}` },
  ].map((post) => scoresOf(post).beginner);
  expect(title).toBeGreaterThan(short!);
  expect(short).toBeGreaterThan(long!);
  expect(scoresOf({ text: "hard" }).beginner).toBeLessThan(0.5);
});

it("has a score only for the topics that it was fitted to", () => {
  expect([...scoresOf({ title: "Easy" }).topics]).toEqual([["forms", 0.5]]);
});
