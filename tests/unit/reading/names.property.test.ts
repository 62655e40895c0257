import fc from "fast-check";
import { expect, test } from "vitest";
import { nameKey, nameSlug, namesIn } from "@/lib/reading/names";
import { parseFilters } from "@/lib/search/filters";
import { awkwardText } from "@/tests/support/awkward-text";
import { propertyRuns } from "@/tests/support/property";

const anyText = fc.oneof(awkwardText, fc.string({ unit: "grapheme", maxLength: 200, size: "max" }));
const word = fc.string({ unit: fc.constantFrom(..."klnoéøłßıçșếжёйσςά"), minLength: 2 });
const name = fc.array(word, { minLength: 2, maxLength: 4 }).map((words) => words.join(" "));

test("any name's slug is one part of an address, is its own slug, and passes as a filter", () => {
  fc.assert(
    fc.property(anyText.map(nameSlug).filter(Boolean), (slug) => {
      expect(decodeURIComponent(new URL(`http://a.example/${slug}`).pathname)).toBe(`/${slug}`);
      expect(slug).not.toContain("/");
      expect(nameSlug(slug)).toBe(slug);
      expect(parseFilters(new URLSearchParams({ author: slug }))).toMatchObject({ value: { author: slug } });
    }),
    propertyRuns,
  );
});

test("a name is the same in any case and any Unicode form", () => {
  fc.assert(
    fc.property(name, (written) => {
      const spellings = [written.toUpperCase(), written.normalize("NFD"), written.replaceAll(" ", "-")];
      expect(spellings.map(nameKey)).toEqual(spellings.map(() => nameKey(written)));
    }),
    propertyRuns,
  );
});

test("names that were joined into a byline come apart again", () => {
  const between = fc.constantFrom(", ", " and ", " & ", "; ", ", and ");
  fc.assert(
    fc.property(fc.uniqueArray(name, { selector: nameKey }), between, (names, separator) => {
      expect(namesIn(names.join(separator))).toEqual(names);
    }),
    propertyRuns,
  );
});

test("any byline gives each name once, and each can have a slug", () => {
  fc.assert(
    fc.property(anyText, (byline) => {
      const names = namesIn(byline);
      expect(new Set(names.map(nameKey)).size).toBe(names.length);
      expect(names.map(nameSlug)).not.toContain("");
    }),
    propertyRuns,
  );
});
