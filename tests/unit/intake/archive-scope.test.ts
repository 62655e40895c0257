import { expect, test } from "vitest";
import { scopeOf } from "@/lib/intake/archive/scope";

function scope(url: string, siteUrl: string | null, posts: string[], more = {}) {
  const source = { url, siteUrl, type: "feed", kind: "article", aggregator: false, ...more } as const;
  const found = scopeOf(
    source,
    posts.map((post) => ({ url: new URL(post, siteUrl ?? url).href, tags: [] })),
  );
  return found.ok ? found.value : null;
}

test.each([
  ["https://a.example/feed.xml", "https://a.example/", ["/posts/x/", "/posts/y/"], "/"],
  [
    "https://a.example/feeds/all.atom.xml",
    "https://a.example/feeds/all.atom.xml",
    ["/x.html", "/y.html"],
    "/",
  ],
  ["https://a.example/blog/feed.xml", "https://a.example/blog/", ["/2020/01/x/", "/2020/02/y/"], "/"],
  ["https://feeds.feedburner.com/pony", "https://a.example/", ["/x/", "/y/"], "/"],
  ["https://dev.to/feed/pony", "https://dev.to/pony", ["/pony/x", "/pony/y"], "/pony/"],
  ["https://medium.com/feed/@pony", "https://medium.com/@pony?source=rss", ["/@pony/x"], "/@pony/"],
  [
    "https://firm.example/engineering/rss",
    "https://firm.example/",
    ["/engineering/x", "/engineering/y"],
    "/engineering/",
  ],
  ["https://uni.example/feeds/12.xml", null, ["/~pony/x.html", "/~pony/y.html"], "/~pony/"],
])("all under one path is %s's", (url, siteUrl, posts, path) => {
  expect(scope(url, siteUrl, posts)).toEqual({ origin: expect.any(String), home: expect.any(String), path });
});

test.each([
  ["https://a.example/tag/django/feed/", "/", { listPath: "/tag/django/", tag: "django" }],
  ["https://a.example/feeds/posts/default/-/Web%20Dev", "/", { tag: "webdev" }],
  ["https://a.example/?feed=rss2&tag=orm", "/", { tag: "orm" }],
  ["https://a.example/python.xml", "/", { tag: "python" }],
  ["https://a.example/author/pony/feed/", "/", { listPath: "/author/pony/" }],
  ["https://a.example/staff/pony/feed.xml", "/staff/pony/", { listPath: "/staff/pony/" }],
])("%s stands only for what its own list shows", (url, home, expected) => {
  expect(scope(url, `https://a.example${home}`, ["/2020/x/", "/2021/y/"])).toMatchObject(expected);
});

test.each([
  ["https://dev.to/feed/tag/django", ["/pony/x", "/mule/y"], {}],
  ["https://www.youtube.com/feeds/videos.xml", ["/watch?v=1"], {}],
  ["https://forum.djangoproject.com/latest.rss", ["/t/x/1"], {}],
  ["https://docs.djangoproject.com/feed", ["/en/stable/x/"], {}],
  ["https://a.example/feed", ["/x"], { kind: "podcast" }],
  ["https://a.example/feed", ["/x"], { aggregator: true }],
  ["https://a.example/feed", ["https://b.example/x", "https://c.example/y", "https://d.example/z"], {}],
])("%s has no archive (%j, %j)", (url, posts, more) => {
  expect(scope(url, null, posts, more)).toBeNull();
});
