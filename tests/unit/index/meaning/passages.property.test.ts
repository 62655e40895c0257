import fc from "fast-check";
import { expect, test } from "vitest";
import { halve } from "@/lib/index/meaning/halve";
import { passagesOf } from "@/lib/index/meaning/passages";
import { cleanLines } from "@/lib/reading/text/plain-text";
import { awkwardText } from "@/tests/support/awkward-text";
import { propertyRuns } from "@/tests/support/property";

test("passages follow each other, and lie where they say in code points", () => {
  fc.assert(
    fc.property(awkwardText, fc.nat(40), (unit, times) => {
      const text = cleanLines(`${unit}🐎`).repeat(times);
      const characters = [...text];
      let next = 0;
      for (const { start, length, input } of passagesOf({ title: "T", description: "", text })) {
        expect(start).toBe(next);
        expect(input).toBe(`T\n${characters.slice(start, start + length).join("")}`);
        expect(length).toBeLessThanOrEqual(700);
        next += length;
      }
    }),
    propertyRuns,
  );
});

test("a passage starts at a heading, and a book has no more than a hundred", () => {
  const paragraph = `${"Some words. ".repeat(35)}\n`;
  const text = `${paragraph}Secure your media\n${paragraph}`;
  expect(passagesOf({ title: "T", description: "", text })[1]?.input).toMatch(/^T\nSecure your media/);
  expect(passagesOf({ title: "T", description: "", text: text.repeat(5000) })).toHaveLength(100);
});

test("halving parts two subjects", () => {
  const members = Array.from({ length: 20 }, (_, at) => ({ signs: at % 3 ? "11110000" : "00001111" }));
  const halves = halve(members);
  expect(halves.map(({ centre }) => centre).sort()).toEqual(["00001111", "11110000"]);
  for (const half of halves) expect(half.members.every(({ signs }) => signs === half.centre)).toBe(true);
});
