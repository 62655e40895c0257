import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_SECTIONS } from "@/lib/reading/limits";
import { atAnchor, textOf } from "@/lib/reading/sections";
import { readMarkup } from "@/lib/reading/text/markup";
import { toBody } from "@/lib/reading/text/passage";
import { propertyRuns } from "@/tests/support/property";

const read = (source: string) => toBody(readMarkup({ format: "unknown", source }), null).sections;

test("prose and code go with the heading that they stand under", () => {
  const html = `<p>Intro</p><pre>a()</pre><h2 id="one">One <code>x</code></h2><pre>b()</pre><p>Short line</p>
    <dl><dt>Term</dt><dd>Meaning</dd></dl><h3>Two</h3><p>More.</p><pre>c()</pre>`;
  expect(read(html)).toEqual([
    { heading: "", depth: 0, anchor: null, prose: "Intro", code: ["a()"] },
    { heading: "One `x`", depth: 2, anchor: "one", prose: "Short line\nTerm\nMeaning", code: ["b()"] },
    { heading: "Two", depth: 3, anchor: null, prose: "More.", code: ["c()"] },
  ]);
});

test("Markdown has sections too, and an anchor only where it states one", () => {
  expect(read("Top\n===\nA.\n\n### Deep {#deep}\n```\n# no heading\n```")).toEqual([
    { heading: "Top", depth: 1, anchor: null, prose: "A.", code: [] },
    { heading: "Deep", depth: 3, anchor: "deep", prose: "", code: ["# no heading"] },
  ]);
});

test.each([
  ['<h2><a name="x" href="#x"></a>Title</h2>', "x"],
  ['<h2><span id="x">Title</span></h2>', "x"],
  ['<p><a name="x"></a></p><h2>Title</h2>', "x"],
  ['<div class="section" id="x"><h2><a href="#toc-entry-1">Title</a></h2></div>', "x"],
  [
    '<section id="s-x"><span id="y"></span><span id="x"></span><h2>Title<a class="headerlink" href="#x">¶</a></h2>',
    "x",
  ],
  ['<p><span id="y">Before</span></p><h2>Title<a href="#top">#</a></h2>', null],
  ['<pre><a id="line-1"></a>code</pre><h2>Title</h2>', null],
  ['<h2 id="y"><img></h2><h2 id="x">Title</h2>', "x"],
  ['<div id="main"><h2>Title</h2></div>', null],
])("the anchor of %s is %s", (html, anchor) => {
  expect(read(html).at(-1)).toMatchObject({ heading: "Title", anchor });
});

test("an anchor stays a fragment, whatever is in it", () => {
  expect(atAnchor("https://a.example/", 'é "#')).toBe("https://a.example/#%C3%A9%20%22%23");
});

test("no text is lost or reordered, however many headings there are", () => {
  const blocks = fc.array(fc.constantFrom("p", "h1", "h2", "h4", "li"), {
    minLength: 1,
    maxLength: 900,
    size: "max",
  });
  fc.assert(
    fc.property(blocks, (names) => {
      const sections = read(names.map((name, at) => `<${name}>w${at}</${name}>`).join(""));
      expect(textOf(sections)).toBe(names.map((_, at) => `w${at}`).join("\n"));
      expect(sections.length).toBeLessThanOrEqual(MAX_SECTIONS);
    }),
    propertyRuns,
  );
});
