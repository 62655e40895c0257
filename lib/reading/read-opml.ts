import { escapeUTF8 } from "entities";
import { fail, ok, type Result } from "@/lib/platform/result";
import { addressKey, parseTypedAddress } from "./addresses";
import { decode, decodeDocument } from "./decode";
import { cutOff, tooDeep, tooManyEntries } from "./feeds/refusals";
import { findRoot, fromRoot, isHtml, localName } from "./feeds/xml/document";
import { readAttributes, scanTags } from "./feeds/xml/tags";
import { MAX_ENTRIES, MAX_NESTING, MAX_TITLE_CHARS } from "./limits";
import { resolveLink } from "./links";
import { htmlLine } from "./text/lines";
import { shortLine } from "./text/plain-text";
import type { Download } from "./types";

interface ListedFeed {
  url: string;
  title: string;
  siteUrl: string | null;
}

interface FeedList {
  feeds: ListedFeed[];
  /** Why each unusable outline was left out. */
  skipped: string[];
}

type Outline = Map<string, string>;

const SNIFFED_BYTES = 64 * 1024;
/** No tag but OPML's own matters here, so any other can be escaped, in case it is inside an attribute. */
const HTML_TAG =
  /<\/?(?!outline|opml)[a-z][a-z\d]{0,20}(?:\s+[\w:-]+(?:=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+))?){0,20}\s*\/?>/gi;

export function looksLikeOpml(download: Download): boolean {
  const head = decode({ ...download, bytes: download.bytes.subarray(0, SNIFFED_BYTES) });
  // A feed may well mention OPML, so whichever root comes first decides.
  return localName(findRoot(head, ["opml", "rss", "feed", "rdf"])?.name ?? "") === "opml";
}

function readOutlines(xml: string): Result<Outline[]> {
  const outlines: Outline[] = [];
  let depth = 0;
  for (const tag of scanTags(xml.replace(HTML_TAG, escapeUTF8))) {
    const name = localName(tag.name);
    if (name === "opml" && tag.type !== "open") return ok(outlines);
    if (name !== "outline") continue;
    if (tag.type === "close") {
      depth = Math.max(depth - 1, 0);
      continue;
    }
    const outline = readAttributes(tag);
    if (outlines.push(outline) > MAX_ENTRIES) return tooManyEntries();
    // Only folders count, as a feed's outline is often left unclosed.
    if (tag.type === "open" && !outline.has("xmlurl") && ++depth > MAX_NESTING) return tooDeep();
  }
  return cutOff();
}

function titleOf(outline: Outline): string | null {
  const written = outline.get("title")?.trim() || outline.get("text") || "";
  return shortLine(htmlLine(written), MAX_TITLE_CHARS);
}

function listedFeed(outline: Outline, base: string | undefined): Result<ListedFeed> {
  const written = (outline.get("xmlurl") || outline.get("url") || "").trim();
  if (!written) return fail("invalid", "It has no feed address.");
  const url = parseTypedAddress((/^[./]/.test(written) && resolveLink(written, base)) || written);
  if (!url.ok) return url;
  const title = titleOf(outline) ?? new URL(url.value).hostname;
  return ok({ url: url.value, title, siteUrl: resolveLink(outline.get("htmlurl")) });
}

function isSubscription(outline: Outline): boolean {
  return (
    Boolean(outline.get("xmlurl") || outline.get("htmlurl")) ||
    /^(?:rss|atom)$/i.test(outline.get("type") ?? "")
  );
}

/** The feeds of an OPML subscription list, each once, whatever folders they are in. */
export function readOpml(download: Download): Result<FeedList> {
  const text = decodeDocument(download);
  if (!text.ok) return text;
  const root = findRoot(text.value, ["opml"]);
  if (!root && isHtml(text.value)) return fail("html", "This is an HTML page, not an OPML list.");
  if (!root) return fail("not_opml", "This is not an OPML list.");
  const xml = fromRoot(text.value, root);
  const outlines = xml.ok ? readOutlines(xml.value) : xml;
  if (!outlines.ok) return outlines;

  const feeds = new Map<string, ListedFeed>();
  const skipped: string[] = [];
  for (const outline of outlines.value.filter(isSubscription)) {
    const feed = listedFeed(outline, download.url);
    if (!feed.ok) skipped.push(`${titleOf(outline) ?? "An untitled outline"}: ${feed.message}`);
    else if (!feeds.has(addressKey(feed.value.url))) feeds.set(addressKey(feed.value.url), feed.value);
  }
  return ok({ feeds: [...feeds.values()], skipped });
}
