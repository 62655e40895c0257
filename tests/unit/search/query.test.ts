import { expect, test } from "vitest";
import { parseQuery, withoutQuotes } from "@/lib/search/query/query";
import { respell, slipsBetween } from "@/lib/search/query/spelling";
import { termOf } from "@/lib/analysis/text/terms";
import { snippetOf } from "./support";

const terms = (words: string) => words.split(" ").filter(Boolean).map(termOf);

test.each([
  ["How do I speed up slow queries?", "speed slow queries"],
  ["the best way to use Django signals", "signals"],
  ["django", "django"],
  ["with", "with"],
  ["tasks -celery", "tasks"],
  ["server-side - rendering", "server side rendering"],
  ["runserver --noreload", "runserver noreload"],
  ["?! -", ""],
])("%s asks for: %s", (typed, words) => {
  expect(parseQuery(typed).wants.map(({ term }) => term)).toEqual(terms(words));
});

test("reads phrases in any quotes, closed or not, and excluded ones", () => {
  const query = parseQuery('“custom user” -"soft delete" -celery "data migrations');
  expect(query.phrases.map(({ words }) => words)).toEqual([terms("custom user"), terms("data migrations")]);
  expect(query.exclusions.map((phrase) => phrase.terms)).toEqual([terms("soft delete"), terms("celery")]);
});

test.each([
  ["migartions", "migrations", 1],
  ["midleware", "middleware", 1],
  ["kuberntse", "kubernetes", 2],
  ["orm", "orm", 0],
])("%s is from %s by %i", (typed, meant, slips) => {
  expect(slipsBetween(typed, meant)).toBe(slips);
});

test("a correction leaves the rest of the query as typed", () => {
  const corrections = new Map([
    ["migartions", "migrations"],
    ["alauth", "allauth"],
  ]);
  expect(respell('Migartions "Data Loss" django-alauth -South', corrections)).toBe(
    'migrations "Data Loss" django-allauth -South',
  );
});

function shown(typed: string, ...texts: string[]) {
  return snippetOf(parseQuery(typed), texts)
    ?.map(({ text, marked }) => (marked ? `[${text}]` : text))
    .join("");
}

test.each([
  ["migration", "Squash your migrations.", "Squash your [migrations]."],
  ["drf", "Use Django REST framework here", "Use [Django REST framework] here"],
  ["select_related", "Call `select_related`\nfirst", "Call [select_related] first"],
  ['"point of sale"', "A point of sale app", "A [point of sale] app"],
  ["搜索", "配置全文搜索功能", "配置全文[搜索]功能"],
  ["script", "<script>alert(1)</script>", "<[script]>alert(1)</[script]>"],
  ["celery", "Nothing of the kind", undefined],
])("the snippet for %s", (typed, text, expected) => {
  expect(shown(typed, text)).toBe(expected);
});

test("a snippet is the short passage with most of the words, cut between words", () => {
  const filler = "lorem ipsum ".repeat(100);
  const snippet = shown("slow query", "A slow start.", `slow ${filler} one slow query ${filler}`);
  expect(snippet).toMatch(/^…(lorem |ipsum )+one \[slow\] \[query\]( lorem| ipsum)+…$/);
  expect(snippet!.length).toBeLessThan(240);
});

test.each([
  ["python -m venv", 0],
  ["pytest -k slow -vvvv", 0],
  ["docker run -it", 0],
  ["python -venv", 1],
  ["tasks -rq", 1],
  ["pytest -drf", 1],
])("%s has %i exclusions", (typed, count) => {
  expect(parseQuery(typed).exclusions).toHaveLength(count);
});

test("taking the quotes off neither joins words nor excludes any", () => {
  expect(withoutQuotes('"order_by -created""a b" -"c d"').trim().split(/ +/)).toEqual([
    "order_by",
    "created",
    "a",
    "b",
    '-"c',
    'd"',
  ]);
});
