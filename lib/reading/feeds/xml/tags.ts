import { decodeHTMLStrict } from "entities";

export interface Tag {
  /** In lower case, with its prefix. */
  name: string;
  type: "open" | "close" | "empty";
  /** As written; see `readAttributes`. */
  attributes: string;
  start: number;
  end: number;
}

const CDATA_START = "<![CDATA[";
const CDATA_END = "]]>";
const WELL_FORMED_REST = /(?:\s+[^\s<>="']+\s*=\s*(?:"[^"]*"|'[^']*')){0,50}\s*\/?>/y;
const SLOPPY_REST = /[^<>]*>/y;
const ATTRIBUTE = /(?<!\S)([^\s<>="']+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;

/** `indexOf` for positions that only grow, so that a missing terminator is looked for once. */
function finder(text: string, needle: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(needle, from);
    if (found === -1) found = Infinity;
    return found;
  };
}

function endOfMatch(pattern: RegExp, text: string, at: number): number | null {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : null;
}

/** The tags of a document, well-formed or not, leaving out those in comments and CDATA sections. */
export function* scanTags(xml: string): Generator<Tag> {
  const markup = /<(?:!\[CDATA\[|!--|(\/?)([A-Za-z_][\w:.-]{0,99})(?=[\s/>]))/g;
  const nextCommentEnd = finder(xml, "-->");
  const nextCdataStart = finder(xml, CDATA_START);
  const nextCdataEnd = finder(xml, CDATA_END);
  let lastOpened = "";

  function afterCdata(from: number): number {
    const [end, nextStart] = [nextCdataEnd(from), nextCdataStart(from)];
    if (end < nextStart) return end;
    // The section may lack its end, and must not swallow the entries up to the next one's.
    const elementEnd = xml.slice(from, nextStart).indexOf(`</${lastOpened}>`);
    if (elementEnd !== -1) return from + elementEnd;
    return end === Infinity ? from : end;
  }

  for (let match = markup.exec(xml); match; match = markup.exec(xml)) {
    const [opening, slash, name] = match;
    const at = markup.lastIndex;
    if (!name) {
      const resume = opening === CDATA_START ? afterCdata(at) : nextCommentEnd(at);
      if (resume !== Infinity) markup.lastIndex = resume;
      continue;
    }
    const end = endOfMatch(WELL_FORMED_REST, xml, at) ?? endOfMatch(SLOPPY_REST, xml, at);
    if (end === null) continue;
    markup.lastIndex = end;
    const type = slash ? "close" : xml[end - 2] === "/" ? "empty" : "open";
    if (type === "open") lastOpened = name;
    const attributes = xml.slice(at, end - (type === "empty" ? 2 : 1));
    yield { name: name.toLowerCase(), type, attributes, start: match.index, end };
  }
}

/** Decodes XML's and HTML's entities, and leaves a bare ampersand (as in `?a=1&copy=2`) alone. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  // Escaped HTML is mostly these three, which are cheaper to replace directly.
  return decodeHTMLStrict(text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"'));
}

/** Attribute values by lower-case name. */
export function readAttributes({ attributes }: Pick<Tag, "attributes">): Map<string, string> {
  const values = new Map<string, string>();
  if (!attributes) return values;
  for (const [, name = "", double, single, bare] of attributes.matchAll(ATTRIBUTE)) {
    values.set(name.toLowerCase(), decodeEntities(double ?? single ?? bare ?? ""));
  }
  return values;
}

/** An element's content with its CDATA sections unwrapped and its comments gone; `read` gets the rest. */
export function readContent(content: string, read: (text: string) => string): string {
  const section = /<!\[CDATA\[|<!--/g;
  let result = "";
  let at = 0;
  for (let match = section.exec(content); match; match = section.exec(content)) {
    const isCdata = match[0] === CDATA_START;
    const found = content.indexOf(isCdata ? CDATA_END : "-->", section.lastIndex);
    if (found === -1 && !isCdata) break;
    const end = found === -1 ? content.length : found;
    result += read(content.slice(at, match.index)) + (isCdata ? content.slice(section.lastIndex, end) : "");
    at = section.lastIndex = end + CDATA_END.length;
  }
  return result + read(content.slice(at));
}
