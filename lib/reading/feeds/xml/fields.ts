import { localName } from "./document";
import { readAttributes, type Tag } from "./tags";

/** The elements that hold a post's text. */
export const BODY_FIELDS = [
  "description",
  "content:encoded",
  "xhtml:body",
  "atom:summary",
  "atom:content",
  "dc:description",
  "itunes:summary",
  "itunes:subtitle",
  "media:description",
] as const;

/** Every element that is read, by its usual name. */
// prettier-ignore
export const FIELDS = [
  ...BODY_FIELDS,
  "title", "link", "guid", "pubdate", "author", "category", "enclosure", "generator", "ttl",
  "atom:title", "atom:link", "atom:id", "atom:author", "atom:category", "atom:generator",
  "atom:published", "atom:issued", "atom:created", "atom:updated", "atom:modified",
  "dc:title", "dc:creator", "dc:author", "dc:subject", "dc:date", "dc:issued", "dc:created", "dc:modified",
  "itunes:title", "itunes:author", "itunes:duration", "itunes:new-feed-url",
  "media:title", "media:content", "feedburner:origlink",
  // Attributes of the feed or entry itself, which rss-parser would drop.
  "xml:base", "rdf:about",
] as const;

export type FieldName = (typeof FIELDS)[number];

/** The usual prefix for each namespace, matched loosely because feeds misspell them. */
const NAMESPACES: [RegExp, string][] = [
  [/w3\.org\/2005\/atom|purl\.org\/atom/i, "atom:"],
  [/purl\.org\/dc\//i, "dc:"],
  [/modules\/content/i, "content:"],
  [/itunes\.com\/dtds/i, "itunes:"],
  [/yahoo\.com\/mrss/i, "media:"],
  [/w3\.org\/1999\/xhtml/i, "xhtml:"],
  [/feedburner/i, "feedburner:"],
  [/purl\.org\/rss\/1\.0\/?$|userland\.com\/rss|netscape\.com\/rdf/i, ""],
];

export type NameOf = (element: Pick<Tag, "name" | "attributes">) => string;

function usualPrefix(namespace: string | undefined): string | undefined {
  return namespace ? NAMESPACES.find(([pattern]) => pattern.test(namespace))?.[1] : undefined;
}

/** Gives the elements under `root` their usual names, whatever prefixes this document chose. */
export function namesUnder(root: Tag): NameOf {
  const rootPrefix = root.name.slice(0, root.name.indexOf(":") + 1);
  const prefixes = new Map([["dcterms:", "dc:"]]);
  for (const [attribute, value] of readAttributes(root)) {
    const usual = attribute.startsWith("xmlns:") ? usualPrefix(value) : undefined;
    if (usual !== undefined) prefixes.set(`${localName(attribute)}:`, usual);
  }
  if (localName(root.name) === "feed") prefixes.set("", "atom:").set(rootPrefix, "atom:");
  if (localName(root.name) === "rss") prefixes.set(rootPrefix, "");

  return (element) => {
    const local = localName(element.name);
    const prefix = element.name.slice(0, -local.length);
    const own = element.attributes.includes("xmlns")
      ? usualPrefix(readAttributes(element).get(prefix ? `xmlns:${prefix.slice(0, -1)}` : "xmlns"))
      : undefined;
    return (own ?? prefixes.get(prefix) ?? prefix) + local;
  };
}
