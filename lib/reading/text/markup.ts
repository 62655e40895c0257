import type { Markup } from "../feeds/draft";
import { decodeEntities } from "../feeds/xml/tags";
import { readHtml } from "./html";
import { readMarkdown } from "./markdown";
import type { Passage } from "./passage";

/** A lone `<form>` or `<int:pk>` is more likely a mention than markup. */
const HTML_TAG =
  /<\/[a-z][\w:]{0,20}>|<(?:p|br|hr|li) ?\/?>|<(?:a|img|p|br|hr|h[1-6]|div|span|iframe|figure)\s+[\w-]+=|<!--/i;
const FENCE = /^```/m;
const ESCAPED_HTML = /^\s*&lt;(?:p|div|h[1-6]|img|figure)[\s&]/i;
const SHORTCODE = /\[(\/?)(caption|sourcecode)( \w{1,20}=[^[\]]{0,300})?\]/g;

/** WordPress's shortcodes, as elements. One with no settings may be an index: `labels[caption]`. */
function withoutShortcodes(html: string): string {
  return html.replace(SHORTCODE, (written, slash: string, name: string, settings?: string) =>
    slash || settings ? `<${slash}${name === "caption" ? "figure" : "pre"}>` : written,
  );
}

/** Reads a post's text as what it is, which is not always what its feed says. */
export function readMarkup({ format, source }: Markup): Passage {
  if (format === "text") return /^\s*<(?:p|div)[\s>]/.test(source) ? readHtml(source) : readMarkdown(source);
  // The only tags in Markdown may be those of a template that it quotes.
  const fence = format === "unknown" ? source.search(FENCE) : -1;
  if (HTML_TAG.test(fence === -1 ? source : source.slice(0, fence)))
    return readHtml(withoutShortcodes(source));
  const decoded = decodeEntities(source);
  return ESCAPED_HTML.test(source) && HTML_TAG.test(decoded) ? readHtml(decoded) : readMarkdown(decoded);
}
