import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import { download, entryOf, feedOf, item, POST_URL, rss, unwrap } from "./support";

const atom = (content: string): string => `<feed xmlns="http://www.w3.org/2005/Atom">${content}</feed>`;
const jsonFeed = (items: unknown[]): string =>
  JSON.stringify({ version: "https://jsonfeed.org/version/1.1", items });

describe("encodings", () => {
  const titled = (title: string): string => rss(item(`<title>${title}</title>`));
  const legacy = (encoding: string, title: string): Buffer =>
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>${titled(title)}`, "latin1");

  test.each([
    ["UTF-16LE without a mark", Buffer.from(titled("Café"), "utf16le"), "Café"],
    ["UTF-16BE without a mark", Buffer.from(titled("Café"), "utf16le").swap16(), "Café"],
    ["undeclared Windows-1252", Buffer.from(titled("\x93Caf\xe9\x94"), "latin1"), "“Café”"],
    ["Windows-1252 that claims UTF-8", legacy("utf-8", "Caf\xe9"), "Café"],
    ["UTF-8 that claims Latin-1", legacy("iso-8859-1", "Caf\xc3\xa9"), "Café"],
    ["UTF-8 with a pasted byte", legacy("utf-8", "Caf\xc3\xa9\x92s"), "Café’s"],
    ["Shift_JIS", legacy("Shift_JIS", "\x93\xfa\x96\x7b"), "日本"],
    ["KOI8-R under a default header", legacy("koi8-r", "\xcd\xc9\xd2"), "мир"],
    ["an unknown label", legacy("martian", "Caf\xe9"), "Café"],
  ])("%s", async (_, bytes, title) => {
    const feed = unwrap(await readFeed({ bytes, contentType: "text/xml; charset=ISO-8859-1" }));
    expect(feed.entries).toMatchObject([{ title }]);
  });

  test("another script in an unnamed encoding is refused rather than garbled", async () => {
    const bytes = Buffer.from(titled("\xcc\xe8\xe3\xf0\xe0\xf6\xe8\xe8"), "latin1");
    expect(await readFeed({ bytes })).toMatchObject({ message: expect.stringMatching(/encoding/) });
  });

  test("Western text needs no name", async () => {
    const bytes = Buffer.from(titled("Migração"), "latin1");
    expect(unwrap(await readFeed({ bytes })).entries).toMatchObject([{ title: "Migração" }]);
  });
});

describe("a flawed entry costs neither itself nor its neighbours", () => {
  const link = `<link>${POST_URL}</link>`;
  test.each([
    [
      "unescaped HTML",
      `<title>B</title><description><p>One<br>two &nbsp;<b>three</p></description>${link}</item>`,
      { summary: "One two three" },
    ],
    ["a misspelt end tag", `<title>B</titel>${link}</item>`, { title: "B" }],
    ["an unclosed title", `<title>B${link}</item>`, { title: "B" }],
    ["an unclosed item", `<title>B</title>${link}`, { title: "B" }],
    ["stray end tags", `</div><title>B</title></description>${link}</item>`, { title: "B" }],
    [
      "tags in another case",
      `<TITLE>B</Title>${link}<PubDate>2026-01-02</pubdate></item>`,
      { title: "B", published: new Date("2026-01-02Z") },
    ],
    ["a bare <", `<title>a < b <= c</title>${link}</item>`, { title: "a < b <= c" }],
    [
      "an unescaped element",
      `<title>The <form> and <title> tags</title>${link}</item>`,
      { title: "The <form> and <title> tags" },
    ],
    ["unclosed CDATA", `<title><![CDATA[B</title>${link}</item>`, { title: "B" }],
    [
      "a feed quoted in CDATA",
      `<title>B</title><description><![CDATA[</item></rss>]]></description>${link}</item>`,
      { title: "B" },
    ],
    ["unquoted attributes", `<title>B</title><link rel=alternate href=${POST_URL} /></item>`, { title: "B" }],
    [
      "forbidden references",
      `<title>B&#0;&#x1b;&#8;&#146;&bogus;</title>${link}</item>`,
      { title: expect.stringMatching(/^B\ufffd?’&bogus;$/) },
    ],
    ["a comment", `<title>B<!-- </item> --></title>${link}</item>`, { title: "B" }],
  ])("%s", async (_, flawed, expected) => {
    const neighbour = (name: string): string => item(`<title><![CDATA[${name}]]></title>`, `/${name}`);
    const { entries } = await feedOf(rss(`${neighbour("A")}<item>${flawed}${neighbour("C")}`));
    expect(entries).toMatchObject([{ title: "A" }, { url: POST_URL, ...expected }, { title: "C" }]);
  });

  test("entries without a usable link are reported", async () => {
    const bad = ["javascript:alert(1)", "ftp://example.com/a", "", `${POST_URL}${"a".repeat(2000)}`];
    const feed = await feedOf(rss(`<item/>${bad.map((url) => item("", url)).join("")}${item("")}`));
    expect(feed.entries).toMatchObject([{ url: POST_URL }]);
    expect(feed.skipped).toEqual(Array(5).fill(expect.stringContaining("no usable http or https link")));
  });

  test("JSON items of any shape", async () => {
    const feed = await feedOf(
      jsonFeed([null, 3, [], { url: {} }, { id: POST_URL, title: 5.2, tags: "orm" }]),
    );
    expect(feed.entries).toMatchObject([{ url: POST_URL, title: "5.2", tags: ["orm"] }]);
  });

  test("JSON from a careless template", async () => {
    const items = `[{"url": "/post/", "title": "It\\'s\n\\d+",},]`;
    const feed = await feedOf(
      `Notice: oops\n{"version": "https://jsonfeed.org/version/1", "items": ${items}} <!-- -->`,
    );
    expect(feed.entries).toMatchObject([{ url: POST_URL, title: "It's \\d+" }]);
  });
});

