import { expect, test } from "vitest";
import { freshFor, retryAfter } from "@/lib/platform/http/waits";

test.each([
  ["120", 120_000],
  ["Tue, 01 Dec 2026 12:05:00 GMT", 300_000],
  ["Tue, 01 Dec 2026 11:00:00 GMT", 0],
  ["soon", 0],
  [undefined, 0],
])("Retry-After: %s", (value, wait) => {
  expect(retryAfter({ "retry-after": value }, new Date("2026-12-01T12:00:00Z"))).toBe(wait);
});

test.each([
  [{ "cache-control": "public, max-age=600" }, 600_000],
  [{ "cache-control": "max-age=600", age: "500" }, 100_000],
  [{ "cache-control": "max-age=600", age: "900" }, 0],
  [{ "cache-control": "no-cache, max-age=600" }, 0],
  [{ "cache-control": "s-maxage=600" }, 0],
  [{}, 0],
])("freshness of %o", (headers, wait) => {
  expect(freshFor(headers)).toBe(wait);
});
