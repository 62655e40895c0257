import { expect, test } from "vitest";
import { isoDay } from "@/lib/platform/time";
import { dissect } from "@/lib/reading/pages/anatomy";
import { learnLayout } from "@/lib/reading/pages/layout";
import { isListOfPosts } from "@/lib/reading/pages/page-kind";
import { describePage, readPage } from "@/lib/reading/pages/read-page";

const paragraph = (word: string) =>
  `<p>A long paragraph that is all about ${word}, and about nothing else at all.</p>`;
const FOOTER = `<footer>${"Words that are on every page of the site. ".repeat(20)}</footer>`;
const pageOf = (word: string, html: string, path = `/${word}/`) => ({
  url: `https://a.example${path}`,
  bytes: Buffer.from(`<title>On ${word}</title><article><h1>On ${word}</h1>${html}</article>${FOOTER}`),
});
const layoutOf = (template: (word: string, n: number) => string) =>
  learnLayout(["forms", "views", "signals", "caching"].map((word, n) => pageOf(word, template(word, n + 1))));
const read = (html: string, path?: string) => readPage(pageOf("admin", html, path));
const wordsOf = (page: { body: unknown }) => JSON.stringify(page.body);
const TEXT = `<div class="post-body">${paragraph("admin").repeat(3)}</div>`;

test.each([
  `<div class="post-body">Intro<div class="stickySidebar">${paragraph("ponies").repeat(3)}</div></div>`,
  `<div class="post-body comments-open">${paragraph("ponies")}</div>`,
  `<div class="post-body">${paragraph("admin").repeat(5)}<div id="pagination"><pre>ponies</pre></div></div>`,
  `<div class="share-wrapper">${paragraph("ponies")}</div>`,
])("a name does not make the article furniture: %s", (html) => {
  expect(wordsOf(read(html))).toContain("ponies");
});

test("a short post does not make its author's long biography the article", () => {
  const page = read(
    `<div class="post-body">${paragraph("admin")}</div><div class="author-bio">${paragraph("ponies").repeat(4)}</div>`,
  );
  expect(wordsOf(page)).toContain("admin");
  expect(wordsOf(page)).not.toContain("ponies");
});

test("a post with more sections than the samples had keeps them all", () => {
  const section = (word: string, size = 1) => `<div class="section">${paragraph(word).repeat(size)}</div>`;
  const layout = layoutOf((word) => `<p>Filed in 2020</p>${section(word)}`);
  const page = pageOf(
    "admin",
    `<p>Filed in 2020</p>${section("first") + section("second", 5) + section("third")}`,
  );
  expect(wordsOf(describePage(dissect(page, layout), layout))).toMatch(/^(?!.*Filed).*first.*second.*third/);
});

const linkedData = (json: string) => `<script type="application/ld+json">${json}</script>`;

test.each([
  [
    linkedData(
      `{"@type": "Article", /* when */ "datePublished": "2021-03-05", "url": "https://a.example/*"}`,
    ),
    "/a/",
    "2021-03-05",
  ],
  [
    linkedData(`//<![CDATA[\n{"@type": "Article", // when\n"datePublished": "2021-03-05"}\n//]]>`),
    "/a/",
    "2021-03-05",
  ],
  ["", "/2021/01/9-django-tips.html", "2021-01-01"],
  ["", "/2021/01/9/django-tips.html", "2021-01-09"],
  ["", "/2021/jan/09/tips/", "2021-01-09"],
  ["", "/2021/jan/10-tips/", "2021-01-01"],
  ["", "/2021-01-19-tips/", "2021-01-19"],
  ["<p>05/06/2021</p>", "/2021/06/tips/", "2021-06-05"],
  ["<p>20 January 2021</p>", "/2021/01/9-django-tips.html", "2021-01-20"],
  [`<time datetime="2015-01-01">March 5, 2021</time>`, "/a/", "2021-03-05"],
  ["<p>Updated 2024-01-02 (originally posted 2021-03-05)</p>", "/a/", "2021-03-05"],
  ["<p>Updated <time>1/2/2024</time> · Posted <time>2021-03-05</time></p>", "/a/", "2021-03-05"],
])("%s at %s is dated %s", (html, path, day) => {
  expect(isoDay(read(html + TEXT, path).published!)).toBe(day);
});

test("a <time> that is the same on every page does not hide the date beside it", () => {
  const template = (_: string, n: number) =>
    `<p class="date"><time datetime="2015-01-01"></time> March ${n * 4}, 2021</p>${TEXT}`;
  const layout = layoutOf(template);
  expect(describePage(dissect(pageOf("admin", template("", 6)), layout), layout).published).toEqual(
    new Date("2021-03-24"),
  );
});

test("a list of posts in the posts' template is a list, and a post that links to others is not", () => {
  const layout = layoutOf((word) => `<div class="post-body">${paragraph(word)}</div>`);
  const isList = (html: string) =>
    isListOfPosts(dissect(pageOf("English", `<div class="post-body">${html}</div>`), layout));
  const entries = (after: string) =>
    [1, 2, 3].map((n) => `<h2><a href="/post-${n}/">Post ${n}</a></h2>${after}`).join("");
  expect(isList(entries("<p>March 5, 2021</p>"))).toBe(true);
  expect(isList(entries(`<time>Mar 5</time>${paragraph("it")}`))).toBe(true);
  expect(isList(entries(paragraph("it")))).toBe(false);
  expect(isList(paragraph("the year").repeat(4) + entries("<p>March 5, 2021</p>"))).toBe(false);
});

test.each([
  [`<p>Posted on 5 March 2021 by Ann Lee and Bo van Ray in Django</p>`, "Ann Lee, Bo van Ray"],
  [`<p class="author">By Ann Lee, Staff Engineer | March 5, 2021</p>`, "Ann Lee"],
  [
    `<p>By <a rel="author">Ann Lee</a>, <a rel="author">Bo Ray</a>. Edited by <a rel="author">Cy Ode</a></p>`,
    "Ann Lee, Bo Ray",
  ],
  [`<meta name="author" content="Ann Lee"><meta name="author" content="Bo Ray">`, "Ann Lee, Bo Ray"],
  [`<meta name="author" content="Site Owner"><p>By Ann Lee</p>`, "Ann Lee"],
  [`<meta name="author" content="Ann Lee"><p>By <span class="author">admin</span></p>`, "Ann Lee"],
  [`<p>Photo by Cy Ode</p><blockquote>Hi <span class="author">Di Poe</span></blockquote>`, null],
  [`<p>By default, Django is quick.</p><div class="comments"><b class="author">Di Poe</b></div>`, null],
])("%s is by %s", (html, author) => {
  expect(read(html + TEXT).author).toBe(author);
});
