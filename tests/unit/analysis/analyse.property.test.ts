import fc from "fast-check";
import { expect, it } from "vitest";
import { TOPICS } from "@/lib/analysis/facts/topics";
import { findSeries } from "@/lib/analysis/series";
import { readField } from "@/lib/analysis/text/field";
import { wordsOf } from "@/lib/analysis/words";
import { TermCounts } from "@/lib/index/terms/term-counts";
import { KINDS } from "@/lib/platform/vocabulary";
import { propertyRuns } from "@/tests/support/property";
import { ADDED_EXAMPLES, REMOVED_EXAMPLES } from "@/tests/unit/analysis/api-examples";
import { analyse, KNOWLEDGE, postWith } from "@/tests/unit/analysis/support";

const fragment = fc.oneof(
  fc.string({ unit: "grapheme" }),
  fc.constantFrom(
    "Django ",
    "Python ",
    "4.2",
    "3.10",
    " and ",
    "`",
    "(",
    ")",
    "\n",
    "#",
    " part 2",
    "__proto__",
    "constructor",
  ),
  fc.constantFrom(...TOPICS.map(({ name }) => ` ${name} `)),
  fc.constantFrom(...[...REMOVED_EXAMPLES, ...ADDED_EXAMPLES].map(([, use]) => use)),
);
const text = fc.array(fragment).map((parts) => parts.join(""));
const post = fc.record({
  title: text,
  description: text,
  text,
  tags: fc.array(fragment),
  code: fc.array(text, { maxLength: 3 }),
  kind: fc.constantFrom(...KINDS),
  posted: fc.date({ noInvalidDate: true }),
});

it("gives the same answer twice, made only of known topics and releases", () => {
  fc.assert(
    fc.property(post, (fields) => {
      const analysis = analyse(fields);
      expect(analyse(fields)).toEqual(analysis);
      expect(new Set(analysis.topics).size).toBe(analysis.topics.length);
      expect(TOPICS.map(({ slug }) => slug)).toEqual(expect.arrayContaining(analysis.topics));
      for (const { value } of analysis.django) expect(KNOWLEDGE.djangoVersions).toContain(value);
      for (const { value } of analysis.python) expect(KNOWLEDGE.pythonVersions).toContain(value);
    }),
    propertyRuns,
  );
});

it("backs every warning with words that are in the post", () => {
  fc.assert(
    fc.property(post, (fields) => {
      const { removedApis, addedApis } = analyse(fields);
      for (const { evidence } of [...removedApis, ...addedApis]) {
        expect(evidence).not.toBe("");
        expect([fields.text, ...fields.code].join("\n")).toContain(evidence.replace(/…$/, ""));
      }
    }),
    propertyRuns,
  );
});

it("keeps any article with Django in its title", () => {
  fc.assert(
    fc.property(post, (fields) => {
      expect(analyse({ ...fields, kind: "article", title: `${fields.title} in Django` }).onTopic.value).toBe(
        true,
      );
    }),
    propertyRuns,
  );
});

it("reads a pin as Django's version only when it is Django's", () => {
  const pin = fc.tuple(
    fc.constantFrom("==", ">=", "~=", " "),
    fc.constantFrom(...KNOWLEDGE.djangoVersions),
    fc.nat(30),
  );
  fc.assert(
    fc.property(pin, fc.stringMatching(/^[b-d]{2,8}$/), ([operator, version, patch], other) => {
      const read = (name: string): string[] =>
        analyse({ code: [`${name}${operator}${version}.${patch}`] }).django.map(({ value }) => value);
      expect(read("Django")).toEqual([version]);
      expect([...read(`django-${other}`), ...read(`${other}-django`)]).toEqual([]);
    }),
    propertyRuns,
  );
});

it("gives the parts of a series one key, whatever their subtitles", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99 }), fc.string(), (part, subtitle) => {
      expect(findSeries(`Scaling up, Part ${part}: ${subtitle}`)).toEqual({ key: "scaling-up", part });
    }),
    propertyRuns,
  );
});

it("reads a talk's words as if its addresses were not there", () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("forms", "select_related", "搜索", "https://a.example/b-c")),
      (pieces) => {
        const [text, bare] = [pieces, pieces.filter((piece) => !piece.includes("://"))].map((all) =>
          all.join(" "),
        );
        expect(wordsOf(postWith({ kind: "talk", text })).prose).toEqual(readField(bare).words);
      },
    ),
    propertyRuns,
  );
});

it("sums terms as a Map would", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.integer(), fc.nat(5)), { size: "large" }), (terms) => {
      const counts = new TermCounts(terms.length);
      const expected = new Map<number, number>();
      for (const term of terms) {
        counts.add(term, 0.5);
        expected.set(term, (expected.get(term) ?? 0) + 0.5);
      }
      const sums = [...counts.sorted()].map((term) => [term, counts.sumOf(term)]);
      expect(sums).toEqual([...expected].sort(([a], [b]) => a - b));
    }),
    propertyRuns,
  );
});
