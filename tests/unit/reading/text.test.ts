import { describe, expect, test } from "vitest";
import { cleanText, truncate } from "@/lib/reading/text/plain-text";
import type { Entry } from "@/lib/reading/types";
import { flat } from "@/tests/support/sections";
import { entryOf } from "./support";

function post(description: string, content = ""): Promise<Entry> {
  return entryOf(`<title>Faster Django tests</title><description><![CDATA[${description}]]></description>
    <content:encoded><![CDATA[${content}]]></content:encoded>`);
}

describe("summaries", () => {
  const PROSE = "Run them in parallel.";
  test.each([
    ["a repeated title", `<p>Faster Django Tests!</p><p>${PROSE}</p>`],
    ["a title run into the text", `Faster Django tests ${PROSE}`],
    ["a title with its event and speaker", `DjangoCon - Faster Django tests by Pony Keeper\n\n${PROSE}`],
    [
      "headings and permalinks",
      `<h2>Intro<a class="headerlink" href="#i">¶</a></h2><p>${PROSE}<a href="#p">#</a></p>`,
    ],
    [
      "a table of contents",
      `<div class="toc"><p>On this page:</p></div><ul><li><a href="#a">Set it up.</a></ul><p>${PROSE}</p>`,
    ],
    ["code", `<pre>import this</pre><p>${PROSE}</p><script>track()</script><style>p {}</style>`],
    ["flattened code", `${PROSE} &gt;&gt;&gt; run(parallel=4) OK`],
    [
      "a caption and a date",
      `<figure><figcaption>A pony.</figcaption></figure><p>Jul 27, 2014</p><p>${PROSE}</p>`,
    ],
    ["a shortcode", `[caption id="a" width="3"]<img src="x"> A pony.[/caption]<p>${PROSE}</p>`],
    ["Continue reading", `<p>${PROSE} <a href="/x">Continue reading Faster Django tests →</a></p>`],
    ["Read more", `<p>${PROSE}</p><p><a href="/x">Read more…</a> (3 min remaining to read)</p>`],
    [
      "WordPress's footer",
      `<p>${PROSE}</p><p>The post <a href="/x">Faster</a> appeared first on <a href="/">Notes</a>.</p>`,
    ],
    ["HTML escaped twice", `&lt;p&gt;${PROSE}&lt;/p&gt;`],
    ["Markdown", "# Intro\n\nRun **them** in [parallel](https://example.com).\n\n```sh\npytest\n```"],
  ])("leave out %s", async (_, description) => {
    expect((await post(description)).summary).toBe(PROSE);
  });

  test.each([
    "Faster Django tests are within reach.",
    "Match <int:pk> before you render the <form> element.",
    "Read more about it in the documentation.",
    "Pass *args and **kwargs to __init__.",
  ])("keep %j", async (text) => {
    expect((await post(text)).summary).toBe(text);
  });

  test.each([
    ["a sentence", "Tests should be quick, e.g. Under a minute. ".repeat(20), /minute\.$/],
    ["a word", "parallel ".repeat(100), / parallel…$/],
    ["a Chinese sentence", "测试应该很快完成。".repeat(60), /完成。$/],
    ["a character, without spaces", "速".repeat(400), /速…$/],
  ])("end at %s", async (_, text, ending) => {
    const { summary } = await post(text);
    expect(summary).toMatch(ending);
    expect(summary.length).toBeGreaterThan(200);
    expect(summary.length).toBeLessThanOrEqual(300);
  });

  test("prefer the post to a machine's excerpt of it", async () => {
    const entry = await post("Setup Run them in […]", `<h2>Setup</h2><p>${PROSE}</p>`);
    expect(entry.summary).toBe(PROSE);
  });

  test("follow a tagline with the post's opening", async () => {
    expect((await post("Less waiting", `<p>${PROSE}</p>`)).summary).toBe(`Less waiting. ${PROSE}`);
  });
});

