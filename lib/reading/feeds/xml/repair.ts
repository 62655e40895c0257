import { escapeUTF8 } from "entities";
import { batches } from "@/lib/platform/batches";
import { ok, type Result } from "@/lib/platform/result";
import { MAX_ADDRESS_CHARS, MAX_MARKUP_CHARS } from "@/lib/reading/limits";
import { cleanText, clip } from "@/lib/reading/text/plain-text";
import { notAFeed } from "../refusals";
import { fromRoot, localName } from "./document";
import { BODY_FIELDS, FIELDS, namesUnder, type NameOf } from "./fields";
import { decodeEntities, readAttributes, readContent, type Tag } from "./tags";
import { buildTree, NO_CHILDREN, type Element } from "./tree";

export interface RepairedFeed {
  isPartial?: boolean;
  /**
   * Well-formed RSS 2.0, in which Atom's elements appear as `atom:` extensions. The first document has the
   * feed's own fields. Entries come a few to a document, since rss-parser's tree is many times their size.
   */
  documents: Generator<string, void>;
  /**
   * The posts' text, which the documents refer to by index. It is nearly all of a feed's bytes, and
   * rss-parser would take quadratic time to make snippets of it that nobody reads.
   */
  bodies: string[];
}

interface Context {
  source: string;
  nameOf: NameOf;
  bodies: string[];
}

const KNOWN = new Set<string>(FIELDS);
const BODIES = new Set<string>(BODY_FIELDS);
const KEPT_ATTRIBUTES = [
  "href",
  "rel",
  "type",
  "mode",
  "url",
  "term",
  "label",
  "ispermalink",
  "duration",
  "xml:base",
];
/** Enough to tell that an address is over its limit. */
const MAX_VALUE_CHARS = MAX_ADDRESS_CHARS + 2;
const MAX_REPEATS = 50;
const ENTRIES_PER_DOCUMENT = 200;

function escape(text: string): string {
  return escapeUTF8(clip(cleanText(text), MAX_VALUE_CHARS));
}

/** An RSS item may hold Atom's elements without their prefix, and the other way round. */
function fieldName(element: Element, { nameOf }: Context): string | undefined {
  const name = nameOf(element);
  if (KNOWN.has(name)) return name;
  const borrowed = name.startsWith("atom:") ? localName(name) : `atom:${name}`;
  return KNOWN.has(borrowed) ? borrowed : undefined;
}

/** `limit` is where the next field starts, and so where an unclosed element must end. */
function rawContent({ contentStart, contentEnd }: Element, limit: number, source: string): string {
  if (contentEnd !== null) return source.slice(contentStart, contentEnd);
  const content = source.slice(contentStart, limit).trimEnd();
  const misspeltEnd = content.search(/<\/[\w:.-]+>/);
  return misspeltEnd === -1 || content.includes("<![CDATA[") ? content : content.slice(0, misspeltEnd);
}

function writeField(name: string, element: Element, limit: number, context: Context): string {
  const attributes = readAttributes(element);
  const person =
    name.endsWith("author") && element.children.find((child) => localName(child.name) === "name");
  const raw = rawContent(person || element, element.contentEnd ?? limit, context.source);
  const isBody = BODIES.has(name);
  // Tags that were not escaped are already HTML, and so are the entities between them.
  const isInline = element.children.length > 0 && (isBody || attributes.get("type") === "xhtml");
  const text = readContent(raw, isInline && !/^\s*&lt;/.test(raw) ? (html) => html : decodeEntities);
  if (isInline) attributes.set("type", "xhtml");
  if (name === "atom:author" && !person && element.children.length > 0) return "";

  const written = KEPT_ATTRIBUTES.filter((key) => attributes.has(key))
    .map((key) => ` ${key}="${escape(attributes.get(key) ?? "")}"`)
    .join("");
  const content = isBody ? context.bodies.push(clip(text, MAX_MARKUP_CHARS)) - 1 : escape(text);
  return `<${name}${written}>${content}</${name}>`;
}

/** YouTube wraps its fields in a group, and an aggregator may name a post's author in its source. */
function fieldElements({ children }: Element, { nameOf }: Context): Element[] {
  const isAuthor = (element: Element): boolean => nameOf(element) === "atom:author";
  const hasAuthor = children.some(isAuthor);
  return children.flatMap((child) => {
    const name = nameOf(child);
    if (name === "atom:source" && !hasAuthor) return child.children.filter(isAuthor);
    return name === "media:group" ? child.children : child;
  });
}

function writeFields(parent: Element, context: Context): string {
  const fields = fieldElements(parent, context)
    .map((element) => ({ element, name: fieldName(element, context) }))
    .filter(({ element, name }) => name !== undefined || element.isEntry);
  const written: string[] = [];
  const repeats = new Map<string, number>();
  for (const [index, { element, name }] of fields.entries()) {
    if (!name) continue;
    const count = (repeats.get(name) ?? 0) + 1;
    repeats.set(name, count);
    const limit = fields[index + 1]?.element.start ?? parent.contentEnd ?? 0;
    if (count <= MAX_REPEATS) written.push(writeField(name, element, limit, context));
  }
  const attributes = readAttributes(parent);
  const own = ["xml:base", "rdf:about"]
    .filter((key) => attributes.has(key))
    .map((key) => `<${key}>${escape(attributes.get(key) ?? "")}</${key}>`);
  return [...own, ...written].join("");
}

function entriesUnder(element: Element): Element[] {
  return element.isEntry ? [element] : element.children.flatMap(entriesUnder);
}

/** Rewrites any RSS or Atom document, however flawed, as one that rss-parser reads without loss. */
export function repairFeed(text: string, rootTag: Tag, startOnly?: boolean): Result<RepairedFeed> {
  const source = fromRoot(text, rootTag);
  if (!source.ok) return source;
  const nameOf = namesUnder(rootTag);
  const entryName = localName(rootTag.name) === "feed" ? "atom:entry" : "item";
  const tree = buildTree(source.value, (name) => nameOf({ name, attributes: "" }) === entryName, startOnly);
  if (!tree.ok) return tree;

  const root = tree.value;
  const context: Context = { source: source.value, nameOf, bodies: [] };
  const channel = root.children.find((child) => localName(child.name) === "channel");
  if (!channel && localName(root.name) === "rdf") return notAFeed();
  const header = writeFields(root, context) + (channel ? writeFields(channel, context) : "");
  return ok({
    documents: documentsOf(header, entriesUnder(root), context),
    bodies: context.bodies,
    isPartial: root.isPartial,
  });
}

function* documentsOf(header: string, entries: Element[], context: Context): Generator<string, void> {
  const [first = [], ...rest] = batches(entries, ENTRIES_PER_DOCUMENT);
  for (const batch of [first, ...rest]) {
    // An item or a channel needs a child, or rss-parser takes it for a string.
    const items = batch.map((entry) => `<item>${writeFields(entry, context) || "<title/>"}</item>`);
    // The tree shrinks as the entries grow, so that the two are never both whole.
    for (const entry of batch) entry.children = NO_CHILDREN;
    yield `<rss version="2.0"><channel>${(batch === first && header) || "<title/>"}${items.join("")}</channel></rss>`;
  }
}
