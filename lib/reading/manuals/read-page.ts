import { decode } from "../decode";
import { MAX_TITLE_CHARS } from "../limits";
import { readHead, type Head } from "../pages/head";
import { TITLE_SEPARATOR } from "../pages/title";
import { parseTree, textOf, type Element, type Tree } from "../pages/tree";
import { codeOf, textOf as textOfSections } from "../sections";
import { PassageReader } from "../text/html";
import { toBody } from "../text/passage";
import { cleanText, shortLine } from "../text/plain-text";
import type { Download, Section } from "../types";
import { anchorOf, depthOf, findContent, isChrome } from "./content";
import { isLeftOutHeading, isListOfVersions } from "./left-out";
import { nameInHeading, nameOfCheck, nameOfObject } from "./names";
import type { DraftPage, ManualPage } from "./types";

export interface ParsedPage {
  url: string;
  tree: Tree;
  head: Head;
}

export function parsePage(download: Download & { url: string }): ParsedPage {
  const tree = parseTree(decode(download));
  return { url: download.url, tree, head: readHead(tree, download.url) };
}

/** Null for a page with no text of its own, such as a table of contents, and for a package's changelog. */
export function readManualPage(
  { tree, head }: ParsedPage,
  path: string,
  isDjango: boolean,
): DraftPage | null {
  const splitter = new Splitter(tree, isDjango);
  for (const element of findContent(tree))
    splitter.read({ ...element, attributes: { id: element.attributes.id } });
  const { sections, names, anchors } = splitter.end();
  const [first] = sections;
  if (!first || sections.every(({ prose, code }) => !prose && code.length === 0)) return null;
  if (!isDjango && isListOfVersions(sections)) return null;
  first.heading ||= shortLine(head.title?.split(TITLE_SEPARATOR)[0], MAX_TITLE_CHARS) ?? path;
  return { path, title: first.heading, sections, names, anchors };
}

/** A class or a method gets a section of its own where the one before it would grow longer than this. */
const SHARED_CHARS = 500;

/** Walks a page's text, and starts a section at each heading, and at each object of a long list of them. */
class Splitter {
  /** The first is the page's title, with whatever stands above it. */
  private readonly sections: Section[] = [{ heading: "", depth: 1, anchor: null, prose: "", code: [] }];
  private readonly names: ManualPage["names"] = [];
  private readonly anchors: DraftPage["anchors"] = [];
  private reader = new PassageReader();
  /** Ids with no text after them yet. Those just above a heading lead to its section. */
  private waiting: string[] = [];
  /** The depth of the heading whose text is being left out. */
  private leftOutFrom = Infinity;
  /** Of the last heading, and of the text since the section began, without signatures. */
  private depth = 1;
  private chars = 0;

  constructor(
    private readonly tree: Tree,
    private readonly isDjango: boolean,
  ) {}

  read(node: Element | string): void {
    const isLeftOut = this.leftOutFrom !== Infinity;
    if (typeof node === "string") {
      if (node.trim()) this.placeAnchors();
      this.chars += node.trim().length;
      return isLeftOut ? undefined : this.reader.ontext(node);
    }
    if (isChrome(node)) return;
    if (node.attributes.id) this.waiting.push(node.attributes.id);
    const heading = depthOf(node) > 0 && headingText(node);
    if (heading) return this.startSection(node, heading);

    const named = !isLeftOut && (nameOfObject(node) ?? (this.isDjango && nameOfCheck(node)));
    if (named && named.anchor && this.chars > 0 && this.chars + (node.parent?.chars ?? 0) >= SHARED_CHARS)
      this.startObject(named.name, named.role);
    if (named) this.addName(named);
    const before = this.chars;
    this.reader.onopentag(node.name, node.attributes);
    for (const child of node.children) this.read(child);
    this.reader.onclosetag(node.name);
    if (named && named.anchor) this.chars = before;
  }

  end(): Pick<DraftPage, "sections" | "names" | "anchors"> {
    this.placeAnchors();
    this.endSection();
    return { sections: this.sections, names: this.names, anchors: this.anchors };
  }

  private startSection(element: Element, heading: string): void {
    const depth = depthOf(element);
    if (depth <= this.leftOutFrom)
      this.leftOutFrom = isLeftOutHeading(heading, this.isDjango) ? depth : Infinity;
    if (this.leftOutFrom !== Infinity) return this.placeAnchors();

    this.depth = Math.max(depth, this.sections[0]?.heading ? 2 : 1);
    const anchor = shortLine(anchorOf(element, this.tree), MAX_TITLE_CHARS);
    const [first, second] = this.sections;
    if (first && !first.heading && !second && depth === 1) Object.assign(first, { heading, anchor });
    else {
      this.endSection();
      // A second `<h1>` is still a part of this page.
      this.sections.push({ heading, depth: Math.max(depth, 2), anchor, prose: "", code: [] });
    }
    this.placeAnchors();
    const named = !this.isDjango && nameInHeading(heading);
    if (named) this.addName(named);
  }

  private startObject(name: string, role: string): void {
    const [owner = "", own = ""] = ["", ...name.split(".")].slice(-2);
    const heading =
      (/^[A-Z]/.test(owner) ? `${owner}.${own}` : own) + (/method|function/.test(role) ? "()" : "");
    this.endSection();
    this.sections.push({ heading, depth: this.depth + 1, anchor: name, prose: "", code: [] });
  }

  private endSection(): void {
    this.chars = 0;
    this.reader.onend();
    const { sections } = toBody(this.reader.passage, null);
    Object.assign(this.sections.at(-1) ?? {}, { prose: textOfSections(sections), code: codeOf(sections) });
    this.reader = new PassageReader();
  }

  private placeAnchors(): void {
    if (this.leftOutFrom === Infinity)
      for (const id of this.waiting) this.anchors.push([cleanText(id), this.sections.length - 1]);
    this.waiting = [];
  }

  private addName({ name, role, anchor }: { name: string; role: string; anchor?: string }): void {
    const at = anchor ?? this.sections.at(-1)?.anchor;
    if (at) this.names.push({ name, role, anchor: at, section: this.sections.length - 1 });
  }
}

function headingText(heading: Element): string | null {
  const isOwn = (child: Element | string): boolean =>
    typeof child === "string" ||
    !(
      isChrome(child) ||
      (/headerlink|doc-symbol/.test(child.attributes.class ?? "") && child.chars < heading.chars)
    );
  const text = textOf({ ...heading, children: heading.children.filter(isOwn) });
  return shortLine(text.replace(/ ?[¶\p{Co}]$| #$/u, ""), MAX_TITLE_CHARS);
}
