import {
  MAX_CODE_BLOCKS,
  MAX_CODE_CHARS,
  MAX_LINKS,
  MAX_SECTIONS,
  MAX_TEXT_CHARS,
  MAX_TITLE_CHARS,
} from "../limits";
import { resolveLink } from "../links";
import type { Body, Section } from "../types";
import { cleanLines, clip } from "./plain-text";

export interface Block {
  /** An aside is indexed but makes a poor summary: a caption, a table cell, a line of links. */
  role: "prose" | "item" | "heading" | "aside";
  text: string;
  /** Set on a heading that opens a section, as a `<dt>` does not. */
  opens?: Pick<Section, "depth" | "anchor">;
  /** Whether a code block comes straight after it. */
  leadsToCode?: boolean;
}

/** A post's text, whatever it was written in. */
export interface Passage {
  blocks: Block[];
  code: { source: string; after?: Block }[];
  /** As written. */
  links: string[];
}

export function addCode(passage: Passage, source: string): void {
  const after = passage.blocks.at(-1);
  passage.code.push({ source, after });
  if (after) after.leadsToCode = true;
}

function isLineNumbers(code: string): boolean {
  return (
    /^\s*1\s[\d\s]*$/.test(code) &&
    code
      .trim()
      .split(/\s+/)
      .every((number, index) => Number(number) === index + 1)
  );
}

/** Some highlighters put each line's number in front of it, with no class that tells it from the code. */
function withoutLineNumbers(code: string): string {
  // A list, a table or a program's output has more digits, a mark or one space after its first number.
  if (!/^1(?:[^\d\s.),:;|]| {2}).*\n2/.test(code)) return code;
  const lines = code.split("\n");
  if (!lines.every((line, at) => line.startsWith(`${at + 1}`))) return code;
  return lines.map((line, at) => line.slice(`${at + 1}`.length)).join("\n");
}

function sectionsOf({ blocks, code }: Passage): Section[] {
  const opening: Section = { heading: "", depth: 0, anchor: null, prose: "", code: [] };
  const sections = [opening];
  const sectionOf = new Map<Block | undefined, Section>();
  let [section, room] = [opening, MAX_TEXT_CHARS];
  for (const block of blocks) {
    if (room <= 0) break;
    const text = clip(block.text, room);
    room -= text.length + 1;
    if (block.opens && text.length <= MAX_TITLE_CHARS && sections.length < MAX_SECTIONS)
      sections.push((section = { heading: text, ...block.opens, prose: "", code: [] }));
    else section.prose += section.prose ? `\n${text}` : text;
    if (block.leadsToCode) sectionOf.set(block, section);
  }

  section = opening;
  for (const { source, after } of boundedCode(code)) {
    // Where the block before it has been dropped, it stays with the code before it.
    section = sectionOf.get(after) ?? section;
    section.code.push(source);
  }
  return opening.prose || opening.code.length > 0 ? sections : sections.slice(1);
}

function boundedCode(blocks: Passage["code"]): Passage["code"] {
  const kept: Passage["code"] = [];
  let room = MAX_CODE_CHARS;
  for (const { source, after } of blocks) {
    if (room <= 0 || kept.length === MAX_CODE_BLOCKS) break;
    const code = clip(cleanLines(source).replace(/^\s*\n/, ""), room).trimEnd();
    if (!code || isLineNumbers(`${code}\n`)) continue;
    kept.push({ source: withoutLineNumbers(code), after });
    room -= code.length;
  }
  return kept;
}

function boundedLinks(links: string[], base: string | null): string[] {
  const kept = new Set<string>();
  for (const link of new Set(links)) {
    const address = link.startsWith("#") ? null : resolveLink(link, base);
    if (address && kept.add(address).size === MAX_LINKS) break;
  }
  return [...kept];
}

export function toBody(passage: Passage, base: string | null): Body {
  return { sections: sectionsOf(passage), links: boundedLinks(passage.links, base) };
}
