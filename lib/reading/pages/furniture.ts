// Furniture is what a template puts around a post: menus, bylines, comments, "related posts".
import {
  childElements,
  closest,
  contains,
  inside,
  isLink,
  isUnseen,
  measureText,
  type Element,
  type Tree,
} from "./tree";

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

const BODY_LABEL =
  /(?:^|\s)(?:(?:entry|post|article|blog|story|e|md|gh|markdown|page|single)[-_]{0,2}(?:content|body|text|entry)|prose|markdown)(?:\s|$)/i;
export const CONTAINER =
  /^(?:html|body|div|main|article|section|form|center|table|tbody|tr|td|font|span|[a-z]+-[\w-]+)$/;
const MOST = 0.6;

export function isLabelledAsBody({ name, attributes }: Element): boolean {
  return (
    attributes.itemprop === "articleBody" ||
    (name !== "body" && CONTAINER.test(name) && BODY_LABEL.test(attributes.class ?? ""))
  );
}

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

/** A name such as "sidebar" is only evidence: what an element holds outweighs it. `heading` is the post's title. */
export function findFurniture(tree: Tree, heading: Element | undefined): Furniture {
  const { root, elements } = tree;
  const furniture = { all: new Uint8Array(elements.length), foreign: new Uint8Array(elements.length) };
  const mark = (marks: Uint8Array, { first, last }: Element): void => void marks.fill(1, first, last + 1);
  const unlinked = measureText(tree, (element) => isLink(element) || isUnseen(element));
  const size = ({ first }: Element): number => unlinked[first] ?? 0;
  const article = closest(heading ?? null, ({ name }) => name === "article" || name === "main");
  const labelled = article && inside(tree, article).find(isLabelledAsBody);

  function holdsThePost(element: Element): boolean {
    if (/^(?:nav|footer)$/.test(element.name) || furniture.all[element.first]) return false;
    if (element.chars > root.chars * MOST) return true;
    if (!CONTAINER.test(element.name)) return false;
    if (inside(tree, element).some(({ name }) => name === "pre")) return true;
    const isBesideTheText = labelled && !contains(element, labelled);
    const post = closest(element, isLabelledAsBody) ?? (isBesideTheText ? undefined : article);
    return post !== undefined && contains(post, element) && size(element) > size(post) * MOST;
  }

  function visit(element: Element): void {
    const { name, attributes, parent } = element;
    if (name === "pre" || name === "code") return;
    const labels = BOX.test(name) && (attributes.class || attributes.id) ? labelsOf(element) : [];
    const has = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
    if (!contains(element, heading)) {
      const isComments = has(COMMENTS) && !isLabelledAsBody(element);
      const isNamedSo =
        (ELEMENT.test(name) && parent?.name !== "blockquote") ||
        ROLE.test(attributes.role ?? "") ||
        has(AROUND_THE_POST) ||
        /^(?:prev|next)$/.test(attributes.rel ?? "");
      const isFurniture = isComments || (isNamedSo && !holdsThePost(element));
      if (isFurniture || isUnseen(element)) mark(furniture.all, element);
      if (isComments || (isFurniture && (name === "nav" || has(ABOUT_OTHERS))))
        mark(furniture.foreign, element);
    }
    if (!furniture.foreign[element.first]) childElements(element).forEach(visit);
  }
  visit(root);
  return furniture;
}
