import { fail, ok, type Result } from "@/lib/platform/result";
import { MAX_ENTITY_CHARS } from "@/lib/reading/limits";
import { scanTags, type Tag } from "./tags";

const PAGE_TAGS = new Set(["html", "head", "body"]);
const HTML_FRAGMENT = /^<(?:!doctype html|(?:meta|title|script|div|h1|p|br|center|a|link|style)[\s/>])/i;
const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%<>"']+)\s+(?:"([^"]*)"|'([^']*)')?/gi;
const ENTITY_REFERENCE = /&([^\s&;#<>]{1,100});/g;
const BUILT_IN_ENTITIES = new Set(["amp", "lt", "gt", "quot", "apos"]);

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The first tag with one of these names, unless it is only part of a web page. */
export function findRoot(text: string, names: string[]): Tag | null {
  let inPage = false;
  for (const tag of scanTags(text)) {
    if (PAGE_TAGS.has(tag.name)) inPage = true;
    if (tag.type === "close" || !names.includes(localName(tag.name))) continue;
    // A server's error page may precede a whole feed, which then runs to the end.
    return inPage &&
      !text
        .slice(-tag.name.length - 3)
        .toLowerCase()
        .includes(`</${tag.name}>`)
      ? null
      : tag;
  }
  return null;
}

export function isHtml(text: string): boolean {
  return HTML_FRAGMENT.test(text) || /<(?:html|!doctype html)[\s>]/i.test(text.slice(0, 4096));
}

/**
 * The document from its root on, with the plain abbreviations that its DOCTYPE declares written out.
 * Entities that name a file or one another are refused, and an external DTD is never read.
 */
export function fromRoot(text: string, root: Tag): Result<string, "unsafe"> {
  const entities = new Map<string, string>();
  for (const [, name = "", double, single] of text.slice(0, root.start).matchAll(ENTITY_DECLARATION)) {
    const value = double ?? single;
    if (value === undefined)
      return fail("unsafe", "The document declares an external entity, which is unsafe.");
    if (!BUILT_IN_ENTITIES.has(name)) entities.set(name, value);
  }
  const xml = text.slice(root.start);
  if (entities.size === 0) return ok(xml);

  const tooMuch = fail("unsafe", "The document uses nested or excessive entity expansion, which is unsafe.");
  for (const value of entities.values()) {
    for (const [, name = ""] of value.matchAll(ENTITY_REFERENCE)) if (entities.has(name)) return tooMuch;
  }
  let added = 0;
  for (const [, name = ""] of xml.matchAll(ENTITY_REFERENCE)) {
    added += entities.get(name)?.length ?? 0;
    if (added > MAX_ENTITY_CHARS) return tooMuch;
  }
  return ok(xml.replace(ENTITY_REFERENCE, (reference, name: string) => entities.get(name) ?? reference));
}
