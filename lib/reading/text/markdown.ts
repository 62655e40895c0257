import { addCode, type Block, type Passage } from "./passage";
import { cleanLines, cleanText } from "./plain-text";

const FENCE = /^ {0,8}(`{3,}(?!.*`)|~{3,}(?=[a-z ]*$))/;
const HEADING = /^#{1,6} /;
const STATED_ANCHOR = / \{#([\w-]{1,200})\}$/;
const ITEM = /^ {0,8}(?:[-*+•]|\d{1,2}[.)]) +/;
const RULE = /^(?:={3,}|-{3,}|\*{3,}|_{3,}|~{3,}|\^{3,})$/;
const IMAGE = /!\[[^[\]]*\]\([^()]*\)/g;
const LINK = /\[([^[\]]*)\]\(((?:https?:|[/#.])[^()\s]*)(?: "[^"()]*")?\)/g;
const BARE_ADDRESS = /https?:\/\/[^\s<>()[\]"`]*[^\s<>()[\]"`.,;:!?'*]/g;
const EMPHASIS = /(?<![\w*`])(\*{1,2})(?=[^\s*])([^*`]+)(?<=\S)\1(?![\w*])/g;

function withoutInlineMarks(text: string, links: string[]): string {
  const unlinked = text.replace(IMAGE, "").replace(LINK, (_, label: string, address: string) => {
    links.push(address);
    return label;
  });
  for (const [address] of unlinked.matchAll(BARE_ADDRESS)) links.push(address);
  return cleanText(unlinked.replace(EMPHASIS, "$2"));
}

/** Reads plain text, allowing for the Markdown that people write in it. */
export function readMarkdown(source: string): Passage {
  const passage: Passage = { blocks: [], code: [], links: [] };
  let lines: string[] = [];
  let role: Block["role"] = "prose";
  let opens: Block["opens"];
  let fence: string | undefined;

  function endBlock(): void {
    if (fence) {
      addCode(passage, lines.join("\n"));
    } else if (lines.length > 0) {
      const text = withoutInlineMarks(lines.join(" "), passage.links);
      if (text) passage.blocks.push({ role, text, opens });
    }
    lines = [];
    [role, opens] = ["prose", undefined];
  }

  for (const line of cleanLines(source).split("\n")) {
    const trimmed = line.trim();
    if (fence && !trimmed.startsWith(fence)) {
      lines.push(line);
    } else if (fence || FENCE.test(line)) {
      endBlock();
      fence = fence ? undefined : FENCE.exec(line)?.[1];
    } else if (!trimmed || RULE.test(trimmed)) {
      if (trimmed && lines.length === 1)
        [role, opens] = ["heading", { depth: trimmed.startsWith("=") ? 1 : 2, anchor: null }];
      endBlock();
    } else if (HEADING.test(line)) {
      endBlock();
      [role, lines] = ["heading", [trimmed.replace(HEADING, "").replace(STATED_ANCHOR, "")]];
      opens = { depth: line.indexOf(" "), anchor: STATED_ANCHOR.exec(trimmed)?.[1] ?? null };
      endBlock();
    } else if (ITEM.test(line)) {
      endBlock();
      [role, lines] = ["item", [line.replace(ITEM, "")]];
    } else {
      lines.push(trimmed.replace(/^> /, ""));
    }
  }
  endBlock();
  return passage;
}
