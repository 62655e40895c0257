import { decodeHTML } from "entities";
import fc from "fast-check";
import { micromark } from "micromark";
import { expect, test } from "vitest";
import { link, safeMarkdown } from "@/lib/publishing/syndication/markdown";
import { propertyRuns } from "@/tests/support/property";

const PIECES = [
  ..."*_`[]()<>!#\\&|~-: \n",
  ...[
    "\n\n",
    "word",
    "<script>",
    "&amp;",
    "![a](https://a.example/)",
    "[a](javascript:b)",
    "[a]",
    "[a]: data:b",
  ],
  ...["<https://a.example/>", "<mailto:a@a.example>", "```", "# ", "> ", "    "],
];
const markup = fc.array(fc.constantFrom(...PIECES), { maxLength: 30 }).map((pieces) => pieces.join(""));
const rendered = (markdown: string) =>
  micromark(markdown, { allowDangerousHtml: true, allowDangerousProtocol: true });

test("any title is the whole text of its link", () => {
  fc.assert(
    fc.property(markup, (title) => {
      const [, text] = /^<p><a href="https:\/\/a.example\/%28%29">([^<]*)<\/a><\/p>$/.exec(
        rendered(link(title, "https://a.example/()")),
      )!;
      expect(decodeHTML(text)).toBe(title.replace(/\s+/g, " "));
    }),
    propertyRuns,
  );
});

test("a reviewer's Markdown brings no HTML, image, heading or strange link into the document", () => {
  fc.assert(
    fc.property(markup, (text) => {
      expect(rendered(safeMarkdown(text))).not.toMatch(/<(?:script|img|h\d)|href="(?!https?:)/);
    }),
    propertyRuns,
  );
});
