import fc from "fast-check";
import { expect, test } from "vitest";
import { halve } from "@/lib/index/meaning/halve";
import { passagesOf } from "@/lib/index/meaning/passages";
import { oneSection } from "@/lib/reading/sections";
import { cleanLines } from "@/lib/reading/text/plain-text";
import { awkwardText } from "@/tests/support/awkward-text";
import { propertyRuns } from "@/tests/support/property";

test("passages follow each other, and lie where they say", () => {
  fc.assert(
    fc.property(awkwardText, fc.nat(40), (unit, times) => {
      const text = cleanLines(`${unit}🐎`).repeat(times);
      let next = 0;
      for (const { start, length, input } of passagesOf({
        title: "T",
        description: "",
        sections: oneSection(text),
      })) {
        expect(start).toBe(next);
        expect(input).toBe(`T\n${text.slice(start, start + length)}`);
        expect(length).toBeLessThanOrEqual(700);
        next += length;
      }
    }),
    propertyRuns,
  );
});

test("a passage starts at a heading, and a book has no more than a hundred", () => {
  const [opening] = oneSection("Some words. ".repeat(15));
  const sections = [opening, { ...opening, heading: "Secure your media", depth: 2 }];
  expect(passagesOf({ title: "T", description: "", sections })).toMatchObject([
    { section: 0, start: 0 },
    { section: 1, start: 0, input: expect.stringMatching(/^T\nSecure your media\nSome/) },
  ]);
  expect(passagesOf({ title: "T", description: "", sections: Array(400).fill(opening) })).toHaveLength(100);
});

test("halving parts two subjects", () => {
  const members = Array.from({ length: 20 }, (_, at) => ({ signs: at % 3 ? "11110000" : "00001111" }));
  const halves = halve(members);
  expect(halves.map(({ centre }) => centre).sort()).toEqual(["00001111", "11110000"]);
  for (const half of halves) expect(half.members.every(({ signs }) => signs === half.centre)).toBe(true);
});
