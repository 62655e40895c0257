import { expect, test } from "vitest";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import * as limits from "@/lib/reading/limits";
import { readOpml } from "@/lib/reading/read-opml";
import { flat } from "@/tests/support/sections";
import { download, entryOf, feedOf, item, rss } from "./support";

const doctype = (declarations: string): string => `<!DOCTYPE rss [${declarations}]>`;
const nested = (open: string, close: string, depth: number): string =>
  open.repeat(depth) + close.repeat(depth);
const LAUGHS = doctype('<!ENTITY a "ha"><!ENTITY b "&a;&a;"><!ENTITY c "&b;&b;">');
const EXTERNAL = doctype('<!ENTITY c SYSTEM "notes.txt">');
const TOO_DEEP = limits.MAX_NESTING + 1;
const TOO_MANY = limits.MAX_ENTRIES + 1;

test.each([
  ["too many bytes", "too_large", /15 MiB/, rss(" ".repeat(limits.MAX_FEED_BYTES))],
  ["too many items", "too_large", /entries/, rss("<item/>".repeat(TOO_MANY))],
  [
    "too many JSON items",
    "too_large",
    /entries/,
    JSON.stringify({ title: "", items: Array(TOO_MANY).fill(0) }),
  ],
  ["too many elements", "too_large", /elements/, rss("<a/>".repeat(limits.MAX_ELEMENTS))],
  ["deep XML", "unsafe", /nested/, rss(nested("<a>", "</a>", TOO_DEEP))],
  ["deep XML that never closes", "unsafe", /nested/, rss("<a>".repeat(20_000))],
  ["deep JSON", "unsafe", /nested/, `{"items":${nested("[", "]", TOO_DEEP)}}`],
  ["nested entities", "unsafe", /entity expansion/, LAUGHS + rss(item("<title>&c;</title>"))],
  [
    "one big entity, often",
    "unsafe",
    /entity expansion/,
    doctype(`<!ENTITY a "${"a".repeat(5000)}">`) + rss("&a;".repeat(5000)),
  ],
  ["an external entity", "unsafe", /external entity/, EXTERNAL + rss(item("<title>&c;</title>"))],
])("a feed with %s is refused", async (_, code, message, text) => {
  expect(await readFeed(download(text))).toEqual({
    ok: false,
    code,
    message: expect.stringMatching(message),
  });
});

test.each([
  ["too many outlines", "too_large", `<opml>${"<outline/>".repeat(TOO_MANY)}</opml>`],
  ["deep folders", "unsafe", `<opml>${nested("<outline>", "</outline>", TOO_DEEP)}</opml>`],
  ["nested entities", "unsafe", `${LAUGHS}<opml></opml>`],
  ["an external entity", "unsafe", `${EXTERNAL}<opml></opml>`],
])("a list with %s is refused", (_, code, text) => {
  expect(readOpml(download(text))).toMatchObject({ ok: false, code });
});

test("a plain entity is written out", async () => {
  const feed = await feedOf(doctype('<!ENTITY dj "Django&#8217;s">') + rss(item("<title>&dj; ORM</title>")));
  expect(feed.entries).toMatchObject([{ title: "Django’s ORM" }]);
});

test("a post that quotes an entity declaration is only text", async () => {
  expect(await entryOf(`<title>XXE</title><description><![CDATA[${EXTERNAL}]]></description>`)).toMatchObject(
    { title: "XXE" },
  );
});

test("escaped HTML is read as far as its nesting is sane", async () => {
  const entry = await entryOf(
    `<description><![CDATA[<p>Before.</p>${"<div>".repeat(50_000)}After.]]></description>`,
  );
  expect(flat(entry.body).text).toBe("Before.");
});

test("long values are cut to their limits", async () => {
  const long = "😀".repeat(2000);
  const times = (count: number, make: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => make(index)).join("");
  const html = times(
    400,
    (index) => `<p><a href="/${index}">${"word ".repeat(99)}</a></p><pre>x = ${index}</pre>`,
  );
  const tags = times(300, (index) => `<category>${index}${long}</category>`);
  const entry = await entryOf(
    `${tags}<title>${long}</title><author>${long}</author><description><![CDATA[${html}]]></description>`,
  );

  expect(entry.title).toBe(`${"😀".repeat(149)}…`);
  expect(entry.author).toBe(`${"😀".repeat(99)}…`);
  expect(entry.tags).toHaveLength(limits.MAX_TAGS);
  expect(entry.tags[0]).toHaveLength(limits.MAX_TAG_CHARS);
  expect(flat(entry.body).text).toHaveLength(limits.MAX_TEXT_CHARS);
  expect(flat(entry.body).code).toHaveLength(limits.MAX_CODE_BLOCKS);
  expect(entry.body.links).toHaveLength(limits.MAX_LINKS);
});
