import { isUtf8 } from "node:buffer";
import Parser from "rss-parser";
import { resolveLink } from "@/lib/reading/links";
import { htmlLine } from "@/lib/reading/text/lines";
import type { DraftEntry, DraftFeed, Markup } from "../draft";
import { FIELDS, type FieldName } from "./fields";
import type { RepairedFeed } from "./repair";

/** An element as rss-parser hands it over: its text alone, or its text and attributes. */
type ParsedElement = string | { _?: string; $?: Record<string, string> };
type Parsed = Partial<Record<`all:${FieldName}`, ParsedElement[]>>;
type Field = { text: string } & Partial<Record<string, string>>;

const MAX_TTL_MINUTES = 365 * 24 * 60;

// By default rss-parser keeps only the first of each element, and drops its attributes.
const everyField = FIELDS.map((name) => [name, `all:${name}`, { keepArray: true }]);
// Its types allow this form for items only, though it reads a feed's fields with the same code.
const options: object = { customFields: { feed: everyField, item: everyField } };

function fields(parent: Parsed, ...names: FieldName[]): Field[] {
  const found: Field[] = [];
  for (const name of names) {
    for (const element of parent[`all:${name}`] ?? []) {
      found.push(typeof element === "string" ? { text: element } : { text: element._ ?? "", ...element.$ });
    }
  }
  return found;
}

function texts(parent: Parsed, ...names: FieldName[]): string[] {
  return fields(parent, ...names)
    .map((field) => field.text)
    .filter(Boolean);
}

function rebase(parent: Parsed, base: string | null): string | null {
  return texts(parent, "xml:base").reduce((outer, inner) => resolveLink(inner, outer) ?? outer, base);
}

/** Links with this relation, pages before other types. A link that names none is the alternate. */
function links(parent: Parsed, relation: string, base: string | null): string[] {
  const related = fields(parent, "link", "atom:link").filter(
    ({ rel }) => (rel?.split("/").at(-1)?.toLowerCase() || "alternate") === relation,
  );
  const isOtherType = ({ type }: Field): number => Number(Boolean(type && !type.includes("html")));
  return related
    .sort((a, b) => isOtherType(a) - isOtherType(b))
    .flatMap(
      (link) => resolveLink(link.href ?? link.text, resolveLink(link["xml:base"], base) ?? base) ?? [],
    );
}

/** Atom 0.3 says when text is base64. In 1.0 it is so for any media type but text and XML. */
function decoded(written: string, { type = "", mode }: Field): string {
  const isBinaryType = type.includes("/") && !/^text\/|[/+]xml\b/i.test(type);
  if ((mode !== "base64" && !isBinaryType) || /[^A-Za-z\d+/=\s]/.test(written)) return written;
  const bytes = Buffer.from(written, "base64");
  // What is not text is a picture or the like.
  return mode === "base64" || (isUtf8(bytes) && !bytes.includes(0)) ? bytes.toString() : "";
}

function titleOf(parent: Parsed): string {
  const [rss] = texts(parent, "title");
  if (rss) return htmlLine(rss);
  const atom = fields(parent, "atom:title").find((title) => title.text);
  if (atom) {
    const text = decoded(atom.text, atom);
    return atom.type?.includes("html") || atom.mode === "escaped" ? htmlLine(text, true) : text;
  }
  return htmlLine(texts(parent, "dc:title", "itunes:title", "media:title")[0] ?? "");
}

function authorsOf(parent: Parsed): string[] {
  const sources: FieldName[] = ["dc:creator", "atom:author", "author", "dc:author", "itunes:author"];
  const names = sources.map((source) => texts(parent, source)).find((found) => found.length > 0) ?? [];
  return names.map((name) => htmlLine(name));
}

function markupOf(
  item: Parsed,
  names: FieldName[],
  bodies: string[],
  base: string | null,
): Markup | undefined {
  for (const field of fields(item, ...names)) {
    const { text, type = "", "xml:base": ownBase } = field;
    const source = decoded(bodies[Number(text)] ?? "", field);
    if (!source.trim()) continue;
    const format = type.includes("html")
      ? "html"
      : /^(?:text|plain|text\/plain)$/.test(type)
        ? "text"
        : "unknown";
    return { format, source, base: resolveLink(ownBase, base) };
  }
  return undefined;
}

