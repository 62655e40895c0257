import { MAX_SUMMARY_CHARS } from "@/lib/feeds/limits";
import { cleanText, clip, truncate } from "@/lib/feeds/plain-text";
import { isFiller, withoutTrailer } from "@/lib/feeds/text/boilerplate";
import type { Block, Passage } from "@/lib/feeds/text/passage";

const BLOCKS_CONSIDERED = 40;
const CHARS_CONSIDERED = 1_000;
/** Below this, a summary is worth lengthening with what comes after a heading or some code. */
const ENOUGH_CHARS = 140;
/** Below this, a description says too little to prefer it to the post's own opening. */
const MEAGRE_CHARS = 12;

const SENTENCE_END =
  /(?<!\b(?:e\.g|i\.e|vs|etc|Mrs?|Ms|Dr|St|\p{Lu})|[ :]\d|\.)[.!?]["'”’)]?(?= [^\p{Ll}])|[。！？][」』”）]?/gu;
const PUNCTUATED = /[.!?…:;,。！？：；，][\s"'”’)\]」』）]*$|\p{Extended_Pictographic}\ufe0f?$|[:;]-?[)D]$/u;

/** Cuts after a sentence if that keeps at least half of `max`, and otherwise between words. */
export function shorten(text: string, max: number): string {
  if (text.length <= max) return text;
  const ends = [...text.slice(0, max + 2).matchAll(SENTENCE_END)].map((end) => end.index + end[0].length);
  const end = ends.findLast((at) => at <= max) ?? 0;
  return end >= max / 2 ? text.slice(0, end) : truncate(text, max);
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

/** A title that is the subject of the first sentence ("Django 5.2 is out") stays. */
function withoutTitle(text: string, title: string): string {
  if (!title) return text;
  if (text.length < title.length * 2 && letters(text) === letters(title)) return "";
  if (!text.toLowerCase().startsWith(title.toLowerCase())) return text;
  const rest = text.slice(title.length);
  const gap = /^(?:[.:!?]| [–—|¶#-])? (?=\p{Lu})|^(?::| [–—|-]) /u.exec(rest);
  return gap ? rest.slice(gap[0].length) : text;
}

function tidy({ text }: Block, title: string): string {
  const start = clip(text, CHARS_CONSIDERED);
  if (isFiller(start)) return "";
  const rest = withoutTitle(withoutTrailer(cleanText(start.replaceAll("`", ""))), title);
  return /\p{L}/u.test(rest) ? rest : "";
}

function append(summary: string, text: string, isNextItem: boolean): string {
  if (!summary) return text;
  if (/[。！？：]$/.test(summary)) return summary + text;
  if (PUNCTUATED.test(summary)) return `${summary} ${text}`;
  return `${summary}${isNextItem ? ";" : /^\p{Ll}/u.test(text) ? "" : "."} ${text}`;
}

/** A sentence that announces code or a list makes a poor ending without it. */
function withoutLeadIn(summary: string): string {
  if (!/[:：]$/.test(summary)) return summary;
  const last = [...summary.matchAll(SENTENCE_END)].at(-1);
  const end = last ? last.index + last[0].length : 0;
  return end >= ENOUGH_CHARS / 2 ? summary.slice(0, end) : `${summary.slice(0, -1).trimEnd()}…`;
}

function opening(passage: Passage | undefined, title: string, roles: Block["role"][]): string {
  let summary = "";
  let previous: Block | undefined;
  for (const block of passage?.blocks.slice(0, BLOCKS_CONSIDERED) ?? []) {
    const text = roles.includes(block.role) ? tidy(block, title) : "";
    if (text) {
      summary = append(summary, text, block.role === "item" && previous?.role === "item");
      previous = block;
    }
    if (summary.length >= MAX_SUMMARY_CHARS) break;
    if (block.leadsToCode || block.role === "heading") {
      summary = withoutLeadIn(summary);
      if (summary.length >= ENOUGH_CHARS) break;
    }
  }
  return withoutLeadIn(shorten(summary, MAX_SUMMARY_CHARS));
}

/** Whether a description is only the post's start, cut by a machine that ran headings and code together. */
function isExcerpt(description: Passage, content: Passage): boolean {
  const start = ({ blocks }: Passage): string =>
    letters(blocks.slice(0, 5).reduce((text, block) => text + clip(block.text, 200), "")).slice(0, 40);
  const ending = withoutTrailer(description.blocks.at(-1)?.text.slice(-CHARS_CONSIDERED) ?? "");
  const isCut = ending.endsWith("…") || !PUNCTUATED.test(ending) || ending.length > MAX_SUMMARY_CHARS;
  return isCut && start(description) === start(content);
}

/** A few sentences that say what a post is about: its author's description, or else how it opens. */
export function summarize(title: string, description?: Passage, content?: Passage): string {
  const described = opening(description, title, ["prose", "item"]);
  const isGood =
    described.length >= MEAGRE_CHARS && !(description && content && isExcerpt(description, content));
  if (isGood) return described;
  return (
    opening(content, title, ["prose", "item"]) ||
    described ||
    opening(description, title, ["aside"]) ||
    opening(content, title, ["aside"])
  );
}
