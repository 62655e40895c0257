import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Markdown, MarkdownLine } from "@/components/content/markdown";
import { reviewInput } from "@/lib/curation/reviews/input";

const isAccepted = (review: string) => reviewInput.safeParse({ contentId: 1, level: "all", review }).success;
const shown = (text: string, as = Markdown) => renderToStaticMarkup(createElement(as, { text }));

test.each([
  ["lists", `${"- ".repeat(4990)}a`],
  ["quotes", ">".repeat(4000)],
  ["both", `${"1. > ".repeat(1000)}a`],
  ["indentation", Array.from({ length: 90 }, (_, n) => `${"  ".repeat(n)}- a`).join("\n")],
  ["emphasis", `${"*".repeat(4000)}a${"*".repeat(4000)}`],
  ["emphasis over lines", `${"_a\n".repeat(1500)}${"a_\n".repeat(1500)}`],
  ["links", `${"![".repeat(1500)}a${"](b)".repeat(1500)}`],
])("deep nesting by %s is refused, and shown as text if it is stored already", (_, text) => {
  expect(isAccepted(text)).toBe(false);
  for (const as of [Markdown, MarkdownLine])
    expect(shown(text, as)).not.toMatch(/<(li|blockquote|em|strong)/);
});

test.each([
  ["- a\n  - b\n    > c", "<blockquote>"],
  ["- **Use** [this](https://a.example/)\n".repeat(100), "<strong>"],
  [`\`\`\`\n${"a.select_related(b_c)\n".repeat(300)}\`\`\``, "<pre>"],
  [`${"*".repeat(150)}a${"*".repeat(150)}`, "<strong>"],
])("what people write is accepted and formatted (%#)", (text, tag) => {
  expect(isAccepted(text)).toBe(true);
  expect(shown(text)).toContain(tag);
});
