import { describe, expect, test } from "vitest";
import { olderPage } from "@/lib/intake/fetching/paging";
import { afterFailure, afterSuccess } from "@/lib/intake/fetching/schedule";
import { suspectedTakeover, sitesAfter, type Known } from "@/lib/intake/fetching/takeover";
import { DAY, earlier, HOUR } from "@/lib/platform/time";
import type { Entry, Feed } from "@/lib/reading/types";

const now = new Date("2026-12-01T12:00:00Z");
const hoursTo = (moment: Date | null) => moment && (moment.getTime() - now.getTime()) / HOUR;

describe("the next fetch", () => {
  test.each([
    [0, null, null],
    [HOUR / 2, 30, null],
    [3 * HOUR, 60, 3],
    [0, 240, 4],
    [365 * DAY, null, 12],
  ])("after a success with max-age %d and ttl %s is in %s hours", (freshForMs, ttlMinutes, hours) => {
    expect(hoursTo(afterSuccess({ freshForMs, ttlMinutes }, HOUR, now))).toBe(hours);
  });

  test.each([
    ["a first failure", { failingSince: now }, 0, 1],
    ["a first failure, with jitter", { failingSince: now }, 1, 1.25],
    ["three hours of failure", { failingSince: earlier(now, 3 * HOUR) }, 0, 4],
    ["a year of failure", { failingSince: earlier(now, 365 * DAY) }, 1, 24],
    ["Retry-After", { failingSince: now, retryAfterMs: 5 * HOUR }, 0, 5],
    ["an endless Retry-After", { failingSince: now, retryAfterMs: Infinity }, 0, 24],
    ["410", { failingSince: now, gone: true }, 0, 720],
  ])("after %s", (_, setback, chance, hours) => {
    expect(hoursTo(afterFailure(setback, HOUR, now, chance))).toBe(hours);
  });
});

describe("holding a source", () => {
  const url = "https://blog.pony.org/feed";
  const known: Known = {
    url,
    siteUrl: null,
    servedFrom: "pony.org",
    postSites: ["pony.org"],
    aggregator: false,
  };
  const seen = (postSites: string[], rest = {}) => ({ url, servedFrom: "pony.org", postSites, ...rest });
  const own = ["pony.org", "pony.org", "pony.org"];

  test.each([
    ["the usual posts", known, seen(own)],
    ["an empty feed", known, seen([])],
    ["a move within the domain", known, seen(own, { url: "https://www.pony.org/rss" })],
    ["one guest post", known, seen([...own, "guest.org"])],
    [
      "anything on a first fetch",
      { ...known, servedFrom: null, postSites: [] },
      seen(["a.org", "b.org"], { servedFrom: "cdn.org" }),
    ],
    ["its usual redirect", { ...known, servedFrom: "cdn.org" }, seen(own, { servedFrom: "cdn.org" })],
    ["an aggregator's new blogs", { ...known, aggregator: true }, seen(["a.org", "b.org", "b.org", "c.org"])],
    [
      "a link blog's new links",
      { ...known, postSites: ["a.org", "b.org", "c.org"] },
      seen(["d.org", "e.org"]),
    ],
  ])("lets through %s", (_, before, after) => {
    expect(suspectedTakeover(before, after)).toBeNull();
  });

  test.each([
    ["a move to another domain", known, seen(own, { url: "https://spam.org/feed" })],
    ["a new redirect", known, seen(own, { servedFrom: "spam.org" })],
    ["two posts elsewhere", known, seen([...own, "spam.org", "spam.org"])],
    ["an only post elsewhere", known, seen(["spam.org"])],
    ["an aggregator taken over", { ...known, aggregator: true }, seen(["spam.org", "spam.org", "a.org"])],
  ])("stops %s", (_, before, after) => {
    expect(suspectedTakeover(before, after)).toContain("spam.org");
  });

  test("a guest post's site earns no trust", () => {
    expect(sitesAfter(known, seen([...own, "guest.org"]))).toEqual(["pony.org"]);
  });
});

test.each([
  [{ olderUrl: "https://pony.org/2" }, "https://pony.org/feed", "https://pony.org/2"],
  [{ olderUrl: "https://other.org/2" }, "https://pony.org/feed", null],
  [
    { generator: "https://wordpress.org/?v=6" },
    "https://pony.org/?feed=rss2",
    "https://pony.org/?feed=rss2&paged=2",
  ],
  [
    { entries: [{ guid: "https://pony.org/?p=7" } as Entry] },
    "https://pony.org/feed/?paged=2",
    "https://pony.org/feed/?paged=3",
  ],
  [{ generator: "Hugo" }, "https://pony.org/feed/", null],
])("the page after %o", (fields, url, older) => {
  const feed = { olderUrl: null, generator: null, entries: [{ guid: null }], ...fields } as Feed;
  expect(olderPage(feed, url)).toBe(older);
});
