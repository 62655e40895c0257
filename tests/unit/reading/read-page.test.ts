import { expect, test } from "vitest";
import { readPage } from "@/lib/reading/pages/read-page";
import { oneSection } from "@/lib/reading/sections";
import type { Page } from "@/lib/reading/types";
import { download, POST_URL } from "./support";

const pageOf = (html: string, url = POST_URL): Page => readPage(download(html, url));

test("a post with Open Graph tags", () => {
  const page = pageOf(`<html><head><title>Ignored</title>
    <meta property="og:title" content="Forms &amp; formsets – Pony Notes"><meta property="og:site_name" content="Pony Notes">
    <meta property="og:description" content="How the two fit together."><meta name="author" content="Pony Keeper">
    <meta property="article:published_time" content="2026-03-03T10:00:00+01:00"></head>
    <body><header>Welcome!</header><main><p>Back</p><article><nav>Next</nav><script>track()</script>
    <p>Start with <a href="/one">one form</a> only.</p><pre>Form()</pre><div id="comments"><p>First!</p></div>
    </article></main><footer>Goodbye</footer></body></html>`);
  expect(page).toEqual({
    title: "Forms & formsets",
    canonical: null,
    description: "How the two fit together.",
    published: new Date("2026-03-03T09:00:00Z"),
    author: "Pony Keeper",
    tags: [],
    robots: "",
    siteName: "Pony Notes",
    isSinglePost: true,
    feedUrls: [],
    body: {
      sections: oneSection("Start with one form only.", ["Form()"]),
      links: ["https://blog.example.com/one"],
    },
  });
});

test("a post described by a JSON-LD graph, beside a broken script", () => {
  const graph = [
    { "@type": "Person", "@id": "#me", name: "Pony Keeper" },
    { "@type": ["BlogPosting"], headline: "Signals", datePublished: "2026-03-03", author: { "@id": "#me" } },
  ];
  const script = (json: string): string => `<script type="application/ld+json">${json}</script>`;
  expect(pageOf(script("{oops") + script(JSON.stringify({ "@graph": graph })))).toMatchObject({
    title: "Signals",
    author: "Pony Keeper",
    published: new Date("2026-03-03Z"),
    isSinglePost: true,
  });
});

test("the start of a plain page in a legacy encoding", () => {
  const html = `<meta charset="koi8-r"><title>\xcd\xc9\xd2</title><article><time datetime="2026-03-03"></time><p>Cut off he`;
  expect(readPage({ bytes: Buffer.from(html, "latin1"), url: POST_URL })).toMatchObject({
    title: "мир",
    published: new Date("2026-03-03Z"),
    description: "Cut off he",
    isSinglePost: true,
  });
});

test.each([
  ["<title>Signals | Docs | Pony</title>", "Signals"],
  ['<title>Pony Notes | Signals</title><meta property="og:site_name" content="Pony Notes">', "Signals"],
  ["<title>Pony Notes | Signals</title><article><h1>Signals</h1></article>", "Signals"],
  ["<title>Signals - Pony</title><h1>Signals</h1>", "Signals"],
  ["<title>Signals - part 2</title>", "Signals - part 2"],
  ["<title>blog.example.com: x</title><svg><title>Icon</title></svg>", "blog.example.com: x"],
  ["<h1>Signals</h1>", "Signals"],
  ["", null],
])("the title of %s", (html, title) => {
  expect(pageOf(html).title).toBe(title);
});

test("a front page and its feeds", () => {
  const html = `<base href="/blog/"><meta property="og:type" content="article">
    <link rel="alternate" type="application/rss+xml" title="Comments Feed" href="c.xml">
    <link rel="alternate" type="application/json" href="/wp-json/wp/v2/pages/1">
    <link rel="alternate" hreflang="fr" href="/fr/">
    <LINK REL="Alternate" TYPE="application/atom+xml" HREF="atom.xml">`;
  expect(pageOf(html, "https://example.com/")).toMatchObject({
    isSinglePost: false,
    feedUrls: ["https://example.com/blog/atom.xml", "https://example.com/blog/c.xml"],
  });
});
