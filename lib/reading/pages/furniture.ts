// Furniture is what a template puts around a post: menus, bylines, comments, "related posts".
import { childElements, contains, isUnseen, type Element, type Tree } from "./tree";

const words = (list: string): RegExp => new RegExp(`(?:^|-)(?:${list.trim().split(/\s+/).join("|")})(?:-|$)`);

const ELEMENT = /^(?:nav|footer|form|dialog|menu)$/;
const ROLE = /^(?:navigation|banner|contentinfo|complementary|search|dialog)$/;
const COMMENTS = words(
  "comments comment-?list comment-(?:area|body|respond|section|thread|wrap) disqus isso giscus utterances webmentions?",
);
const AROUND_THE_POST = words(`
  nav navbar navigation navi menu breadcrumbs? sidebar masthead footer pagination paginator pager paging prevnext
  prev previous next related relatedposts similar recommended recent popular share sharing sharedaddy social sociable
  newsletter subscribe subscription signup cookies? promo donate sponsor ads? advert advertisement bio byline
  about-author author meta metadata postmeta postmetadata (?:post|entry|article)-(?:info|date|details|utility)
  tags taglist tagcloud categories copyright license toc table-of-contents reading-time`);
/** Classes that give a post's own tags, a state of the page or a style, and name no part of it. */
const DESCRIBES = /^(?:tag|category|has|is|no|not|with|without|show|hide|format|type|language|lang)-|[:[/]/;
const BOX = /^(?:div|section|aside|header|ul|ol|p|table|article|small|a|span|dl)$/;

function labelsOf({ name, attributes }: Element): string[] {
  // A section's id is made from its heading, which may be about anything.
  const id =
    name === "section" || /\bsection\b/.test(attributes.class ?? "")
      ? /^(?:comments|related)$/.exec(attributes.id ?? "")?.[0]
      : attributes.id;
  return `${attributes.class ?? ""} ${id ?? ""}`
    .replace(/([a-z])([A-Z])|_+/g, "$1-$2")
    .toLowerCase()
    .split(/\s+/)
    .filter((label) => label && !DESCRIBES.test(label));
}

export interface Furniture {
  /** By an element's place: whether it is furniture, or inside some. */
  all: Uint8Array;
  /** The same, for the part that is about other posts or by other people. */
  foreign: Uint8Array;
}

const ABOUT_OTHERS = words(
  "nav navbar navigation menu sidebar pagination pager prev previous next related similar recommended recent popular tagcloud",
);

/** Nothing that holds `heading`, the post's title, is furniture, whatever it is called. */
export function findFurniture({ root, elements }: Tree, heading: Element | undefined): Furniture {
  const furniture = { all: new Uint8Array(elements.length), foreign: new Uint8Array(elements.length) };
  const mark = (marks: Uint8Array, { first, last }: Element): void => void marks.fill(1, first, last + 1);

  function visit(element: Element): void {
    const { name, attributes, parent } = element;
    if (name === "pre" || name === "code") return;
    const labels = BOX.test(name) && (attributes.class || attributes.id) ? labelsOf(element) : [];
    const has = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
    if (!contains(element, heading)) {
      const isMostOfPage = element.chars > root.chars * 0.6 && name !== "nav";
      if (has(COMMENTS) || (!isMostOfPage && (name === "nav" || has(ABOUT_OTHERS))))
        mark(furniture.foreign, element);
      const isByName = ELEMENT.test(name) && parent?.name !== "blockquote";
      const isLikely =
        isByName ||
        ROLE.test(attributes.role ?? "") ||
        has(AROUND_THE_POST) ||
        /^(?:prev|next)$/.test(attributes.rel ?? "");
      if (has(COMMENTS) || isUnseen(element) || (isLikely && !isMostOfPage)) mark(furniture.all, element);
    }
    if (!furniture.foreign[element.first]) childElements(element).forEach(visit);
  }
  visit(root);
  return furniture;
}