describe("dialects", () => {
  test("Atom 0.3", async () => {
    const feed = await feedOf(`<feed version="0.3" xmlns="http://purl.org/atom/ns#"><entry>
      <title mode="escaped" type="text/html">&lt;b&gt;Old&lt;/b&gt;</title><link rel="alternate" href="/post/"/>
      <modified>2005-08-01T00:00:00Z</modified><issued>2005-07-15T00:00:00Z</issued>
      <content mode="base64" type="text/html">${btoa("<p>Hello there.</p>")}</content></entry></feed>`);
    expect(feed.entries).toMatchObject([
      { title: "Old", published: new Date("2005-07-15Z"), summary: "Hello there." },
    ]);
  });

  test("an Atom entry with a bad date, a source, categories and xhtml content", async () => {
    const feed = await feedOf(
      atom(`<entry><source><title>Elsewhere</title><link href="/elsewhere"/></source>
      <title>Own</title><link href="/post/"/><published>soon</published><updated>2026-01-02T00:00:00Z</updated>
      <category term="orm"/><author><name>A</name></author><author><name>B</name></author>
      <content type="xhtml"><div><p>Use <code>&lt;form&gt;</code> here.</p></div></content></entry>`),
    );
    expect(feed.entries).toMatchObject([
      {
        url: POST_URL,
        title: "Own",
        published: new Date("2026-01-02Z"),
        tags: ["orm"],
        author: "A, B",
        summary: "Use <form> here.",
      },
    ]);
  });

  test("namespaces under unusual prefixes", async () => {
    const fields = `<d:creator>Desk</d:creator><encoded xmlns="http://purl.org/rss/1.0/modules/content/">Text.</encoded>`;
    const feed = await feedOf(
      `<rss xmlns:d="http://purl.org/dc/elements/1.1/"><channel>${item(fields)}</channel></rss>`,
    );
    expect(feed.entries).toMatchObject([{ author: "Desk", summary: "Text." }]);
  });

  test("what a feed says of itself", async () => {
    const feed = await feedOf(
      rss(`<image><link>/logo</link></image><link>/</link><ttl>60</ttl><generator>Hugo</generator>
      <atom:link rel="self" href="/rss"/><atom:link rel="prev-archive" href="?page=2"/>`),
    );
    expect(feed).toMatchObject({
      title: "Notes",
      siteUrl: "https://blog.example.com/",
      selfUrl: "https://blog.example.com/rss",
      olderUrl: "https://blog.example.com/feed.xml?page=2",
      generator: "Hugo",
      ttlMinutes: 60,
    });
  });

  test.each([
    ["no link", ""],
    ["the show's page as their link", "https://show.example.com/"],
  ])("episodes with %s are known by their audio", async (_, link) => {
    const episode = (number: number): string =>
      item(
        `<title>E${number}</title><enclosure url="/${number}.mp3"/><itunes:duration>1:02:03</itunes:duration>`,
        link,
      );
    expect((await feedOf(rss(episode(1) + episode(2)))).entries).toMatchObject([
      { url: "https://blog.example.com/1.mp3", kind: "podcast", durationSeconds: 3723 },
      { url: "https://blog.example.com/2.mp3" },
    ]);
  });

  test("an untitled entry is named by its text", async () => {
    const first = "Today I learned that querysets are lazy, mostly.";
    const entry = await entryOf(
      `<description>${first} It took me the whole of the afternoon to find out.</description>`,
    );
    expect(entry.title).toBe(first);
  });
});

