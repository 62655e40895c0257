// Where a manual's page has its own text, whatever the theme.
import { childElements, closest, contains, inside, isUnseen, type Element, type Tree } from "../pages/tree";

const MAIN_CLASS = /(?:^|\s)(?:md-content|rst-content|body|document)(?:\s|$)/;
/** Tables of contents, links to the source and the source itself, and Django's copy of each command for Windows. */
const CHROME_CLASS =
  /(?:^|\s)(?:toctree-wrapper|contents|toc|viewcode-link|mkdocstrings-source|doc-labels|md-source-file|md-content__button|md-feedback|md-tags|prev-next-\w+|rst-footer-buttons|breadcrumbs?|c-content-win)(?:\s|$)/;

export function depthOf({ name }: Element): number {
  return /^h[1-6]$/.test(name) ? Number(name[1]) : 0;
}

/** As docutils writes it: `<section id>`, or once `<div class="section" id>`. */
export function isSection(element: Element | null): element is Element {
  const { name, attributes = {} } = element ?? {};
  return (
    Boolean(attributes.id) && (name === "section" || /(?:^|\s)section(?:\s|$)/.test(attributes.class ?? ""))
  );
}

function isMain({ name, attributes }: Element): boolean {
  return name === "article" || name === "main" || attributes.role === "main";
}

/** The elements that hold the page's text, in order. */
export function findContent(tree: Tree): Element[] {
  const headings = tree.elements.filter(
    (element) => depthOf(element) > 0 && !closest(element, ({ name }) => name === "nav"),
  );
  const opening = headings.find((heading) => depthOf(heading) === 1 && isSection(heading.parent))?.parent;
  if (opening?.parent) return childElements(opening.parent).filter(isSection);

  // Generators give a page's own headings an id, and themes give theirs none.
  const marked = tree.elements.filter(isMain);
  const holders =
    marked.length > 0
      ? marked
      : tree.elements.filter(({ attributes }) => MAIN_CLASS.test(attributes.class ?? ""));
  const anchored = headings.filter(({ attributes, parent }) => attributes.id ?? isSection(parent));
  const own = anchored.find((heading) => holders.some((holder) => contains(holder, heading))) ?? anchored[0];
  const around = holders.filter((holder) => contains(holder, own));
  const [largest] = holders.toSorted((a, b) => b.chars - a.chars);
  // Of several around the heading, the innermost that is more than one card on the page.
  const content =
    around.findLast((holder) => holder.chars >= (around[0]?.chars ?? 0) / 3) ??
    largest ??
    closest(own?.parent ?? null, ({ name }) => name !== "header");
  return content ? [content] : [];
}

export function isChrome(element: Element): boolean {
  const { name, attributes } = element;
  if (/^(?:nav|footer|label)$/.test(name) || attributes.role === "navigation" || isUnseen(element))
    return true;
  const summary = name === "details" && childElements(element)[0]?.children[0];
  return (
    CHROME_CLASS.test(attributes.class ?? "") ||
    (typeof summary === "string" && summary.trim().startsWith("Source code"))
  );
}

/** The fragment that people use for a heading: its permalink's, since Django gives the section's own id a prefix. */
export function anchorOf(heading: Element, tree: Tree): string | null {
  const permalink = inside(tree, heading).find(({ attributes }) =>
    /headerlink|toclink/.test(attributes.class ?? ""),
  );
  const written = /#(.+)/.exec(permalink?.attributes.href ?? "")?.[1];
  return written
    ? unescaped(written)
    : (heading.attributes.id ?? (isSection(heading.parent) ? heading.parent.attributes.id : null) ?? null);
}

export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
