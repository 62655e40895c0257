import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFilters, queryString } from "@/lib/search/filters";
import { asOneLine, isCode, withLines } from "@/lib/search/query/pasted-code";
import { awkwardText } from "@/tests/support/awkward-text";
import { unwrap } from "@/tests/support/factories";
import { propertyRuns } from "@/tests/support/property";

const VIEW = "def pay(request):\n    our_secret = 'hunter2'\n    return request.is_ajax()";

test.each([
  VIEW,
  asOneLine(VIEW),
  "{% load staticfiles %}\n<link href=\"{% static 'a.css' %}\">",
  "```python\nimport os\nDEBUG = True\n```",
])("%j is code", (typed) => {
  expect(isCode(typed)).toBe(true);
});

test.each([
  "how do I import data from a CSV file",
  "class based views or function views",
  "from django.conf.urls import url",
  `Why does this fail?\n${VIEW}`,
  'Traceback (most recent call last):\n  File "a.py", line 1, in <module>\n    import os\n    a = b\nNameError: b',
])("%j is not", (typed) => {
  expect(isCode(typed)).toBe(false);
});

test("code is searched for by its APIs, and no link carries the rest", () => {
  const filters = unwrap(parseFilters(new URLSearchParams({ q: VIEW })));
  expect(filters).toMatchObject({ q: "request.is_ajax", pasted: VIEW });
  expect(queryString(filters)).toBe("?q=request.is_ajax");
});

test("statements are told apart where a search box made their breaks spaces", () => {
  expect(withLines("from django.db import models import os DEBUG = True").split("\n")).toEqual([
    "from django.db import models",
    "import os",
    "DEBUG = True",
  ]);
});

test("lines come back from a search box as they went in", () => {
  const roundTrip = fc.property(fc.array(awkwardText), fc.constantFrom("\n", "\r\n"), (middle, end) => {
    const lines = ["import os", ...middle.map((line) => line.replace(/[\r\n⏎]/g, "")), "a = 1"];
    expect(withLines(asOneLine(lines.join(end)))).toBe(lines.join("\n"));
  });
  fc.assert(roundTrip, propertyRuns);
});
