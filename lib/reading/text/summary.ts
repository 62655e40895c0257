import { MAX_SUMMARY_CHARS } from "../limits";
import { isFiller, withoutBoilerplate } from "./boilerplate";
import type { Block, Passage } from "./passage";
import { cleanText, clip } from "./plain-text";
import { isPunctuated, lastSentenceEnd, letters, runOn, shorten } from "./sentences";

const BLOCKS_CONSIDERED = 40;
const CHARS_CONSIDERED = 800;
/** Below this, a summary is worth lengthening with what comes after a heading or some code. */
const ENOUGH_CHARS = 140;
/** Below this, a description is only a tagline, and the post's opening follows it. */
const TAGLINE_CHARS = 70;
const LONG_ADDRESS_CHARS = 40;
/** Up to three words on a line of their own are a heading in all but markup. */
const LABEL = /^\S{1,15}(?: \S{1,15}){0,2}$/;

/** The title alone, with a hashtag, or dressed as "Event - Title by Speaker". */
function restatesTitle(text: string, title: string): boolean {
  if (text.length < title.length * 2 && letters(text) === letters(title)) return true;
  const at = text.toLowerCase().indexOf(title.toLowerCase());
  if (at === -1) return false;
  const [before, after] = [text.slice(0, at), text.slice(at + title.length).replace(/ ?#\w+$/, "")];
  return (
    /^(?:.{1,40}(?: [-–—]|:) )?["“]?$/.test(before) &&
    /^["”]?(?: (?:by|with) \p{Lu}.{1,100}[^.!?])?$/u.test(after)
  );
}

/** A title that is the subject of the first sentence ("Django 5.2 is out") stays. */
function withoutTitle(text: string, title: string): string {
  if (!title) return text;
  if (restatesTitle(text, title)) return "";
  if (!text.toLowerCase().startsWith(title.toLowerCase())) return text;
  const rest = text.slice(title.length);
  // A short title may only be the start of a longer name, as "Django" is of "Django REST framework".
  const isWhole = isPunctuated(title) || title.split(" ").length > 2;
  const gap = /^(?:[.:!?]| [–—|¶#-]) /.exec(rest) ?? (isWhole ? /^ (?=\p{Lu})/u.exec(rest) : null);
  return gap ? rest.slice(gap[0].length) : text;
}

function shortenAddresses(text: string): string {
  return text.replace(/https?:\/\/([^\s/]+)\/\S*[^\s.,;:!?)]/g, (address, host: string) =>
    address.length > LONG_ADDRESS_CHARS ? host : address,
  );
}

function tidy(block: Block, title: string): string {
  const start = clip(block.text, CHARS_CONSIDERED);
  if (isFiller(start)) return "";
  const text = withoutTitle(cleanText(withoutBoilerplate(start).replaceAll("`", "")), title);
  return /\p{L}/u.test(text) ? shortenAddresses(text) : "";
}

/** A sentence that announces code or a list makes a poor ending without it. */
function withoutLeadIn(summary: string): string {
  const colon = summary.search(/ ?(?::-?|：)$/);
  if (colon === -1) return summary;
  const end = lastSentenceEnd(summary, colon);
  return end >= ENOUGH_CHARS / 2 ? summary.slice(0, end) : `${summary.slice(0, colon)}…`;
}

function opening(passage: Passage | undefined, title: string, accepts: (block: Block) => boolean): string {
  let summary = "";
  let inList = false;
  for (const block of passage?.blocks.slice(0, BLOCKS_CONSIDERED) ?? []) {
    const text = accepts(block) ? tidy(block, title) : "";
    if (text) {
      summary = runOn(summary, text, inList && block.role === "item" ? ";" : ".");
      inList = block.role === "item";
    }
    if (summary.length >= MAX_SUMMARY_CHARS) break;
    if (block.leadsToCode || block.role === "heading") {
      summary = withoutLeadIn(summary);
      if (summary.length >= ENOUGH_CHARS) break;
    }
  }
  return withoutLeadIn(shorten(summary, MAX_SUMMARY_CHARS));
}

function isProse({ role, text }: Block): boolean {
  return role === "item" || (role === "prose" && (isPunctuated(text) || !LABEL.test(text)));
}

function isAnyText({ role }: Block): boolean {
  return role !== "heading";
}

/** Whether a description is only the post's start, in which a machine may have run headings and code together. */
function isExcerpt(description: Passage | undefined, content: Passage | undefined): boolean {
  const start = (passage: Passage | undefined, length: number): string =>
    letters(
      passage?.blocks
        .slice(0, 5)
        .map((block) => clip(block.text, 100))
        .join("") ?? "",
    ).slice(0, length);
  const described = content ? start(description, 40) : "";
  return described !== "" && described === start(content, described.length);
}

/** A few sentences that say what a post is about: its author's description, or else how it opens. */
export function summarize(title: string, description?: Passage, content?: Passage): string {
  const described =
    opening(description, title, isProse) || opening(description, title, (block) => block.role === "prose");
  const isOwnWork = described !== "" && !isExcerpt(description, content);
  if (isOwnWork && described.length >= TAGLINE_CHARS) return described;

  const opened = opening(content, title, isProse);
  const isTagline = isOwnWork && !letters(opened).includes(letters(described));
  if (isTagline) return withoutLeadIn(shorten(runOn(described, opened), MAX_SUMMARY_CHARS));
  return opened || described || opening(description, title, isAnyText) || opening(content, title, isAnyText);
}
