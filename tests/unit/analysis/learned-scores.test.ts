import { expect, it } from "vitest";
import { createScorer } from "@/lib/analysis/learned-scores";
import type { Post } from "@/lib/analysis/types";
import { readWords } from "@/lib/analysis/words";
import { postWith } from "@/tests/unit/analysis/support";

const score = createScorer({
  words: { beginner: "easy 900, hard -600", "on topic": "easy 100, django 500" },
  meaning: { beginner: "400 -400" },
});

function scoresOf(fields: Partial<Post>) {
  const post = postWith(fields);
  return score(post, readWords(post));
}

it("counts a word for more in a title than in a text, and for less in a long text than in a short one", () => {
  const [title, short, long] = [
    { title: "Easy" },
    { text: "easy" },
    { text: `easy ${"word ".repeat(500)}` },
  ].map((post) => scoresOf(post)("beginner")!);
  expect(title).toBeGreaterThan(short!);
  expect(short).toBeGreaterThan(long!);
  expect(scoresOf({ text: "hard" })("beginner")).toBeLessThan(0);
});

it("takes the mean of words and meaning, for the questions that have weights for both", () => {
  const [byWords, byBoth] = [scoresOf({ title: "Easy" }), scoresOf({ title: "Easy", meaning: [0, 1] })];
  expect(byBoth("beginner")).toBeCloseTo((byWords("beginner")! - 0.4) / 2);
  expect(byBoth("on topic")).toBe(byWords("on topic"));
});

it("has no score for a topic that it was not fitted to", () => {
  expect(scoresOf({ title: "Easy" })("about reports")).toBeUndefined();
});
