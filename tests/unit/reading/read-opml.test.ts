import { expect, test } from "vitest";
import { looksLikeOpml, readOpml } from "@/lib/reading/read-opml";
import { download, item, rss, unwrap } from "./support";

const LIST = `<?xml version="1.0"?><OPML><body><outline text="Django"><outline text="Blogs">
  <outline text="Café & <code>" XMLURL="https://a.example/?a=1&copy=2" htmlurl='https://a.example/'>
  <outline type="rss" url="feed://b.example/rss"/>
  <outline text="Again" xmlUrl="http://www.b.example/rss/"/>
  <outline text="Odd" xmlUrl="ftp://c.example/rss"/>
  <outline text="Lost" type="rss"/>
  <!-- <outline xmlUrl="https://d.example/rss"/> -->
</outline></outline></body></OPML>`;

test.each(["utf8", "utf16le", "latin1"] as const)("a careless list in %s", (encoding) => {
  const list = { bytes: Buffer.from(LIST, encoding) };
  expect(looksLikeOpml(list)).toBe(true);
  expect(unwrap(readOpml(list))).toEqual({
    feeds: [
      { url: "https://a.example/?a=1&copy=2", title: "Café & <code>", siteUrl: "https://a.example/" },
      { url: "https://b.example/rss", title: "b.example", siteUrl: null },
    ],
    skipped: [expect.stringMatching(/^Odd: Only http/), "Lost: It has no feed address."],
  });
});

test("a feed that mentions OPML is not a list", () => {
  expect(looksLikeOpml(download(rss(item("<description><opml></opml></description>"))))).toBe(false);
});

test.each([
  ["", "empty"],
  ["<html></html>", "html"],
  [rss(""), "not_opml"],
  [LIST.slice(0, 200), "truncated"],
])("%j is refused as %s", (text, code) => {
  expect(readOpml(download(text))).toMatchObject({ ok: false, code });
});
