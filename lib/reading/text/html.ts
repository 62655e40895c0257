import { Parser, type Handler } from "htmlparser2";
import { MAX_NESTING } from "../limits";
import { Anchors } from "./anchors";
import { addCode, type Block, type Passage } from "./passage";
import { cleanText } from "./plain-text";

type Attributes = Record<string, string | undefined>;
type Mode = "hidden" | "pre" | "code" | "link" | "permalink" | "heading" | "item" | "aside";

const names = (list: string): string[] => list.split(" ");
const MODES = new Map<string, Mode>([
  ...names(
    "script style noscript template svg nav iframe object video audio button select textarea title rt",
  ).map((name) => [name, "hidden"] as const),
  ...names("h1 h2 h3 h4 h5 h6 dt summary").map((name) => [name, "heading"] as const),
  ...names("figure figcaption caption th aside footer header").map((name) => [name, "aside"] as const),
  ...names("code tt kbd samp").map((name) => [name, "code"] as const),
  ["pre", "pre"],
  ["a", "link"],
  ["li", "item"],
  ["td", "aside"],
]);
const DEPTHS = new Map(names("h1 h2 h3 h4 h5 h6").map((name, at) => [name, at + 1]));
const BLOCKS = new Set(
  names(
    "p div section article main aside header footer blockquote ul ol li dl dt dd h1 h2 h3 h4 h5 h6 " +
      "table tr td th caption figure figcaption details summary hr pre center address form fieldset",
  ),
);

