import { PassageReader, walkHtml } from "../text/html";
import type { Passage } from "../text/passage";

export type Attributes = Record<string, string | undefined>;

/** What one pass over a page collects. */
export interface PageScan {
  title?: string;
  base?: string;
  /** The first content of each `<meta>`, by lower-case name. */
  meta: Map<string, string>;
  /** `<link>` elements. */
  links: Attributes[];
  /** `<time>` elements, those inside the article first. */
  times: Attributes[];
  linkedData: string[];
  articles: number;
  /** The text of the article, else of the main part, else of the page. */
  passage: Passage;
}

/** The blocks, code and links that an element holds, as a range of the page's. */
interface Region {
  kind: "article" | "main";
  from: Position;
  to?: Position;
}
type Position = Record<keyof Passage, number>;

const FURNITURE_ROLE = /^(?:navigation|banner|contentinfo|complementary|search|dialog)$/;
const FURNITURE_NAME =
  /(?:^|\s)(?:comments|comments-area|disqus_thread|sidebar|navbar|menu|breadcrumbs?)(?:\s|$)/;
/** An article with less of the page's text than this is a teaser. */
const ARTICLE_SHARE = 0.4;

function isFurniture(name: string, attributes: Attributes, inContent: boolean): boolean {
  if (name === "html" || name === "body") return false;
  if (name === "footer" || name === "aside" || name === "header") return !inContent;
  return (
    FURNITURE_ROLE.test(attributes.role ?? "") || FURNITURE_NAME.test(`${attributes.id} ${attributes.class}`)
  );
}

function positionIn({ blocks, code, links }: Passage): Position {
  return { blocks: blocks.length, code: code.length, links: links.length };
}

function slice(page: Passage, { from, to }: Region): Passage {
  return {
    blocks: page.blocks.slice(from.blocks, to?.blocks),
    code: page.code.slice(from.code, to?.code),
    links: page.links.slice(from.links, to?.links),
  };
}

function size({ blocks }: Passage): number {
  return blocks.reduce((total, block) => total + block.text.length, 0);
}

function mainText(page: Passage, regions: Region[]): Passage {
  const largest = (kind: Region["kind"]): Passage | undefined =>
    regions
      .filter((region) => region.kind === kind)
      .map((region) => slice(page, region))
      .reduce<Passage | undefined>(
        (best, next) => (size(next) > (best ? size(best) : 0) ? next : best),
        undefined,
      );
  const [article, main = page] = [largest("article"), largest("main")];
  return article && size(article) >= size(main) * ARTICLE_SHARE ? article : main;
}

function noteElement(scan: PageScan, name: string, attributes: Attributes): void {
  if (name === "link") scan.links.push(attributes);
  if (name === "base") scan.base ??= attributes.href;
  const key =
    name === "meta" && (attributes.property ?? attributes.name ?? attributes.itemprop)?.toLowerCase();
  if (key && attributes.content?.trim() && !scan.meta.has(key)) scan.meta.set(key, attributes.content);
}

export function scanPage(html: string): PageScan {
  const reader = new PassageReader();
  const { passage } = reader;
  const scan: PageScan = { meta: new Map(), links: [], times: [], linkedData: [], articles: 0, passage };
  const laterTimes: Attributes[] = [];
  const regions: Region[] = [];
  const open: (Region | undefined)[] = [];
  const inside = { article: false, main: false };
  let captured: string | null = null;

  walkHtml(html, {
    onopentag(name, attributes) {
      noteElement(scan, name, attributes);
      if (name === "time") (inside.article ? scan.times : laterTimes).push(attributes);
      if (name === "title" || (name === "script" && /ld\+json/i.test(attributes.type ?? ""))) captured = "";
      const hidden = isFurniture(name, attributes, inside.article);
      reader.onopentag(name, hidden ? { hidden: "" } : attributes);

      const kind = name === "article" ? name : name === "main" || attributes.role === "main" ? "main" : null;
      const region = kind && !inside[kind] ? ({ kind, from: positionIn(passage) } as const) : undefined;
      open.push(region);
      if (!region) return;
      regions.push(region);
      inside[region.kind] = true;
      if (kind === "article") scan.articles++;
    },
    ontext(text) {
      if (captured === null) reader.ontext(text);
      else captured += text;
    },
    onclosetag(name) {
      if (captured !== null && name === "title") scan.title ??= captured;
      if (captured !== null && name === "script") scan.linkedData.push(captured);
      captured = null;
      reader.onclosetag(name);
      const region = open.pop();
      if (!region) return;
      region.to = positionIn(passage);
      inside[region.kind] = false;
    },
    onend: () => reader.onend(),
  });
  return { ...scan, times: [...scan.times, ...laterTimes], passage: mainText(passage, regions) };
}
