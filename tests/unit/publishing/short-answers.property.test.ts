import fc from "fast-check";
import { expect, test } from "vitest";
import { block, forTerminal } from "@/lib/publishing/brief/text";
import { withinBudget } from "@/lib/publishing/mcp/budget";
import { awkwardText } from "@/tests/support/awkward-text";
import { propertyRuns } from "@/tests/support/property";

const list = fc.array(fc.string({ maxLength: 300, size: "max" }), { maxLength: 40, size: "max" });

test("an answer is cut to its budget from the ends of its lists, and counts what went", () => {
  const fits = fc.property(list, list, fc.integer({ min: 500, max: 3000 }), (first, second, tokens) => {
    const { kept, omitted } = withinBudget({ title: "All", first, second }, tokens);
    expect(JSON.stringify({ ...kept, omitted }).length).toBeLessThanOrEqual(tokens * 4);
    expect(kept).toEqual({
      title: "All",
      first: first.slice(0, first.length - (omitted.first ?? 0)),
      second: second.slice(0, second.length - (omitted.second ?? 0)),
    });
  });
  fc.assert(fits, propertyRuns);
});

test("a long list leaves room for the start of the next", () => {
  const { kept } = withinBudget({ long: Array(500).fill("an entry"), short: ["a", "b"] }, 500);
  expect(kept.short).toEqual(["a", "b"]);
});

test("a quotation cannot start a line of its own, or steer a terminal", () => {
  const staysQuoted = fc.property(awkwardText, awkwardText, (one, two) => {
    const text = forTerminal(block("Title", [`> a ${one}\n\x1b[2J${two} ${"word ".repeat(30)}`]));
    const [, ...rest] = text.split("\n");
    expect(rest.length).toBeGreaterThan(1);
    expect(rest.filter((line) => !line.startsWith("  > ") || /\p{Cc}/u.test(line))).toEqual([]);
  });
  fc.assert(staysQuoted, propertyRuns);
});

test("folding keeps every word, and only a single word passes 80 columns", () => {
  const word = fc.stringMatching(/^[a-z/:.]{1,100}$/);
  const folds = fc.property(fc.array(word, { minLength: 1, maxLength: 60, size: "max" }), (words) => {
    const folded = forTerminal(`  ${words.join(" ")}`);
    expect(folded.trim().split(/\s+/)).toEqual(words);
    expect(folded.split("\n").filter((line) => line.length > 80 && line.trim().includes(" "))).toEqual([]);
  });
  fc.assert(folds, propertyRuns);
});
