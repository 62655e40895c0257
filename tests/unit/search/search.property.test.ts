import fc from "fast-check";
import { expect, test } from "vitest";
import { readCursor, writeCursor } from "@/lib/search/cursor";
import { eitherOf, parseQuery, scoredTerms } from "@/lib/search/query/query";
import { scan } from "@/lib/analysis/text/scan";
import { tokensIn } from "@/lib/analysis/text/tokens";
import { awkwardText } from "@/tests/support/awkward-text";
import { propertyRuns } from "@/tests/support/property";
import { documentOf as documentOfPost, snippetOf } from "./support";

const documentOf = (text: string) => documentOfPost({ title: text.slice(0, 300), text });

test("any query comes to a bounded amount of work", () => {
  fc.assert(
    fc.property(awkwardText, (typed) => {
      const query = parseQuery(typed.repeat(5));
      expect(scoredTerms(query).length).toBeLessThan(150);
      expect(query.phrases.length + query.exclusions.length).toBeLessThan(20);
    }),
    propertyRuns,
  );
});

test("any text is found by its own words", () => {
  // Without the query's own syntax, and the letters that it reads as capitals.
  const plain = awkwardText.map((text) => text.replace(/["“”„fq-]/g, " ").replace(/\s+/g, " "));
  fc.assert(
    fc.property(plain, (text) => {
      const { terms, weights } = documentOf(text);
      expect(weights.length).toBe(terms.length);
      expect(weights).not.toContain(0);
      for (const want of parseQuery(text).wants)
        expect(eitherOf(want).some((term) => terms.includes(term))).toBe(true);
    }),
    propertyRuns,
  );
});

test("the quick scan reads the same words as the full tokeniser", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const words: number[] = [];
      scan(text, { word: (term) => words.push(term), token: (token) => words.push(...token.words) });
      expect(words).toEqual(tokensIn(text).flatMap((token) => token.words));
    }),
    propertyRuns,
  );
});

test("a snippet is short, whole text with something marked", () => {
  fc.assert(
    fc.property(awkwardText, awkwardText, (typed, text) => {
      const snippet = snippetOf(parseQuery(typed), [`${text.repeat(3)} ${typed} ${text.repeat(3)}`]);
      fc.pre(snippet !== undefined);
      const whole = snippet.map((run) => run.text).join("");
      expect(whole.length).toBeLessThan(230);
      expect(whole).not.toMatch(/\p{Cs}/u);
      expect(snippet.some(({ marked }) => marked)).toBe(true);
    }),
    propertyRuns,
  );
});

// Time that grew with the square of these would outlast the test's timeout many times over.
test.each(["a", "a.", "a_", "aB", "a-", "{% ", "1.", "漢", "é", '"', "class based "])(
  "a flood of %s is read",
  (unit) => {
    const flood = unit.repeat(200_000 / unit.length);
    expect(documentOf(flood).terms.length).toBeLessThan(500);
    expect(snippetOf(parseQuery(flood), [flood])?.length ?? 0).toBeLessThan(130);
  },
);

test("a cursor reads back as written, and nothing else reads at all", () => {
  const id = fc.integer({ min: 0, max: 2 ** 31 - 1 });
  const cursors = fc.record({
    list: fc.constant("newest"),
    part: fc.nat(1),
    rank: id,
    posted: fc.nat(2e9),
    id,
  });
  fc.assert(
    fc.property(cursors, fc.string({ minLength: 1 }), (cursor, junk) => {
      expect(readCursor(writeCursor(cursor), "newest")).toEqual({ ok: true, value: cursor });
      expect(readCursor(writeCursor(cursor), "cited").ok).toBe(false);
      expect(readCursor(junk, "newest").ok).toBe(false);
    }),
    propertyRuns,
  );
});
