import { escapeUTF8 } from "entities";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addressKey, parseTypedAddress, withoutTracking } from "@/lib/reading/addresses";
import { parseDate } from "@/lib/reading/dates";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import { readPage } from "@/lib/reading/pages/read-page";
import { readOpml } from "@/lib/reading/read-opml";
import { readTalk } from "@/lib/reading/read-talk";
import { cleanText, truncate } from "@/lib/reading/text/plain-text";
import { propertyRuns } from "@/tests/support/property";
import { download, FEED_URL, feedOf, item, POST_URL, rss, unwrap } from "./support";

const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: "binary", maxLength: 2 }),
    fc.constantFrom("\ud800", "\udc00", "\0", " ", "\x1b"),
  ),
});
const ELEMENTS = [
  "item",
  "title",
  "link",
  "guid",
  "description",
  "author",
  "category",
  "atom:link",
  "enclosure",
  "pubDate",
  "p",
  "pre",
  "code",
  "br",
];
const fragment = fc.oneof(
  fc.constantFrom(
    ...ELEMENTS.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name}/>`, `<${name} type="html">`]),
  ),
  fc.constantFrom(
    "<",
    ">",
    "&",
    '"',
    "]]>",
    "&#0;",
    "&#xd800;",
    "&#1;",
    "&amp;#27;",
    "&lt;p&gt;",
    "```\n",
    POST_URL,
  ),
  anyText,
);
const soup = (...extra: string[]): fc.Arbitrary<string> =>
  fc
    .array(fc.oneof(fragment, fc.constantFrom("x", ...extra)), { size: "medium" })
    .map((parts) => parts.join(""));

function expectStorable(value: unknown): void {
  if (typeof value === "string") expect(value).not.toMatch(/[^\P{Cc}\n\t]|\p{Cs}/u);
  else if (typeof value === "object" && value !== null) Object.values(value).forEach(expectStorable);
}

test("whatever one entry holds, its neighbours are read", async () => {
  const check = fc.asyncProperty(soup("<![CDATA[x]]>"), async (junk) => {
    const feed = await feedOf(
      rss(item("<title>A</title>", "/a") + item(junk) + item("<title>Z</title>", "/z")),
    );
    expect([feed.entries[0]?.title, feed.entries.at(-1)?.title]).toEqual(["A", "Z"]);
    expectStorable(feed);
  });
  await fc.assert(check, propertyRuns);
});

test("no reader throws, or returns text that cannot be stored", async () => {
  const documents = fc.oneof(
    soup("<![CDATA[", "<!--", "-->", "</rss>", "<channel>").map((junk) => Buffer.from(rss(junk))),
    soup("<outline xmlUrl=", "<article>").map((junk) => Buffer.from(`<opml>${junk}</opml>`)),
    fc.tuple(fc.oneof(fc.jsonValue(), anyText), soup()).map(([odd, text]) => {
      const fields = {
        title: odd,
        tags: odd,
        authors: odd,
        speakers: odd,
        summary: odd,
        content_html: text,
        description: text,
      };
      return Buffer.from(
        JSON.stringify({ ...fields, videos: [POST_URL], items: [odd, { ...fields, url: POST_URL }] }),
      );
    }),
    fc.uint8Array(),
  );
  const check = fc.asyncProperty(documents, async (bytes) => {
    const input = { bytes, url: FEED_URL };
    expectStorable([await readFeed(input), readOpml(input), readPage(input), readTalk(input)]);
  });
  await fc.assert(check, propertyRuns);
});

test("a well-formed title comes through repair unchanged", async () => {
  const check = fc.asyncProperty(fc.string({ unit: "grapheme", minLength: 1 }), async (text) => {
    const title = cleanText(`x${text}`);
    const feed = await feedOf(
      `<feed><entry><link href="/a"/><title>${escapeUTF8(title)}</title></entry></feed>`,
    );
    expect(feed.entries).toMatchObject([{ title }]);
  });
  await fc.assert(check, propertyRuns);
});

test("a feed cut anywhere after its start is named as cut off", async () => {
  const whole = `<?xml version="1.0"?>${rss(item("<description><![CDATA[<p>Café</p>]]></description><!-- x -->"))}`;
  const check = fc.asyncProperty(fc.integer({ min: 5, max: whole.length - 1 }), async (length) => {
    expect(await readFeed(download(whole.slice(0, length)))).toMatchObject({ code: "truncated" });
  });
  await fc.assert(check, propertyRuns);
});

test("an instant survives each spelling and offset", () => {
  const check = fc.property(
    fc.integer({ min: 1e8, max: 4e9 }),
    fc.integer({ min: -48, max: 56 }),
    (seconds, quarters) => {
      const instant = new Date(seconds * 1000);
      const local = new Date(instant.getTime() + quarters * 900_000);
      const offset =
        (quarters < 0 ? "-" : "+") + new Date(Math.abs(quarters) * 900_000).toISOString().slice(11, 16);
      expect(parseDate(local.toISOString().replace("Z", offset))).toEqual(instant);
      expect(parseDate(local.toUTCString().replace("GMT", offset.replace(":", "")))).toEqual(instant);
    },
  );
  fc.assert(check, propertyRuns);
});

test("any text is a valid date or none", () => {
  const pieces = fc.array(
    fc.oneof(fc.nat(9999).map(String), fc.constantFrom("-", ":", " ", "T", "+", "Mar", "pm", "/")),
  );
  const check = fc.property(pieces, (parts) => {
    expect(parseDate(parts.join(""))?.getTime()).not.toBeNaN();
  });
  fc.assert(check, propertyRuns);
});

test("a key ignores scheme and tracking, and fits an index", () => {
  const check = fc.property(
    fc.webUrl({ withQueryParameters: true, withFragments: true, size: "medium" }),
    (address) => {
      const tracked = new URL(address);
      tracked.protocol = tracked.protocol === "http:" ? "https:" : "http:";
      tracked.search += "&utm_source=feed";
      expect(addressKey(tracked.href)).toBe(addressKey(address));
      expect(addressKey(withoutTracking(address))).toBe(addressKey(address));
      expect(Buffer.byteLength(addressKey(address))).toBeLessThanOrEqual(1000);
    },
  );
  fc.assert(check, propertyRuns);
});

test("a typed address is refused, or is an http(s) address without credentials", () => {
  const check = fc.property(
    fc.oneof(anyText, fc.domain(), fc.webUrl({ authoritySettings: { withUserInfo: true } })),
    (typed) => {
      const result = parseTypedAddress(typed);
      if (result.ok) expect(unwrap(result)).toMatch(/^https?:\/\/[^/@]+\//);
      expectStorable([result, addressKey(typed)]);
    },
  );
  fc.assert(check, propertyRuns);
});

test("truncate keeps to its limit and splits no character", () => {
  const check = fc.property(anyText.map(cleanText), fc.nat(20), (text, max) => {
    expect(truncate(text, max).length).toBeLessThanOrEqual(max);
    expectStorable(truncate(text, max));
  });
  fc.assert(check, propertyRuns);
});
