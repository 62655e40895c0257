import fc from "fast-check";
import robotsParser from "robots-parser";
import { expect, test } from "vitest";
import { download } from "@/lib/platform/http/download";
import { ROBOT_NAME } from "@/lib/platform/http/request";
import { parseRobots } from "@/lib/platform/http/robots";
import { MAX_WILDCARD_CHARS, withinLimits } from "@/lib/platform/http/robots-limits";
import { robotsForbid } from "@/lib/reading/pages/robots-meta";
import { propertyRuns } from "@/tests/support/property";
import { answer, serve } from "@/tests/support/servers";

const SITE = new URL("https://blog.example");
const PATHS = ["/", "/a", "/a/b", "/b.html"].map((path) => new URL(path, SITE));

test("an ordinary robots.txt means what it would without the limits", () => {
  const line = fc.constantFrom(
    ...["*", "Other", ROBOT_NAME, `${ROBOT_NAME.toUpperCase()}/1 # us`, ""].map(
      (name) => `User-agent: ${name}`,
    ),
    ...["", "/", "/a", "/*b", "*.html$"].flatMap((rule) => [`Disallow: ${rule}`, ` allow :${rule}`]),
    ...["# Disallow: /", "", "junk"],
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
      // The library takes a group with no rules for no group.
      const text = [...lines, "Allow:", "Crawl-delay: 3", "Sitemap: https://blog.example/map.xml"].join(
        "\r\n",
      );
      const [own, plain] = [parseRobots(SITE, text), robotsParser(`${SITE}robots.txt`, text)];
      expect(PATHS.map(own.allows)).toEqual(PATHS.map(({ href }) => !plain.isDisallowed(href, ROBOT_NAME)));
      expect(own.crawlDelayMs).toBe(1000 * (plain.getCrawlDelay(ROBOT_NAME) ?? 0));
      expect(own.sitemaps).toEqual(plain.getSitemaps());
    }),
    { ...propertyRuns, numRuns: 2000 },
  );
});

test("a group that names thousands of robots is read once", () => {
  const text = `${"User-agent: *\nUser-agent: other\n".repeat(9000)}Disallow: /a`;
  expect(withinLimits(text)).toBe("user-agent: *\ndisallow: /a");
});

test("past the limit of wildcards, a rule forbids more and allows nothing", () => {
  const text = `User-agent: *\nDisallow: /a${"*".repeat(MAX_WILDCARD_CHARS)}x\nAllow: /a/*`;
  expect(PATHS.map(parseRobots(SITE, text).allows)).toEqual([true, false, false, true]);
});

const allows = (text: string, path: string) => parseRobots(SITE, text).allows(new URL(path, SITE));

test.each(["Sitemap: https://blog.example/map.xml", "Crawl-delay: 3", "Host: blog.example"])(
  "%s between two robots does not end their group",
  (line) => {
    for (const robot of ["*", ROBOT_NAME])
      expect(allows(`User-agent: ${robot}\n${line}\nUser-agent: other\nDisallow: /a`, "/a")).toBe(false);
  },
);

test("a Crawl-delay is for the robots named before it", () => {
  const text = "User-agent: other\nCrawl-delay: 600\nUser-agent: *\nCrawl-delay: 2\nDisallow: /a";
  expect(parseRobots(SITE, text).crawlDelayMs).toBe(2000);
});

test.each([
  ["/%7Ejoe/", "/~joe/a", false],
  ["/~joe/", "/%7ejoe/a", false],
  ["/%62%61r", "/bar", false],
  ["/é", "/%c3%a9", false],
  ["/a%2Fb", "/a/b", true],
])("with Disallow: %s, %s is allowed: %s", (rule, path, expected) => {
  expect(allows(`User-agent: *\nDisallow: ${rule}`, path)).toBe(expected);
});

test.each([
  ["max-image-preview: none", [], false],
  ["index, max-image-preview:none", ["max-image-preview: none, max-snippet: 0"], false],
  ["max-image-preview: none, noindex", [], true],
  ["none", [], true],
  ["", ["googlebot: noindex, nofollow"], false],
  ["", ["googlebot: max-image-preview: none, noindex"], false],
  ["", ["googlebot: nofollow", "noindex"], true],
  ["", ["unavailable_after: Friday, 25 Jun 2030 15:00:00 PST, noindex"], true],
  ["", ["DjangoCairn: nofollow noindex"], true],
])("the tag %j and the headers %j forbid indexing: %s", async (robots, values, expected) => {
  const { origin } = await serve({ "/": answer(200, { "x-robots-tag": values }) });
  const answered = await download(origin, { maxBytes: 100 });
  expect(answered.ok && robotsForbid({ robots }, answered.value.headers).index).toBe(expected);
});
