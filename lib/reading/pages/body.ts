import { hashOf } from "@/lib/platform/hash";
import { PassageReader } from "../text/html";
import type { Block, Passage } from "../text/passage";
import { letters } from "../text/sentences";
import type { Furniture } from "./furniture";
import { childElements, contains, type Element, type Tree } from "./tree";

const BODY_LABEL =
  /(?:^|\s)(?:(?:entry|post|article|blog|story|e|md|gh|markdown|page|single)[-_]{0,2}(?:content|body|text|entry)|prose|markdown)(?:\s|$)/i;
const CONTAINER =
  /^(?:html|body|div|main|article|section|form|center|table|tbody|tr|td|font|span|[a-z]+-[\w-]+)$/;
const PARAGRAPH = /^(?:p|pre|blockquote|ul|ol|dl|h[2-6])$/;
const CODE_LABEL = /highlight|code|syntax|language-/i;
const INLINE = /^(?:a|b|i|em|strong|code|br)$/;
/** A child with this share of the prose is the post, unless paragraphs stand beside it. */
const MOST = 0.66;
const PARAGRAPH_CHARS = 80;

/** By an element's place: how much text it holds that is neither furniture, a title nor a link. */
export function measureProse({ elements }: Tree, { all }: Furniture): Uint32Array {
  const prose = new Uint32Array(elements.length);
  for (const { name, attributes, children, first } of elements.toReversed()) {
    if (all[first] || (name === "a" && attributes.href) || name === "aside" || name === "h1") continue;
    for (const child of children)
      prose[first] =
        (prose[first] ?? 0) + (typeof child === "string" ? child.trim().length : (prose[child.first] ?? 0));
  }
  return prose;
}

/** The element that holds the post, on a page of which nothing else is known. */
export function guessBody({ root, elements }: Tree, prose: Uint32Array): Element {
  const size = ({ first }: Element): number => prose[first] ?? 0;
  const largest = (among: Element[]): Element | undefined =>
    among.reduce<Element | undefined>(
      (best, next) => (size(next) >= (best ? size(best) : 1) ? next : best),
      undefined,
    );
  const isLabelled = ({ name, attributes }: Element): boolean =>
    attributes.itemprop === "articleBody" ||
    (name !== "body" && CONTAINER.test(name) && BODY_LABEL.test(attributes.class ?? ""));

  const start = [
    isLabelled,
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
    const hasOwnText = loose >= (isLabelled(body) ? 1 : PARAGRAPH_CHARS);
    if (hasOwnText || others.some((other) => isPart(other) && size(other) >= PARAGRAPH_CHARS)) return body;
    body = inner;
  }
}

/** The body's prose, code and links, without the furniture or the title inside it. */
export function readBody(body: Element, { all }: Furniture, heading: Element | undefined): Passage {
  const reader = new PassageReader();
  // A body that is called furniture is not, and then only its own parts can be told apart.
  const isLeftOut = (element: Element): boolean =>
    element === heading ||
    (all[element.first] === 1 && !all[body.first]) ||
    (element.name === "header" && contains(element, heading));
  const replay = (node: Element | string): void => {
    if (typeof node === "string") return reader.ontext(node);
    if (node !== body && isLeftOut(node)) return;
    reader.onopentag(node.name, node === body ? {} : node.attributes);
    node.children.forEach(replay);
    reader.onclosetag(node.name);
  };
  replay(body);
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
