import { expect, test } from "vitest";
import { carryVersion } from "@/cli/server/carry-version";
import { keepingChoices } from "@/components/browse/keeping-choices";
import { withVersion } from "@/lib/publishing/guide/with-version";

const DOCS = "https://docs.djangoproject.com/en";

test.each([
  ["/", "/?using=5.2"],
  ["/django/5.1", "/django/5.1?using=5.2"],
  ["/reviews", "/reviews?using=5.2"],
  ["/browse?q=a+b#top", "/browse?q=a+b&using=5.2#top"],
  ["/browse?q=confusing%3D", "/browse?q=confusing%3D&using=5.2"],
  [`${DOCS}/stable/topics/db/`, `${DOCS}/5.2/topics/db/`],
])("%s becomes %s", (href, expected) => {
  expect(withVersion(href, "5.2")).toBe(expected);
});

test.each([
  "/browse?using=",
  "/browse?using=4.2",
  "/feed.xml?tag=orm",
  "/weekly/2026-W51.md",
  "/api/v1/content",
  "/review/12",
  "#main",
  "//example.org/browse",
  "https://example.org/browse",
])("%s stays as it is", (href) => {
  expect(withVersion(href, "5.2")).toBe(href);
});

test("a page's links get the version, and its text and its later documentation do not", () => {
  const others = `&lt;a href=&quot;/&quot;&gt;<link href="/icon"/><a href="${DOCS}/stable/topics/tasks/" data-since="6.0">`;
  expect(carryVersion(`<a class="chip" href="/browse?q=a&amp;tag=b">${others}`, "5.2")).toBe(
    `<a class="chip" href="/browse?q=a&amp;tag=b&amp;using=5.2">${others}`,
  );
});

test.each([
  ["/browse?q=orm", "/browse?q=orm&tag=forms&tag=admin&kind=talk&using=5.2"],
  ["/browse?kind=docs&tag=orm", "/browse?kind=docs&tag=orm&tag=forms&tag=admin&using=5.2"],
  ["/topics/orm", "/topics/orm?tag=forms&tag=admin&kind=talk&using=5.2"],
  ["/content/7", "/content/7?using=5.2"],
])("the suggestion %s leads to %s", (href, expected) => {
  expect(keepingChoices(href, "tag=forms&tag=admin&kind=talk&using=5.2")).toBe(expected);
});
