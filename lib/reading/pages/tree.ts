import { MAX_PAGE_ELEMENTS } from "../limits";
import { HIGHLIGHTED_TOKEN, isHidden, walkHtml } from "../text/html";
import { cleanText } from "../text/plain-text";

export type Attributes = Record<string, string | undefined>;

export interface Element {
  name: string;
  attributes: Attributes;
  parent: Element | null;
  children: (Element | string)[];
  /** Its place in the document, and that of the last element inside it. */
  first: number;
  last: number;
  /** The length of the text inside it that a reader sees. */
  chars: number;
}

export interface Tree {
  root: Element;
  /** In document order, so that `elements[element.first]` is the element. */
  elements: Element[];
}

const UNSEEN = /^(?:script|style|title|svg|noscript|template|select|textarea|button)$/;

/** A class that one post has and the next does not. */
const VARIES = /\d|^(?:has|is|no|with|tag|category)-|.{40}/;

export function parseTree(html: string): Tree {
  const root: Element = { name: "", attributes: {}, parent: null, children: [], first: 0, last: 0, chars: 0 };
  const elements = [root];
  let current = root;
  let ignored = 0;
  const close = (): void => {
    const { parent } = current;
    current.last = elements.length - 1;
    if (parent && !UNSEEN.test(current.name)) parent.chars += current.chars;
    current = parent ?? root;
  };

  walkHtml(html.replace(HIGHLIGHTED_TOKEN, "$1"), {
    onopentag(name, attributes) {
      if (ignored > 0 || current.name === "svg" || elements.length >= MAX_PAGE_ELEMENTS)
        return void ignored++;
      const first = elements.length;
      const element = { name, attributes, parent: current, children: [], first, last: first, chars: 0 };
      current.children.push(element);
      elements.push(element);
      current = element;
    },
    ontext(text) {
      if (ignored > 0) return;
      current.children.push(text);
      current.chars += text.trim().length;
    },
    onclosetag: () => void (ignored > 0 ? ignored-- : close()),
  });
  while (current !== root) close();
  close();
  return { root, elements };
}

export function isUnseen({ name, attributes }: Element): boolean {
  return UNSEEN.test(name) || isHidden(attributes);
}

export function isLink({ name, attributes }: Element): boolean {
  return name === "a" && Boolean(attributes.href);
}

/** By an element's place: the length of the text inside it, without that of the elements to leave out. */
export function measureText({ elements }: Tree, isLeftOut: (element: Element) => boolean): Uint32Array {
  const sizes = new Uint32Array(elements.length);
  for (const element of elements.toReversed()) {
    if (isLeftOut(element)) continue;
    sizes[element.first] = element.children.reduce(
      (size: number, child) =>
        size + (typeof child === "string" ? child.trim().length : (sizes[child.first] ?? 0)),
      0,
    );
  }
  return sizes;
}

export function contains(outer: Element, inner: Element | undefined): boolean {
  return inner !== undefined && inner.first >= outer.first && inner.first <= outer.last;
}

export function childElements({ children }: Element): Element[] {
  return children.filter((child) => typeof child !== "string");
}

export function inside({ elements }: Tree, { first, last }: Element): Element[] {
  return elements.slice(first + 1, last + 1);
}

export function closest(element: Element | null, test: (element: Element) => boolean): Element | undefined {
  for (let at = element; at; at = at.parent) if (test(at)) return at;
  return undefined;
}

/** `gap` goes between elements, for a template that sets a date's day and month in boxes of their own. */
export function textOf(element: Element, gap = ""): string {
  const raw = ({ children }: Element): string =>
    children
      .map((child) =>
        typeof child === "string"
          ? child
          : child.name === "br"
            ? " "
            : isUnseen(child)
              ? ""
              : gap + raw(child) + gap,
      )
      .join("");
  return cleanText(raw(element));
}

/** Tells the same part of a template on another page: `article.post>div.entry-content`. */
export function selectorOf(element: Element): string {
  const step = ({ name, attributes }: Element): string => {
    // A heading's id is made from its text.
    const labels = `${attributes.class ?? ""} ${/^h\d/.test(name) ? "" : (attributes.id ?? "")}`;
    const label =
      name === "body" ? undefined : labels.split(/\s+/).find((word) => word && !VARIES.test(word));
    return label ? `${name}.${label}` : name;
  };
  return element.parent ? `${step(element.parent)}>${step(element)}` : "";
}

export function selectAll({ elements }: Tree, selector: string | undefined): Element[] {
  const name = /(?<=>)[^.>]+(?=[^>]*$)/.exec(selector ?? "")?.[0];
  return elements.filter((element) => element.name === name && selectorOf(element) === selector);
}
