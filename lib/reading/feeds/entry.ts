import type { Kind } from "@/lib/platform/vocabulary";
import { firstDate, parseDuration } from "../dates";
import { MAX_GUID_CHARS, MAX_TAG_CHARS, MAX_TAGS, MAX_TITLE_CHARS } from "../limits";
import { byline } from "../text/lines";
import { readMarkup } from "../text/markup";
import { toBody, type Passage } from "../text/passage";
import { cleanText, clip, shortLine, truncate } from "../text/plain-text";
import { shorten } from "../text/sentences";
import { summarize } from "../text/summary";
import type { Entry } from "../types";
import { videoAddress } from "../videos";
import type { DraftEntry, Markup } from "./draft";

const MADE_TITLE_CHARS = 80;
const SHORTEST_TALK_SECONDS = 4 * 60;
const NO_TEXT: Passage = { blocks: [], code: [], links: [] };

export function boundedTags(written: string[]): string[] {
  const tags = new Set(written.flatMap((tag) => shortLine(tag, MAX_TAG_CHARS) ?? []));
  return [...tags].slice(0, MAX_TAGS);
}

/** WordPress makes an enclosure of any recording in a post, such as a few seconds of a screen. */
function isClip({ media, duration, content }: DraftEntry, { code }: Passage, feedIsShow: boolean): boolean {
  if (!media || (parseDuration(duration) ?? 0) >= SHORTEST_TALK_SECONDS) return false;
  const isEmbedded = content?.source.includes(media.url) ?? false;
  const hasCode = code.length > 0;
  if (/^audio/i.test(media.type)) return isEmbedded && hasCode && !feedIsShow;
  return feedIsShow ? isEmbedded && hasCode : isEmbedded || hasCode || !content;
}

function kindOf(url: string, media: DraftEntry["media"]): Kind | null {
  const type = media?.type.toLowerCase();
  if (type?.startsWith("audio/")) return "podcast";
  return type?.startsWith("video/") || videoAddress(new URL(url)) ? "talk" : null;
}

/** For a microblog's entry: how its text starts, or failing that its address. */
function madeTitle({ blocks }: Passage, summary: string, url: string): string {
  const [first] = blocks;
  const opening = first?.role === "heading" || !summary ? first?.text.replaceAll("`", "") : summary;
  return opening
    ? shorten(opening, MADE_TITLE_CHARS)
    : truncate(url.replace(/^https?:\/\//, ""), MADE_TITLE_CHARS);
}

/** Hexo ends a description after 140 characters of HTML, in the middle of a paragraph and a word. */
function withCutMarked(markup: Markup): Markup {
  const source = markup.source.trim();
  const lastParagraph = source.lastIndexOf("<p>");
  const isCut = source.length > 100 && source.length <= 140 && lastParagraph > source.lastIndexOf("</p>");
  return isCut ? { ...markup, source: source.replace(/,? [^\s<>]*[^\s<>.!?]$/, "…") } : markup;
}

/** Reads a draft's text and bounds its values. In a show's feed, most entries have a recording. */
export function finishEntry(draft: DraftEntry, url: string, feedIsShow: boolean): Entry {
  const content = draft.content && readMarkup(draft.content);
  const isRepeat = draft.summary?.source === draft.content?.source;
  const description = draft.summary && !isRepeat ? readMarkup(withCutMarked(draft.summary)) : undefined;
  const fullest =
    (content?.blocks.length || content?.code.length ? content : (description ?? content)) ?? NO_TEXT;
  const title = shortLine(draft.title, MAX_TITLE_CHARS);
  const summary = summarize(title ?? "", description, content);
  return {
    url,
    guid: clip(cleanText(draft.guid ?? ""), MAX_GUID_CHARS) || null,
    title: title ?? madeTitle(fullest, summary, url),
    published: firstDate(draft.dates),
    author: byline(draft.authors),
    tags: boundedTags(draft.tags),
    summary,
    body: toBody(fullest, draft.content?.base ?? url),
    kind: kindOf(url, isClip(draft, fullest, feedIsShow) ? null : draft.media),
    durationSeconds: parseDuration(draft.duration),
  };
}
