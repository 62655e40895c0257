import fc from "fast-check";
import { expect, test } from "vitest";
import { apisUsedIn } from "@/lib/analysis/apis/file-uses";
import { awkwardText } from "@/tests/support/awkward-text";
import { propertyRuns } from "@/tests/support/property";

function linesOf(...lines: string[]) {
  const { removed, added } = apisUsedIn(lines.join("\n"));
  return Object.fromEntries([...removed, ...added].map(({ api, lines }) => [api, lines]));
}

test("every line that uses an API is given", () => {
  expect(
    linesOf("def a(request):", "    if request.is_ajax():", "        pass", "    return request.is_ajax()"),
  ).toEqual({ "request.is_ajax": [2, 4] });
});

test.each([
  ["from django.utils import http", "http.urlquote(name)"],
  ["from django.utils import http as web", "web.urlquote(name)"],
  ["import django.utils.http", "django.utils.http.urlquote(name)"],
])("an API is known through `%s`", (imported, use) => {
  expect(Object.values(linesOf(imported, "", use))).toEqual([[3]]);
});

test("another library's function of the same name is left alone", () => {
  expect(linesOf("from werkzeug import http", "http.urlquote(name)")).toEqual({});
});

test.each([
  ["a comment", "# request.is_ajax() is gone"],
  ["a docstring", 'def a():\n    """Replaces\n    request.is_ajax()\n    """'],
  ["a template's comment", "{% comment %}\n{% ifequal a b %}\n{% endcomment %}"],
])("%s uses nothing", (_, code) => {
  expect(linesOf(code)).toEqual({});
});

test("a template inside a string is code", () => {
  expect(Object.values(linesOf('page = Template("""', "{% ifequal a b %}", '""")'))).toEqual([[2]]);
});

test("a newer API is found, with its line", () => {
  expect(linesOf("class A(models.Model):", "    area = models.GeneratedField()")).toEqual({
    GeneratedField: [2],
  });
});

test("lines before a use move it down by their number", () => {
  const filler = fc.constantFrom("", "x = 1", "# a note", '"""One\nand two."""', "import os", "é = '搜索'");
  const moves = fc.property(fc.array(filler), (before) => {
    const text = [...before, "request.is_ajax()"].join("\n");
    expect(linesOf(text)).toEqual({ "request.is_ajax": [text.split("\n").length] });
  });
  fc.assert(moves, propertyRuns);
});

test("whatever surrounds it, a use is on a line that the text has", () => {
  const inRange = fc.property(awkwardText, awkwardText, (before, after) => {
    const text = `${before}\nfrom django.conf.urls import url\n${after}`;
    const lines = Object.values(linesOf(text)).flat();
    expect(lines.filter((line) => line < 1 || line > text.split("\n").length)).toEqual([]);
  });
  fc.assert(inRange, propertyRuns);
});
