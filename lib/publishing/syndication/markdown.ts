import type { Nodes, Parents } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { toMarkdown } from "mdast-util-to-markdown";
import { isNestedTooDeeply } from "@/lib/platform/markdown-limits";
import { siteLink } from "@/lib/platform/settings";

/** Others' words stay words, in a ticket, a newsletter and a terminal. */
export function plain(text: string): string {
  return text.replace(/[\s\p{C}]+/gu, " ").replace(/[\\`*[\]<>|&~@]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

export function link(text: string, url: string): string {
  const escaped = url.replace(
    /[()\s<>\\]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return `[${plain(text)}](${escaped})`;
}

/**
 * A reviewer's Markdown, to stand within another document. As on the site, HTML stays text, no image is loaded,
 * and only web links are kept.
 */
export function safeMarkdown(text: string): string {
  if (isNestedTooDeeply(text)) return plain(text);
  const tree = fromMarkdown(text, { extensions: [{ disable: { null: ["htmlFlow", "htmlText"] } }] });
  const addresses = new Map(
    descendantsOf(tree).flatMap((node) => (node.type === "definition" ? [[node.identifier, node.url]] : [])),
  );
  const tamed = (node: Nodes): Nodes[] => {
    if (node.type === "definition" || node.type === "image" || node.type === "imageReference") return [];
    if (!("children" in node)) return [node];
    const children = node.children.flatMap(tamed);
    const withChildren = (parent: object): Parents => ({ ...parent, children }) as Parents;
    if (node.type === "heading") return [withChildren({ type: "paragraph" })];
    if (node.type !== "link" && node.type !== "linkReference") return [withChildren(node)];
    const url = webAddress(node.type === "link" ? node.url : (addresses.get(node.identifier) ?? ""));
    return url ? [withChildren({ type: "link", url })] : children;
  };
  return tamed(tree)
    .map((root) => toMarkdown(root, { bullet: "-", resourceLink: true }))
    .join("")
    .trimEnd();
}

function descendantsOf(node: Nodes): Nodes[] {
  return "children" in node ? node.children.flatMap((child) => [child, ...descendantsOf(child)]) : [];
}

function webAddress(url: string): string | undefined {
  if (/^https?:\/\//i.test(url)) return url;
  return /^\/(?![/\\])/.test(url) ? siteLink(url) : undefined;
}
