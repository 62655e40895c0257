import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { classify, onSite } from "@/lib/intake/archive/addresses";
import { MAX_FEED_BYTES, MAX_SITEMAP_ADDRESSES, MAX_TEXT_CHARS } from "@/lib/reading/limits";
import { dissect } from "@/lib/reading/pages/anatomy";
import { learnLayout } from "@/lib/reading/pages/layout";
import { isListOfPosts, needsJavaScript, redirectOf } from "@/lib/reading/pages/page-kind";
import { pageLinks } from "@/lib/reading/pages/page-links";
import { describePage, readPage } from "@/lib/reading/pages/read-page";
import { readSitemap } from "@/lib/reading/read-sitemap";
import { propertyRuns } from "@/tests/support/property";
import { flat } from "@/tests/support/sections";
import { escapeXml } from "@/tests/support/web";

const url = "https://a.example/blog/post/";
const UNSTORABLE = /\0|\p{Cs}/u;
const soup = (pieces: string[]) =>
  fc
    .array(
      fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: "binary", maxLength: 12 }),
      ),
      { maxLength: 40, size: "max" },
    )
    .map((parts) => Buffer.from(parts.join("")));

const pages = soup(
  `<title>|</title>|<h1>|</h1>|<h1 class="a&#0;b">|<article>|</article>|<div class="post-content">|</div>|<p>Some words of prose.|<pre>|<nav>|<svg>|<script>|</script>|<time datetime="2020-02-30">|3 May 2020|<a href="javascript:alert(1)">|<a href="/x?a=%">|<a rel="tag" href="//">|</a>|<base href="data:,">|<meta http-equiv="refresh" content="0;url=file:///x">|<meta name="description" content="|">|<script type="application/ld+json">{"@type":"Article","headline":|&#xd800;`.split(
    "|",
  ),
);

test("any markup gives storable text and web links, with or without a layout learnt from its like", () =>
  fc.assert(
    fc.property(fc.array(pages, { minLength: 1, maxLength: 4 }), (all) => {
      const layout = learnLayout(all.map((bytes) => ({ bytes, url })));
      const anatomy = dissect({ bytes: all[0], url }, layout);
      const { title, description, author, tags, body } = describePage(anatomy, layout);
      expect([title, description, author, ...tags, flat(body).text, ...flat(body).code].join()).not.toMatch(
        UNSTORABLE,
      );
      expect(JSON.stringify(layout)).not.toMatch(/(?<!\\)\\(u0000|ud[89a-f])/);
      const links = [
        ...body.links,
        ...pageLinks(anatomy).map((link) => link.url),
        redirectOf(anatomy) ?? url,
      ];
      for (const link of links) expect(link).toMatch(/^https?:\/\//);
      expect([isListOfPosts(anatomy), needsJavaScript(anatomy)]).toEqual([
        expect.any(Boolean),
        expect.any(Boolean),
      ]);
    }),
    propertyRuns,
  ));

test.each([
  "<div>",
  "<a href=/x><h2>a</h2></a>",
  "<p>3 May 2020</p>",
  "<time>",
  "<b></b>",
  "<h1 class=title>a</h1>",
  "word ",
])("a flood of %s is read", (piece) => {
  const anatomy = dissect({
    bytes: Buffer.from(`<title>a</title>${piece.repeat(3_000_000 / piece.length)}`),
    url,
  });
  expect(flat(describePage(anatomy).body).text.length).toBeLessThanOrEqual(MAX_TEXT_CHARS);
  expect(isListOfPosts(anatomy)).toEqual(expect.any(Boolean));
});

test("markup that a page shows as text stays text", () => {
  const title = "<script>alert(1)</script> in templates";
  const page = readPage({
    url,
    bytes: Buffer.from(`<title>${escapeXml(title)}</title><p>${escapeXml(title)} are escaped.</p>`),
  });
  expect([page.title, flat(page.body).text]).toEqual([title, `${title} are escaped.`]);
});

test("a sitemap gives back its addresses, however it is saved", () =>
  fc.assert(
    fc.property(
      fc.array(fc.webUrl({ withQueryParameters: true }), { minLength: 1 }),
      fc.constantFrom("", "sm:"),
      fc.boolean(),
      (urls, prefix, isPacked) => {
        const entry = (address: string) =>
          `<${prefix}url>\r\n<${prefix}loc> ${escapeXml(address)} </${prefix}loc><image:image><image:loc>${url}a.png</image:loc></image:image></${prefix}url>`;
        const bytes = Buffer.from(
          `\ufeff<?xml version="1.0"?><${prefix}urlset>${urls.map(entry).join("")}</${prefix}urlset>`,
          isPacked ? "utf8" : "utf16le",
        );
        expect(readSitemap({ url, bytes: isPacked ? gzipSync(bytes) : bytes })).toMatchObject({
          value: { entries: urls.map((address) => ({ url: new URL(address).href })) },
        });
      },
    ),
    propertyRuns,
  ));

test("any sitemap gives only web addresses, or a refusal", () =>
  fc.assert(
    fc.property(
      soup(
        "<urlset>|<sitemapindex>|<url>|<loc>|</loc>|<lastmod>|<![CDATA[|javascript:x|https://a.example/|&#0;".split(
          "|",
        ),
      ),
      (bytes) => {
        const sitemap = readSitemap({ url, bytes });
        if (!sitemap.ok) return void expect(sitemap.message).toContain("sitemap");
        for (const entry of sitemap.value.entries)
          expect([entry.url, entry.lastmod ?? ""]).toEqual([
            expect.stringMatching(/^https?:/),
            expect.not.stringMatching(UNSTORABLE),
          ]);
      },
    ),
    propertyRuns,
  ));

test("a sitemap past its limits is refused or cut short", () => {
  expect(readSitemap({ url, bytes: gzipSync(Buffer.alloc(MAX_FEED_BYTES + 1, " ")) })).toMatchObject({
    code: "too_large",
  });
  const long = readSitemap({
    url,
    bytes: Buffer.from(`<urlset>${"<url><loc>/a</loc></url>".repeat(MAX_SITEMAP_ADDRESSES + 9)}`),
  });
  expect(long.ok && long.value.entries.length).toBe(MAX_SITEMAP_ADDRESSES);
});

test("no link leads the reading out of what was approved", () => {
  const scope = { origin: "https://a.example", path: "/~pony/", home: "https://a.example/~pony/" };
  const parts = fc.array(
    fc.constantFrom(
      "/",
      "//",
      "..",
      "%2e%2e",
      "~pony",
      "~ponyx",
      "b.example",
      "@",
      "\\",
      ";jsessionid=1",
      "?p=1",
      "page",
      "2",
    ),
    { maxLength: 8 },
  );
  fc.assert(
    fc.property(parts, (pieces) => {
      const link = URL.parse(pieces.join(""), scope.home);
      const address = link && onSite(link.href, scope);
      const lead = address && classify(address, scope, {});
      if (lead) expect(lead.url).toMatch(/^https:\/\/a\.example\/~pony($|[/?])/);
    }),
    propertyRuns,
  );
});
