import { expect, test } from "vitest";
import { classify, isOwnList, onSite } from "@/lib/intake/archive/addresses";
import { scopeOf } from "@/lib/intake/archive/scope";
import { olderPage } from "@/lib/intake/fetching/paging";
import type { Feed } from "@/lib/reading/types";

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
  expect(scope(url, siteUrl, posts)).toMatchObject({ path });
  expect(scope(url, siteUrl, posts)).not.toHaveProperty("listPath");
});

test.each([
  ["https://a.example/tag/django/feed/", "/", { listPath: "/tag/django/", tag: "django" }],
  ["https://a.example/feeds/posts/default/-/Web%20Dev", "/", { tag: "webdev" }],
  ["https://a.example/?feed=rss2&tag=orm", "/", { tag: "orm" }],
  ["https://a.example/?category=Django&format=rss", "/", { listPath: "/?category=Django", tag: "django" }],
  ["https://a.example/blog?format=rss&tag=orm", "/", { listPath: "/blog?tag=orm", tag: "orm" }],
  ["https://a.example/?feed=rss2&cat=5", "/", { listPath: "/?cat=5" }],
  ["https://a.example/category/django/feed/rss2/", "/", { listPath: "/category/django/", tag: "django" }],
  [
    "https://a.example/category/code/django/feed/",
    "/",
    { listPath: "/category/code/django/", tag: "django" },
  ],
  ["https://a.example/feeds/posts/default/-/orm?alt=rss", "/", { listPath: "/search/label/orm" }],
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

test.each([
  [["/blog/2020/x/", "/blog/2021/y/"], ["/blog/"]],
  [
    ["/blog/x/", "/til/y.html"],
    ["/blog/", "/til/"],
  ],
  [["/x/", "/blog/y/"], undefined],
  [["/2020/01/x/", "/2020/02/y/"], undefined],
  [["/django/2020/01/x/", "/life/2020/02/y/"], undefined],
])("a site's feed of %j is read in the folders %j", (posts, folders) => {
  expect(scope("https://a.example/feed.xml", "https://a.example/", posts)?.folders).toEqual(folders);
});

test.each([
  ["/?offset=1700&category=Django", true],
  ["/page/2/?category=Django", true],
  ["/?offset=1700", false],
  ["/?category=Life", false],
])("%s is a page of /?category=Django: %s", (path, expected) => {
  const section = scope("https://a.example/?category=Django&format=rss", null, ["/x/", "/y/"])!;
  expect(isOwnList(new URL(path, section.origin), section)).toBe(expected);
});

test.each([
  ["https://a.example/feed/pony", {}, "https://a.example/feed/pony?page=2"],
  ["https://a.example/feed/pony?page=2", {}, "https://a.example/feed/pony?page=3"],
  ["https://a.example/feed/atom", {}, null],
  [
    "https://a.example/feeds/posts/default?alt=rss",
    { olderUrl: "https://www.blogger.com/feeds/1/posts/default?start-index=26&max-results=25" },
    "https://a.example/feeds/posts/default?alt=rss&start-index=26&max-results=25",
  ],
  ["https://a.example/feed.xml", { olderUrl: "https://b.example/feed.xml?page=2" }, null],
])("the page after %s (%j) is %s", (url, feed, expected) => {
  expect(olderPage({ entries: [{}], ...feed } as Feed, url)).toBe(expected);
});

test("Medium's links are to posts, whatever their source", () => {
  const medium = scope("https://medium.com/feed/@pony", "https://medium.com/@pony", ["/@pony/x"])!;
  for (const source of ["user_profile_page---------0-------------abc---------------", "post_page-----1a--"]) {
    const url = onSite(`https://medium.com/@pony/on-django-forms-1a?source=${source}`, medium)!;
    expect(classify(url, medium, {})?.url).toBe("https://medium.com/@pony/on-django-forms-1a");
  }
});
