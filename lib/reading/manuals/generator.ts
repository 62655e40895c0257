import { resolveLink } from "../links";
import { metaOf } from "../pages/head";
import type { ParsedPage } from "./read-page";

/** Where Sphinx, and the themes of MkDocs, keep their scripts and styles. */
const ASSETS =
  /(?<=^|\/)(?:_static\/|assets\/(?:stylesheets\/main|javascripts\/bundle)\b|search\/main\.js|css\/theme_extra\.css)/;

/** The folder that a page's manual was built into, as its links to scripts and styles show. */
export function rootOf({ tree, head, url }: ParsedPage): string | null {
  for (const { name, attributes } of tree.elements) {
    const link = (name === "script" && attributes.src) || (name === "link" && attributes.href) || "";
    const at = link.search(ASSETS);
    const root = at >= 0 && resolveLink(link.slice(0, at) || ".", head.base);
    // Read the Docs adds scripts of its own, from "/_/static/" and other hosts.
    if (root && url.startsWith(root)) return root;
  }
  return null;
}

export function isGenerated(page: ParsedPage): boolean {
  return (
    /sphinx|docutils|mkdocs|zensical/i.test(metaOf(page.head, "generator") ?? "") || rootOf(page) !== null
  );
}