describe("links", () => {
  test.each([
    [rss(`<link>https://blog.example.com/</link>${item("", "post/")}`)],
    [atom(`<link rel="self" href="https://blog.example.com/atom"/><entry><link href="/post/"/></entry>`)],
    [
      JSON.stringify({
        title: "Notes",
        home_page_url: "https://blog.example.com/",
        items: [{ url: "/post/" }],
      }),
    ],
  ])("a saved feed resolves against its own address: %s", async (text) => {
    expect(unwrap(await readFeed({ bytes: Buffer.from(text) })).entries).toMatchObject([{ url: POST_URL }]);
  });

  test.each([
    ["\n  //blog.example.com/post/\n", POST_URL],
    ["https://user:secret@blog.example.com/post/", POST_URL],
    ["/?a=1&copy=2&utm_source=rss", "https://blog.example.com/?a=1&copy=2&utm_source=rss"],
    ["www.example.com/post", "https://www.example.com/post"],
  ])("%j", async (link, url) => {
    expect((await feedOf(rss(item("", link)))).entries).toMatchObject([{ url }]);
  });
});

test.each([
  ["Desk &lt;desk@example.com&gt;", "Desk"],
  ["desk@example.com (Desk)", "Desk"],
  ["desk@example.com", null],
  ["Pony (editor)", "Pony (editor)"],
])("the author %s", async (written, author) => {
  expect(await entryOf(`<author>${written}</author>`)).toMatchObject({ author });
});

test.each([
  [" \n\ufeff", "empty"],
  ["<html><body>Subscribe to my <rss>feed</rss></body></html>", "html"],
  ["<h1>502 Bad Gateway</h1>", "html"],
  ['<?xml version="1.0"?>\n<rss versi', "truncated"],
  [`<rss><channel>${item("")}`, "truncated"],
  ["<rss><channel><item><description><![CDATA[<p>Half</p>", "truncated"],
  [jsonFeed([{ url: POST_URL }]).slice(0, -5), "truncated"],
  ['{"error": "Not found"}', "not_a_feed"],
  ['<?xml version="1.0"?><urlset></urlset>', "not_a_feed"],
  ["<rdf:RDF><foaf:Person/></rdf:RDF>", "not_a_feed"],
  ["Too many requests", "not_a_feed"],
])("%j is refused as %s", async (text, code) => {
  expect(await readFeed(download(text))).toMatchObject({ ok: false, code });
});

describe("flaws of a whole site", () => {
  const urlsOf = async (links: string[], url = "https://pony.dev/feed.xml") => {
    const items = links.map((link, at) => item(`<title>Null fields ${at}</title>`, link));
    return unwrap(await readFeed(download(rss(items.join("")), url))).entries.map((entry) => entry.url);
  };

  test.each([
    "localhost:1313",
    "0.0.0.0:4000",
    "127.0.0.1:8000",
    "[::1]",
    "192.168.1.4",
    "blog.local",
    "example.org",
  ])("links to %s are on the feed's host", async (host) =>
    expect(await urlsOf([`http://${host}/a/?p=1`])).toEqual(["https://pony.dev/a/?p=1"]),
  );

  test("a placeholder among other sites' posts, and a missing slug, are left out", async () => {
    const real = ["https://a.dev/1", "https://b.dev/2", "https://c.dev/null/"];
    expect(await urlsOf([...real, "http://localhost/3", "https://a.dev/undefined"])).toEqual(real);
  });

  test.each([
    ["application/octet-stream", btoa("Use <b>select_related</b> here."), "Use select_related here."],
    ["image/png", btoa("\x89PNG\0"), ""],
    ["text/plain", "Word", "Word"],
  ])("Atom 1.0 content of type %s", async (type, content, summary) => {
    const entry = `<entry><title>T</title><link href="${POST_URL}"/><content type="${type}">${content}</content></entry>`;
    expect((await feedOf(atom(entry))).entries).toMatchObject([{ summary }]);
  });

  test("a gzipped body is held to the size limit, and must be whole", async () => {
    const bomb = gzipSync(Buffer.alloc(16 * 2 ** 20, " "));
    expect(await readFeed({ bytes: bomb })).toMatchObject({ code: "too_large" });
    expect(await readFeed({ bytes: bomb.subarray(0, 99) })).toMatchObject({ code: "truncated" });
  });

  test.each([
    "<title>Django 5.2 is out.</title><description>Django 5.2 is out.</description>",
    "<title>Protected: views and how to write them</title><description>Use a mixin.</description>",
  ])("%s is still a post", async (fields) => expect(await entryOf(fields)).toMatchObject({ url: POST_URL }));
});
