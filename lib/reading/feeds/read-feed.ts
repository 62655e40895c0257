import { fail, ok, type Result } from "@/lib/platform/result";
import { addressKey } from "../addresses";
import { decodeDocument } from "../decode";
import { MAX_TITLE_CHARS } from "../limits";
import { resolveLink } from "../links";
import { shortLine } from "../text/plain-text";
import type { Download, Entry, Feed } from "../types";
import type { DraftEntry, DraftFeed } from "./draft";
import { finishEntry } from "./entry";
import { parseJsonFeed } from "./json-feed";
import { whyNotAPost } from "./not-a-post";
import { withRealLinks } from "./placeholders";
import { cutOff, notAFeed } from "./refusals";
import { findRoot, isHtml } from "./xml/document";
import { parseXmlFeed } from "./xml/parse";
import { repairFeed } from "./xml/repair";

const JSON_FEED_START = /\{\s*"version"\s*:\s*"https?:\\?\/\\?\/jsonfeed\.org/;
/** A declaration, and at most the start of a tag after it. */
const ONLY_A_PROLOG = /^<\?xml[^<>]*(?:>\s*(?:<[^<>]*)?)?$|^<(?:rss|feed|rdf:RDF)[^<>]*$/i;

async function parse(text: string, url: string | null, startOnly?: boolean): Promise<Result<DraftFeed>> {
  if (/^(?:\{|\[\s*[[{"\]])/.test(text)) return parseJsonFeed(text, url, startOnly);
  const root = findRoot(text, ["rss", "feed", "rdf"]);
  if (root) {
    const repaired = repairFeed(text, root, startOnly);
    return repaired.ok ? ok(await parseXmlFeed(repaired.value, url)) : repaired;
  }
  // A server's warnings may come before JSON as they do before XML.
  const jsonStart = /<\/(?:html|body)>/i.test(text) ? -1 : text.search(JSON_FEED_START);
  if (jsonStart !== -1) return parseJsonFeed(text.slice(jsonStart), url, startOnly);
  if (isHtml(text)) return fail("html", "This is an HTML page, not a feed.");
  if (ONLY_A_PROLOG.test(text)) return cutOff();
  return notAFeed();
}

/**
 * The keys of pages that different posts all link to, such as a podcast's own or a list of posts.
 * Their entries are told apart by a permalink or a recording, where they have one.
 */
function sharedPages({ entries, siteUrl }: DraftFeed): Set<string> {
  const pages = new Set(siteUrl ? [addressKey(siteUrl)] : []);
  const linking = new Map<string, DraftEntry>();
  const lastResort = ({ links, media }: DraftEntry): unknown => media?.url ?? links.findLast(Boolean);
  for (const entry of entries) {
    const link = entry.links.find(Boolean);
    if (!link) continue;
    const key = addressKey(link);
    const other = linking.get(key) ?? entry;
    if (lastResort(other) !== lastResort(entry) && other.title !== entry.title) pages.add(key);
    linking.set(key, entry);
  }
  return pages;
}

/** The entry's own address, or the page it shares with others if it has none. */
function identify(
  { links, media }: DraftEntry,
  shared: Set<string>,
): { url: string; key: string } | undefined {
  let fallback;
  for (const url of [...links, media?.url]) {
    if (!url) continue;
    const key = addressKey(url);
    if (!shared.has(key)) return { url, key };
    fallback ??= { url, key };
  }
  return fallback;
}

function finishFeed(draft: DraftFeed, url: string | null): Feed {
  const shared = sharedPages(draft);
  const isShow = draft.entries.filter(({ media }) => media).length * 2 >= draft.entries.length;
  const entries = new Map<string, Entry>();
  const notPosts: string[] = [];
  const skipped: string[] = [];
  for (const [index, entry] of draft.entries.entries()) {
    const skip = (why: string): number =>
      skipped.push(`Entry ${index + 1} (${shortLine(entry.title, 80) ?? "untitled"}) ${why}.`);
    const address = identify(entry, shared);
    if (!address || entries.has(address.key)) {
      skip(address ? "repeats an earlier entry's link" : "has no usable http or https link");
      continue;
    }
    const finished = finishEntry(entry, address.url, isShow);
    const objection = whyNotAPost(entry, finished);
    if (objection) {
      skip(objection);
      notPosts.push(address.url);
    } else entries.set(address.key, finished);
  }
  const home = draft.siteUrl ?? draft.selfUrl ?? url;
  return {
    ...draft,
    title: shortLine(draft.title, MAX_TITLE_CHARS) ?? (home ? new URL(home).hostname : "Untitled feed"),
    generator: shortLine(draft.generator, MAX_TITLE_CHARS),
    entries: [...entries.values()],
    notPosts,
    skipped,
  };
}

export interface FeedOptions {
  /** Reads only the first entries, which takes a moment however large the feed is. */
  startOnly?: boolean;
}

/**
 * Reads RSS, Atom or JSON Feed, whatever the content type says.
 * Fails with "empty", "html", "truncated", "too_large", "unsafe" or "not_a_feed".
 */
export async function readFeed(download: Download, { startOnly }: FeedOptions = {}): Promise<Result<Feed>> {
  const text = decodeDocument(download);
  if (!text.ok) return text;
  const url = resolveLink(download.url);
  const draft = await parse(text.value, url, startOnly);
  return draft.ok ? ok(finishFeed(withRealLinks(draft.value, url), url)) : draft;
}