describe("bodies", () => {
  const table = (gutter: string, code: string): string =>
    `<table><tr><td ${gutter}</td><td class="code">${code}</td></tr></table>`;
  const CODE = "if a &lt; b:\n    go()";
  test.each([
    [
      "Pygments",
      table(
        'class="linenos"><pre>7\n8</pre>',
        `<pre><span></span><span class="k">if</span> a &lt; b:\n    go()\n</pre>`,
      ),
    ],
    [
      "Pygments inline",
      '<pre><span class="linenos">1</span>if a &lt; b:\n<span class="linenos">2</span>    go()</pre>',
    ],
    [
      "Chroma",
      '<pre><code><span class="ln">1</span>if a &lt; b:\n<span class="ln">2</span>    go()</code></pre>',
    ],
    [
      "Hexo",
      table(
        'class="gutter"><pre>1<br>2</pre>',
        '<pre><span class="line">if a &lt; b:</span><br><span class="line">    go()</span><br></pre>',
      ),
    ],
    ["older Hexo", "<pre><div>if a &lt; b:</div><div>    go()</div></pre>"],
    [
      "Octopress",
      table('class="gutter"><pre class="line-numbers">1\n2</pre>', `<pre><code>${CODE}</code></pre>`),
    ],
    [
      "Rouge",
      `<pre><code>${table('class="rouge-gutter gl"><pre class="lineno">1\n2\n</pre>', `<pre>${CODE}\n</pre>`)}</code></pre>`,
    ],
    ["a table without classes", table("><pre>1\n2</pre>", `<pre>${CODE}</pre>`)],
    ["Prism", `<pre class="line-numbers"><code>${CODE}</code></pre>`],
    [
      "Prism in React",
      "<pre><div><span>1</span><span>if a &lt; b:</span></div><div><span>2</span><span>    go()</span></div></pre>",
    ],
    ["a Markdown fence", "```python\nif a < b:\n    go()\n```"],
  ])("code from %s", async (_, markup) => {
    expect(flat((await post(markup)).body)).toEqual({ text: "", code: ["if a < b:\n    go()"], links: [] });
  });

  test.each([
    "1. Install\n2. Run",
    "1,ann\n2,bob",
    "1 passed\n2 failed",
    "100\n200",
    "127.0.0.1 a\n255.0.0.0 b",
    "1+1\n2\ndone",
  ])("numbers that belong to %j", async (code) => {
    expect(flat((await post(`<pre>${code}</pre>`)).body).code).toEqual([code]);
  });

  test("a fence may quote HTML", async () => {
    expect(flat((await post("Like so:\n```html\n<p>Hi</p>\n```")).body).code).toEqual(["<p>Hi</p>"]);
  });

  test("prose is a line per block, and links are absolute", async () => {
    const links =
      '<a href="../a">a</a> <a href="../a">a</a> <a href="#top">b</a> <a href="mailto:x@example.com">c</a>';
    expect(flat((await post("", `<h2>Set\nup</h2><p>Call <code>save()</code> ${links}</p>`)).body)).toEqual({
      text: "Set up\nCall `save()` a a b c",
      code: [],
      links: ["https://blog.example.com/a"],
    });
  });
});

test.each([
  [" a\r\n\tb\u00a0 c ", "a b c"],
  ["a\0\u202e\ud800b \x1b[32mOK\x1b[0m", "ab OK"],
  ["👩‍💻 می‌خواهم", "👩‍💻 می‌خواهم"],
])("cleanText(%j)", (text, clean) => {
  expect(cleanText(text)).toBe(clean);
});

test.each([
  ["one two", 7, "one two"],
  ["one, two three", 8, "one…"],
  ["😀😀😀", 4, "😀…"],
  ["abc", 0, ""],
])("truncate(%j, %i)", (text, max, short) => {
  expect(truncate(text, max)).toBe(short);
});