function textOf(
  item: Parsed,
  bodies: string[],
  base: string | null,
): Pick<DraftEntry, "summary" | "content"> {
  const find = (...names: FieldName[]): Markup | undefined => markupOf(item, names, bodies, base);
  const description = find("description", "atom:summary", "dc:description");
  const blurb = find("itunes:summary", "media:description", "itunes:subtitle");
  const content = find("content:encoded", "atom:content", "xhtml:body");
  // A podcast's description is often its show notes, which are lists of links.
  const isShowNotes = find("itunes:summary") && description?.source.includes("<li");
  return isShowNotes
    ? { summary: blurb, content: content ?? description }
    : { summary: description ?? blurb, content };
}

function mediaOf(item: Parsed, base: string | null): DraftEntry["media"] {
  const attached = fields(item, "atom:link").filter((link) => link.rel === "enclosure");
  for (const { url, href, type } of [...fields(item, "enclosure"), ...attached]) {
    const address = resolveLink(url ?? href, base);
    if (!address) continue;
    const guessed = /\.(?:mp3|m4a|ogg|opus)(?:\?|$)/i.test(address) ? "audio/" : "";
    if (/^(?:audio|video)\//i.test(type || guessed)) return { url: address, type: type || guessed };
  }
  return null;
}

function draftEntry(
  item: Parsed,
  bodies: string[],
  feedBase: string | null,
  feedAuthors: string[],
): DraftEntry {
  const base = rebase(item, feedBase);
  const ids = fields(item, "guid", "atom:id", "rdf:about").filter((id) => id.text);
  const permalinks = ids
    .filter((id) => id.ispermalink?.toLowerCase() !== "false")
    .map(({ text }) => resolveLink(text, text.startsWith("/") ? base : null));
  const authors = authorsOf(item);
  return {
    links: [
      resolveLink(texts(item, "feedburner:origlink")[0]),
      ...links(item, "alternate", base),
      ...permalinks,
    ],
    media: mediaOf(item, base),
    guid: ids[0]?.text,
    title: titleOf(item),
    dates: [
      ...texts(item, "pubdate", "atom:published", "atom:issued", "dc:issued", "dc:date"),
      ...texts(item, "atom:created", "dc:created", "atom:updated", "atom:modified", "dc:modified"),
    ],
    authors: authors.length > 0 ? authors : feedAuthors,
    tags: fields(item, "category", "atom:category", "dc:subject").map((tag) =>
      htmlLine(tag.term || tag.text || tag.label || ""),
    ),
    ...textOf(item, bodies, base),
    duration: texts(item, "itunes:duration")[0] ?? fields(item, "media:content")[0]?.duration,
  };
}

/** Parses a repaired feed that was served from `url`. */
export async function parseXmlFeed(
  { documents, bodies, isPartial }: RepairedFeed,
  url: string | null,
): Promise<DraftFeed> {
  const parse = (xml: string) => new Parser<Parsed, Parsed>(options).parseString(xml);
  const feed = await parse(documents.next().value ?? "");
  const [site = null] = links(feed, "alternate", null);
  const base = rebase(feed, url ?? links(feed, "self", site)[0] ?? site);
  const ttl = Math.round(Number(texts(feed, "ttl")[0]));
  const authors = authorsOf(feed);
  const draft = (item: Parsed): DraftEntry => draftEntry(item, bodies, base, authors);
  const entries = feed.items.map(draft);
  for (const xml of documents) entries.push(...(await parse(xml)).items.map(draft));
  return {
    title: titleOf(feed),
    siteUrl: links(feed, "alternate", base)[0] ?? null,
    selfUrl: links(feed, "self", base)[0] ?? null,
    olderUrl: links(feed, "next", base)[0] ?? links(feed, "prev-archive", base)[0] ?? null,
    newUrl: resolveLink(texts(feed, "itunes:new-feed-url")[0]),
    generator: texts(feed, "generator", "atom:generator")[0] ?? null,
    ttlMinutes: ttl > 0 ? Math.min(ttl, MAX_TTL_MINUTES) : null,
    entries,
    isPartial,
  };
}
