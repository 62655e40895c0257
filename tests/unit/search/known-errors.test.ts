import { expect, test } from "vitest";
import { readField } from "@/lib/analysis/text/field";
import KNOWN_ERRORS from "@/lib/search/query/known-errors.json";
import { proximityTo } from "@/lib/search/ranking/proximity";
import { parseQuery } from "@/lib/search/query/query";
import { sequenceOf } from "@/lib/analysis/text/terms";
import { readAsked } from "@/lib/search/query/understand";

test("every known error has causes that can be searched for", () => {
  for (const name of Object.keys(KNOWN_ERRORS).flatMap((names) => names.split(", ")))
    expect(parseQuery(name).wants.length, name).toBeGreaterThan(0);
});

test.each([
  ['django.db.utils.ProgrammingError: relation "shop_item" does not exist', "makemigrations"],
  ["ModuleNotFoundError: No module named 'django'", "virtualenv"],
  ["ModuleNotFoundError: No module named 'django.utils.six'", "upgrading"],
  ['"GET /static/site.css HTTP/1.1" 404 179', "static files"],
  ["why do I get too many redirects", "redirect loop"],
  ["how to get static files", undefined],
  ["AnonymousUser", undefined],
  ['"too many redirects"', undefined],
  ["ValueError: the basket is empty", undefined],
])("the cause of %s", (typed, name) => {
  const causes = readAsked(typed).query.causes?.map(({ label }) => label.split(",")[0]);
  expect(causes).toEqual(name ? [name] : []);
});

test.each([
  ["the database is locked again", { together: 1, pairs: 1 }],
  ["a locked database", { together: 1, pairs: 0 }],
  [`database ${"and so on ".repeat(20)} locked`, { together: 0.5, pairs: 0 }],
  ["nothing of the kind", { together: 0, pairs: 0 }],
])("the proximity of words in text %#", (text, expected) => {
  const proximityIn = proximityTo(parseQuery("database is locked"), new Map());
  expect(proximityIn(sequenceOf(readField(text).words))).toEqual(expected);
});
