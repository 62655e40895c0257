import { hashOf } from "@/lib/platform/hash";
import { PassageReader } from "../text/html";
import type { Block, Passage } from "../text/passage";
import { letters } from "../text/sentences";
import { CONTAINER, isLabelledAsBody, type Furniture } from "./furniture";
import {
  childElements,
  contains,
  inside,
  isLink,
  measureText,
  selectorOf,
  type Element,
  type Tree,
} from "./tree";

const PARAGRAPH = /^(?:p|pre|blockquote|ul|ol|dl|h[2-6])$/;
const CODE_LABEL = /highlight|code|syntax|language-/i;
const INLINE = /^(?:a|b|i|em|strong|code|br)$/;
/** A child with this share of the prose is the post, unless paragraphs stand beside it. */
const MOST = 0.66;
const PARAGRAPH_CHARS = 80;

/** By an element's place: how much text it holds that is neither furniture, a title nor a link. */
export function measureProse(tree: Tree, { all }: Furniture): Uint32Array {
  return measureText(
    tree,
    (element) => all[element.first] === 1 || isLink(element) || /^(?:aside|h1)$/.test(element.name),
  );
}

/** The element that holds the post, on a page of which nothing else is known. */
export function guessBody({ root, elements }: Tree, prose: Uint32Array): Element {
  const size = ({ first }: Element): number => prose[first] ?? 0;
  const largest = (among: Element[]): Element | undefined =>
    among.reduce<Element | undefined>(
      (best, next) => (size(next) >= (best ? size(best) : 1) ? next : best),
      undefined,
    );

  const start = [
    isLabelledAsBody,
    ({ name }: Element) => name === "article",
    ({ name }: Element) => name === "main",
  ]
    .map((test) => largest(elements.filter(test)))
    .find((found) => found && size(found) >= size(root) * 0.3);

  for (let body = start ?? root; ;) {
    const children = childElements(body);
    const inner = largest(children);
    if (!inner || !CONTAINER.test(inner.name) || size(inner) < size(body) * MOST) return body;
    if (CODE_LABEL.test(inner.attributes.class ?? "") && inner.name !== "body" && inner.name !== "html")
      return body;
    const others = children.filter((child) => child !== inner && size(child) > 0);
    const isPart = ({ name, attributes }: Element): boolean =>
      name === inner.name && attributes.class === inner.attributes.class;
    const loose = others
      .filter(({ name }) => !PARAGRAPH.test(name) && !INLINE.test(name))
      .reduce((rest, other) => rest - size(other), size(body) - size(inner));
    const hasOwnText = loose >= (isLabelledAsBody(body) ? 1 : PARAGRAPH_CHARS);
    if (hasOwnText || others.some((other) => isPart(other) && size(other) >= PARAGRAPH_CHARS)) return body;
    body = inner;
  }
}

/** The first word of its first class, which `block-code` and `block-quote` share. */
const familyOf = ({ name, attributes }: Element): string =>
  `${name}.${/[a-z]*/i.exec(attributes.class ?? "")?.[0]}`;

/**
 * Some templates give a post as a row of blocks with nothing around them. Then the body is their parent,
 * and what stands before and after the row is marked as furniture.
 */
export function withSiblingBlocks(
  block: Element,
  tree: Tree,
  prose: Uint32Array,
  furniture: Furniture,
): Element {
  const isPart = (other: Element): boolean => {
    const size = prose[other.first] ?? 0;
    if (size <= other.chars / 2) return false;
    if (other.attributes.class && selectorOf(other) === selectorOf(block)) return true;
    if (isLabelledAsBody(block) || !CONTAINER.test(block.name)) return false;
    const holds = (names: RegExp): boolean =>
      [other, ...inside(tree, other)].some(({ name }) => names.test(name));
    return (
      holds(/^pre$/) ||
      (other.first > block.first ? holds(PARAGRAPH) : familyOf(other) === familyOf(block) && holds(PARAGRAPH))
    );
  };
  const { parent } = block;
  const row = parent ? childElements(parent).filter((other) => other === block || isPart(other)) : [];
  const [start, end] = [row[0], row.at(-1)];
  if (!parent || !start || !end || start === end) return block;
  furniture.all.fill(1, parent.first + 1, start.first).fill(1, end.last + 1, parent.last + 1);
  return parent;
}

interface Part {
  body: Element;
  furniture: Furniture;
  heading: Element | undefined;
}

/** The prose, code and links on each page of a post, without the furniture or the title. */
export function readBody(...pages: Part[]): Passage {
  const reader = new PassageReader();
  for (const { body, furniture, heading } of pages) {
    // A body that is called furniture is not, and then only its own parts can be told apart.
    const isLeftOut = (element: Element): boolean =>
      element === heading ||
      (furniture.all[element.first] === 1 && !furniture.all[body.first]) ||
      (element.name === "header" && contains(element, heading));
    const replay = (node: Element | string): void => {
      if (typeof node === "string") return reader.ontext(node);
      if (node !== body && isLeftOut(node)) return;
      reader.onopentag(node.name, node === body ? {} : node.attributes);
      node.children.forEach(replay);
      reader.onclosetag(node.name);
    };
    replay(body);
  }
  reader.onend();
  return reader.passage;
}

/** The same for a block on any page, whatever counts and dates are in it. */
export function blockKey({ text }: Block): number {
  return hashOf(letters(text.slice(0, 200).replace(/\d+/g, "")));
}

/** Drops what the site says on every post, and the list of links that such a heading opens at the end. */
export function withoutRepeated(passage: Passage, repeated: number[]): Passage {
  if (repeated.length === 0) return passage;
  const isRepeated = (block: Block): boolean => repeated.includes(blockKey(block));
  const lastOwn = passage.blocks.findLastIndex(
    (block) => !isRepeated(block) && (block.role === "prose" || block.role === "item"),
  );
  const tail = passage.blocks.findIndex(
    (block, index) => index > lastOwn && lastOwn >= 0 && isRepeated(block),
  );
  const blocks = passage.blocks.slice(0, tail < 0 ? undefined : tail);
  return { ...passage, blocks: blocks.filter((block) => !isRepeated(block)) };
}