const anyClass = (list: string): RegExp => new RegExp(`(?:^|\\s)(?:${names(list).join("|")})(?:\\s|$)`, "i");
/** Line numbers, tables of contents, footnote marks and sharing widgets. */
const HIDDEN_CLASS = anyClass(
  "linenos? linenodiv gutter rouge-gutter line-number line-numbers-rows line_numbers lnt ln crayon-nums " +
    "toc table-of-contents markdown-toc toc-container ez-toc-container " +
    "footnote-ref(?:erence)? footnote-back(?:ref)? reversefootnote " +
    "sr-only screen-reader-text visually-hidden more-link read-more medium-feed-link " +
    "feedflare sharedaddy highlight__panel",
);
const PERMALINK_CLASS = anyClass(
  "headerlink header-anchor heading-anchor anchorjs-link hash-link zola-anchor",
);
const ASIDE_CLASS = anyClass(
  "admonition admonition-title caption wp-caption-text footnotes? alert contents docinfo",
);
/** Most of the tags in a post with code, and cheaper to drop than to parse. `ln` is a line number. */
export const HIGHLIGHTED_TOKEN = /<span class="(?!ln")[a-z][a-z\d]?">([^<]*)<\/span>/g;
const PERMALINK_SIGN = /^\s*(?:[#¶§]|🔗|↩\ufe0e?|permalink)\s*$/iu;
/** A block whose text is nearly all links is navigation rather than prose. */
const MOSTLY_LINKS = 0.85;

/** A CDN hides whatever looks like a mail address, `name@1.2` too, for a script to put back. */
const MASKED_ADDRESS =
  /<(a|span)\s[^<>]{0,300}?data-cfemail=["']?((?:[\da-f]{2})+)[^<>]{0,300}>[^<]*<\/\1>/gi;

function unmask(html: string): string {
  if (!html.includes("data-cfemail")) return html;
  return html.replace(MASKED_ADDRESS, (_tag, _name, hex: string) => {
    const [key = 0, ...bytes] = Buffer.from(hex, "hex");
    const text = Buffer.from(bytes.map((byte) => byte ^ key)).toString();
    return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  });
}

/** A closed tab or fold is one click away, so it counts as shown. */
export function isHidden(attributes: Attributes): boolean {
  if (attributes.hidden === undefined || attributes.hidden === "until-found") return false;
  const names = [attributes.role, attributes.class, attributes.id, ...Object.keys(attributes)].join(" ");
  return !/(?:^|[\s_-])tab(?:s|bed)?(?:$|[\s_-]|pane|item|content)|accordion|collaps/i.test(names);
}

/** Some highlighters leave it to a style sheet to start each line. */
function startsLineOfCode(name: string, attributes: Attributes): boolean {
  return (
    name === "code" ||
    /(?:^|[\s_-]|code)line\d*(?:\s|$)/i.test(attributes.class ?? "") ||
    /display: ?(?:block|flex)/.test(attributes.style ?? "") ||
    "data-line" in attributes
  );
}

function modeOf(name: string, attributes: Attributes): Mode | undefined {
  const labels =
    attributes.id && BLOCKS.has(name) && /^(?:toc|TableOfContents|markdown-toc)$/i.test(attributes.id);
  if (labels || isHidden(attributes)) return "hidden";
  if (attributes.class && HIDDEN_CLASS.test(attributes.class)) return "hidden";
  if (attributes.class && PERMALINK_CLASS.test(attributes.class)) return "permalink";
  return MODES.get(name) ?? (attributes.class && ASIDE_CLASS.test(attributes.class) ? "aside" : undefined);
}

/** Sorts HTML into prose, code and links as the parser goes, without building a tree. */
export class PassageReader implements Partial<Handler> {
  readonly passage: Passage = { blocks: [], code: [], links: [] };
  private readonly open: (Mode | undefined)[] = [];
  private readonly inside: Record<Mode, number> = {
    hidden: 0,
    pre: 0,
    code: 0,
    link: 0,
    permalink: 0,
    heading: 0,
    item: 0,
    aside: 0,
  };
  private prose = "";
  /** A sign beside the heading, or else the whole of it. */
  private permalink = "";
  private linkedChars = 0;
  /** In pieces, because looking at the end of a growing string copies it each time. */
  private code: string[] = [];
  private hasProse = false;
  private afterBreak = false;
  private readonly anchors = new Anchors();
  /** Of the heading whose text is being read, or 0. */
  private depth = 0;

  onopentag(name: string, attributes: Attributes): void {
    const mode = modeOf(name, attributes);
    if (name === "br") this.breakLine();
    else if (BLOCKS.has(name) || (this.inside.pre && startsLineOfCode(name, attributes))) this.endBlock();
    this.open.push(mode);
    if (mode) this.inside[mode]++;
    if (mode === "heading" && !this.inside.hidden) this.depth = DEPTHS.get(name) ?? 0;
    if (DEPTHS.has(name)) this.anchors.onHeading();
    this.anchors.onTag(name, attributes, this.depth > 0);
    if (mode === "link" && attributes.href && !this.inside.hidden) this.passage.links.push(attributes.href);
  }

  ontext(text: string): void {
    const { hidden, pre, code, link } = this.inside;
    if (hidden) return;
    if (this.inside.permalink) {
      if (this.inside.heading && !PERMALINK_SIGN.test(text)) this.permalink += text;
    } else if (pre || code) {
      this.code.push(text);
    } else if (!link || !PERMALINK_SIGN.test(text)) {
      this.prose += text;
      if (link) this.linkedChars += text.length;
      if (/\S/.test(text)) [this.hasProse, this.afterBreak] = [true, false];
    }
  }

  onclosetag(name: string): void {
    if (BLOCKS.has(name)) this.endBlock();
    const mode = this.open.pop();
    if (!mode) return;
    this.inside[mode]--;
    if (mode === "heading") this.depth = 0;
    if ((mode === "pre" || mode === "code") && !this.inside.pre && !this.inside.code) this.endCode(mode);
  }

  onend(): void {
    if (this.code.length > 0) addCode(this.passage, this.code.join(""));
    this.inside.hidden = this.inside.pre = this.inside.code = 0;
    this.endBlock();
  }

  private breakLine(): void {
    if (this.inside.hidden) return;
    if (this.inside.pre || this.inside.code) this.code.push("\n");
    else if (this.afterBreak) this.endBlock();
    else this.prose += " ";
    this.afterBreak = true;
  }

  private endCode(mode: "pre" | "code"): void {
    const code = this.code.join("");
    this.code = [];
    const trimmed = code.trim();
    if (!trimmed) return;
    // Prose that was wrapped may break inside inline code, but does not start its line with it.
    if (mode === "pre" || (trimmed.includes("\n") && !this.hasProse)) {
      this.endBlock();
      addCode(this.passage, code);
      // An id on a line of code leads to no heading.
      this.anchors.take();
    } else {
      this.prose += `${/^\s/.test(code) ? " " : ""}\`${trimmed}\`${/\s$/.test(code) ? " " : ""}`;
      [this.hasProse, this.afterBreak] = [true, false];
    }
  }

  private endBlock(): void {
    if (this.inside.hidden) return;
    if (this.inside.pre || this.inside.code) {
      // Some highlighters make each line a block.
      if (this.code.at(-1)?.endsWith("\n") === false) this.code.push("\n");
      return;
    }
    const text = (this.prose && cleanText(this.prose)) || (this.permalink && cleanText(this.permalink));
    if (text) this.addBlock(text);
    this.prose = this.permalink = "";
    this.hasProse = false;
    this.linkedChars = 0;
  }

  private addBlock(text: string): void {
    const [depth, anchor] = [this.depth, this.anchors.take()];
    this.passage.blocks.push({ role: this.roleOf(text), text, opens: depth ? { depth, anchor } : undefined });
    this.depth = 0;
  }

  private roleOf(text: string): Block["role"] {
    if (this.inside.heading) return "heading";
    if (this.inside.aside || this.linkedChars > text.length * MOSTLY_LINKS) return "aside";
    return this.inside.item ? "item" : "prose";
  }
}

/** Feeds HTML to a handler, and stops at absurd nesting, where the parser's time would grow quadratically. */
export function walkHtml(html: string, handler: Partial<Handler>): void {
  let depth = 0;
  let stopped = false;
  const parser = new Parser(
    {
      onopentag(name, attributes, isImplied) {
        handler.onopentag?.(name, attributes, isImplied);
        stopped ||= ++depth > MAX_NESTING * 2;
        if (stopped) parser.pause();
      },
      onclosetag(name, isImplied) {
        depth--;
        handler.onclosetag?.(name, isImplied);
      },
      ontext: (text) => handler.ontext?.(text),
    },
    { recognizeSelfClosing: true },
  );
  parser.end(unmask(html));
  handler.onend?.();
}

export function readHtml(html: string): Passage {
  const reader = new PassageReader();
  walkHtml(html.replace(HIGHLIGHTED_TOKEN, "$1"), reader);
  return reader.passage;
}
