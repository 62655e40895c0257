import { atVersion } from "@/lib/analysis/django-docs";

const OWN_ADDRESS = /^(\/(?![/\\])[^?#]*)(?:\?([^#]*))?(#.*)?$/;
/** Feeds and other files, and the pages on which nobody is a reader. */
const NOT_FOR_READING = /\.[a-z]+$|^\/(api|admin|review|account)(\/|$)/;

/**
 * A link for a reader on this version of Django. Cairn's own pages get it as `using`, unless the link
 * says otherwise, and Django's documentation opens at it.
 */
export function withVersion(href: string, version: string, arrivedIn?: string): string {
  const [, path, query, fragment = ""] = OWN_ADDRESS.exec(href) ?? [];
  if (!path) return atVersion(href, version, arrivedIn);
  if (NOT_FOR_READING.test(path) || new URLSearchParams(query).has("using")) return href;
  return `${path}?${query ? `${query}&` : ""}using=${version}${fragment}`;
}
