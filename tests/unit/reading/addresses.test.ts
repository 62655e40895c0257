import { expect, test } from "vitest";
import { addressKey, parseTypedAddress, siteOf, withoutTracking } from "@/lib/reading/addresses";

const SPELLINGS = [
  [
    "https://example.com/café~",
    "http://WWW.Example.com:80/caf%c3%a9%7E/",
    "https://example.com.//caf%C3%A9~/index.html",
    "https://example.com/café~?utm_source=rss&amp;utm_medium=feed&fbclid=1#more-12",
    "https://example.com/café~?source=rss-b4981c59ffa5------2#.x8k2m9q1z",
    "https://example.com/café~?ref=news.example.org#atom-everything",
  ],
  ["https://example.com/?a=1&b=x+y", "https://example.com/index.php?b=x%20y&a=1&"],
  [
    "https://www.youtube.com/watch?v=demo0000001",
    "http://youtu.be/demo0000001?t=30&si=x",
    "https://m.youtube.com/watch?list=PL1&v=demo0000001#t=1m",
    "https://www.youtube-nocookie.com/embed/demo0000001",
    "https://youtube.com/shorts/demo0000001",
  ],
  [
    "https://vimeo.com/123",
    "https://player.vimeo.com/video/123?h=ab",
    "https://vimeo.com/channels/talks/123",
  ],
];

test.each(SPELLINGS.map((group) => [group]))("one key for %j", (group) => {
  expect(new Set(group.map(addressKey)).size).toBe(1);
});

test.each([
  ["/?p=1", "/?p=2"],
  ["/changes#v1", "/changes#v2"],
  ["/#/post/1", "/#/post/2"],
  ["/Post", "/post"],
  ["/a%2Fb", "/a/b"],
  ["/?a=1%26b=2", "/?a=1&b=2"],
  ["/tree?ref=main", "/tree?ref=stable"],
  ["/?source=1", "/?source=2"],
  [":8000/", ":8001/"],
  [`/${"é".repeat(500)}1`, `/${"é".repeat(500)}2`],
])("%s and %s stay apart", (a, b) => {
  expect(addressKey(`https://example.com${a}`)).not.toBe(addressKey(`https://example.com${b}`));
});

test("playlists are not mistaken for a video", () => {
  const playlist = (id: string): string => addressKey(`https://www.youtube.com/embed/videoseries?list=${id}`);
  expect(playlist("a")).not.toBe(playlist("b"));
});

test("withoutTracking changes nothing else", () => {
  expect(withoutTracking("http://www.example.com/a/?z=a%20b&utm_source=x&flag#part")).toBe(
    "http://www.example.com/a/?z=a%20b&flag#part",
  );
});

test.each([
  ["  Example.COM/Feed \n", "https://example.com/Feed"],
  ["HTTP://Example.com", "http://example.com/"],
  ["localhost:8000/feed", "https://localhost:8000/feed"],
  ["127.0.0.1:8000", "https://127.0.0.1:8000/"],
  ["< https://example.com/a b >", "https://example.com/a%20b"],
  ["https: //example.com", "https://example.com/"],
  ["https//example.com", "https://example.com/"],
  ["feed://example.com/rss", "https://example.com/rss"],
  ["feed:http://example.com/rss", "http://example.com/rss"],
  ["münchen.example", "https://xn--mnchen-3ya.example/"],
])("typed %j", (typed, value) => {
  expect(parseTypedAddress(typed)).toEqual({ ok: true, value });
});

test.each([
  ["", /Enter an address/],
  ["javascript:alert(1)", /Only http and https/],
  ["ftp://example.com", /Only http and https/],
  ["https://me:secret@example.com", /user name or password/],
  ["me:secret@example.com/feed", /user name or password/],
  ["my blog", /not a web address/],
  ["django", /not a web address/],
  ["5.2", /not a web address/],
  ["./feed.xml", /not a web address/],
  [`example.com/${"a".repeat(2000)}`, /longer than/],
])("typed %j is refused", (typed, message) => {
  expect(parseTypedAddress(typed)).toMatchObject({ ok: false, message: expect.stringMatching(message) });
});

test.each([
  ["https://blog.example.co.uk/a", "example.co.uk"],
  ["https://pony.github.io/a", "pony.github.io"],
  ["http://127.0.0.2:8000/", "127.0.0.2"],
  ["http://localhost:3000/", "localhost"],
])("the site of %s", (url, site) => {
  expect(siteOf(url)).toBe(site);
});
