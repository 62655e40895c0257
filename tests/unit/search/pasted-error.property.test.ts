import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFilters, queryString } from "@/lib/search/filters";
import { errorLineOf, MAX_QUERY_LENGTH, MAX_PASTED_LENGTH } from "@/lib/search/query/traceback";
import { readAsked } from "@/lib/search/query/understand";
import { awkwardText } from "@/tests/support/awkward-text";
import { unwrap } from "@/tests/support/factories";
import { propertyRuns } from "@/tests/support/property";

const PIECES = [
  'File "a.py", line 1',
  "a.b.KeyError: ",
  "Exception Type: X Exception Value: ",
  " at /",
  "\n",
  "'",
  '"',
];
const pasted = fc
  .array(fc.oneof(awkwardText, fc.constantFrom(...PIECES)), { maxLength: 12 })
  .map((pieces) => pieces.join(""));
const filtersOf = (q: string) => parseFilters(new URLSearchParams({ q }));

test("anything pasted is refused, or comes to a short line that a link can carry unchanged", () => {
  fc.assert(
    fc.property(pasted, (text) => {
      const filters = filtersOf(text);
      fc.pre(filters.ok);
      const { q = "" } = filters.value;
      expect(q.length).toBeLessThanOrEqual(MAX_QUERY_LENGTH);
      expect(q).not.toMatch(/[\p{Cc}\p{Cs}]/u);
      expect(unwrap(parseFilters(new URLSearchParams(queryString(filters.value)))).q ?? "").toBe(q);
      const { words, query } = readAsked(q);
      expect(words.length).toBeLessThanOrEqual(q.length);
      if (query.isError) expect(query.phrases).toEqual([]);
    }),
    propertyRuns,
  );
});

test("the asker's own names, paths and addresses make no difference", () => {
  const name = fc.stringMatching(/^zq[a-z]{1,12}$/);
  fc.assert(
    fc.property(
      name,
      name,
      fc.ipV4(),
      fc.nat(),
      fc.constantFrom("\n", " "),
      (app, field, address, line, gap) => {
        const text = [
          "Traceback (most recent call last):",
          `File "/srv/${app}/views.py", line ${line}, in ${field}`,
          `${app}.errors.FieldError: Cannot resolve "${field}" for <${app}: 1> from ${address} in /srv/${app}/a.py`,
        ].join(gap);
        expect(readAsked(unwrap(filtersOf(text)).q!).words).toBe("FieldError Cannot resolve for from");
      },
    ),
    propertyRuns,
  );
});

// At a hundred times the limit, time that grew with the square of the length would outlast the test's timeout.
test.each(["a", "a.", "A", "Aa", "aError", 'File "', "Exception Type: a at /", " "])(
  "a flood of %s is read",
  (unit) => {
    const flood = unit.repeat((100 * MAX_PASTED_LENGTH) / unit.length);
    expect(errorLineOf(`File "a.py", line 1 ${flood}`)?.length ?? 0).toBeLessThanOrEqual(MAX_QUERY_LENGTH);
  },
);
