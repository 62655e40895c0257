import { fail, ok, type Result } from "@/lib/platform/result";
import { asList, asNames, asObject, asText, parseJson, type JsonObject } from "../json";
import { MAX_ENTRIES, MAX_MARKUP_CHARS, START_CHARS, START_ENTRIES } from "../limits";
import { resolveLink } from "../links";
import { clip } from "../text/plain-text";
import type { DraftEntry, DraftFeed, Markup } from "./draft";
import { tooManyEntries } from "./refusals";

function markup(format: Markup["format"], value: unknown): Markup | undefined {
  const source = asText(value);
  return source ? { format, source: clip(source, MAX_MARKUP_CHARS) } : undefined;
}

function authorsOf({ authors, author }: JsonObject): string[] {
  const names = asNames(authors);
  return names.length > 0 ? names : asNames(author);
}

function draftEntry(item: JsonObject, base: string | null, feedAuthors: string[]): DraftEntry {
  const media = asList(item.attachments)
    .map(asObject)
    .find((attachment) => /^(?:audio|video)\//i.test(asText(attachment.mime_type) ?? ""));
  const mediaUrl = resolveLink(asText(media?.url), base);
  const authors = authorsOf(item);
  return {
    links: [
      resolveLink(asText(item.url), base),
      resolveLink(asText(item.id)),
      resolveLink(asText(item.external_url)),
    ],
    media: mediaUrl ? { url: mediaUrl, type: asText(media?.mime_type) ?? "" } : null,
    guid: asText(item.id),
    title: asText(item.title) ?? "",
    dates: [asText(item.date_published), asText(item.date_modified)],
    authors: authors.length > 0 ? authors : feedAuthors,
    tags: asNames(item.tags),
    summary: markup("unknown", item.summary),
    content: markup("html", item.content_html) ?? markup("text", item.content_text),
    duration: asText(media?.duration_in_seconds),
  };
}

/** Parses a JSON Feed, version 1 or 1.1, that was served from `url`. */
export function parseJsonFeed(text: string, url: string | null, startOnly?: boolean): Result<DraftFeed> {
  const json = parseJson(text);
  if (!json.ok) return json;
  const feed = asObject(json.value);
  const isFeed =
    asText(feed.version)?.includes("jsonfeed.org") || (Array.isArray(feed.items) && "title" in feed);
  if (!isFeed) return fail("not_a_feed", "The document is JSON, but not a JSON Feed.");
  const all = asList(feed.items);
  if (all.length > MAX_ENTRIES) return tooManyEntries();
  const share = Math.ceil((all.length * START_CHARS) / text.length);
  const items = startOnly ? all.slice(0, Math.min(share, START_ENTRIES)) : all;

  const site = resolveLink(asText(feed.home_page_url), url);
  const base = url ?? resolveLink(asText(feed.feed_url), site) ?? site;
  const authors = authorsOf(feed);
  return ok({
    title: asText(feed.title) ?? "",
    siteUrl: resolveLink(asText(feed.home_page_url), base),
    selfUrl: resolveLink(asText(feed.feed_url), base),
    olderUrl: resolveLink(asText(feed.next_url), base),
    newUrl: null,
    generator: null,
    ttlMinutes: null,
    entries: items.map((item) => draftEntry(asObject(item), base, authors)),
    isPartial: items.length < all.length || undefined,
  });
}
