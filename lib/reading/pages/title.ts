import { MAX_TITLE_CHARS } from "../limits";
import { htmlLine } from "../text/lines";
import { shortLine } from "../text/plain-text";
import { letters } from "../text/sentences";
import { metaOf, type Head } from "./head";
import { closest, textOf, type Element, type Tree } from "./tree";

export const TITLE_SEPARATOR = / (?:[|·•»«–—/~-]|::|\/\/) /g;
const MAX_HEADINGS = 60;

export function titleLine(text: string | undefined): string | undefined {
  return shortLine(htmlLine(text ?? ""), MAX_TITLE_CHARS) ?? undefined;
}

/** Without the marks that themes put beside it: a permalink's sign, or Markdown's. */
export function headingText(heading: Element): string {
  return shortLine(textOf(heading).replace(/^#+ | [#¶§]$|¶$/g, ""), MAX_TITLE_CHARS) ?? "";
}

/** What could be a post's title, in document order. */
export function headingsOf({ elements }: Tree): Element[] {
  const isHeading = ({ name, attributes, chars }: Element): boolean =>
    chars > 0 &&
    chars <= MAX_TITLE_CHARS &&
    (/^h[1-4]$/.test(name) || (name !== "title" && /title|headline/i.test(attributes.class ?? "")));
  return elements.filter(isHeading).slice(0, MAX_HEADINGS);
}

/** The titles that the page gives to programs, the most deliberate first. */
export function statedTitles(head: Head): string[] {
  return [metaOf(head, "og:title"), head.post?.title, metaOf(head, "twitter:title"), head.title].flatMap(
    (text) => titleLine(text) ?? [],
  );
}

/** The heading that says the same as one of `titles`, or as a part of one that is not the site's name. */
export function findHeading(
  tree: Tree,
  titles: string[],
  siteNames: string[],
  url: string,
): Element | undefined {
  const [stated, names] = [titles.map(letters), siteNames.map(letters)];
  const leadsHome = (element: Element): boolean => {
    const link =
      closest(element, ({ name }) => name === "a") ??
      tree.elements.slice(element.first, element.last + 1).find(({ name }) => name === "a");
    const target = link && URL.parse(link.attributes.href ?? "", url);
    return target?.pathname === "/" && !target.search;
  };
  const scored = headingsOf(tree).map((element) => {
    const text = letters(headingText(element));
    const isPart =
      text !== "" &&
      !names.includes(text) &&
      stated.some((title) => title.startsWith(text) || title.endsWith(text));
    const rank = /^h\d/.test(element.name) ? 5 - Number(element.name[1]) : 0;
    return { element, score: isPart && !leadsHome(element) ? text.length * 5 + rank : 0 };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best?.score ? best.element : undefined;
}

/** Drops the site's name from either end of a title, and whatever stands beside the page's own heading. */
export function withoutSiteName(title: string, heading: Element | undefined, siteNames: string[]): string {
  const isSite = (part: string): boolean => siteNames.some((name) => letters(name) === letters(part));
  const splits = [...title.matchAll(TITLE_SEPARATOR)].map(({ 0: separator, index }) => ({
    separator,
    before: title.slice(0, index),
    after: title.slice(index + separator.length),
  }));
  for (const { before, after } of splits) {
    if (isSite(after)) return before;
    if (isSite(before)) return after;
  }

  const isHeading = (part: string): boolean =>
    heading !== undefined && letters(headingText(heading)) === letters(part);
  if (isHeading(title)) return title;
  const atHeading = splits.find(({ before }) => isHeading(before));
  if (atHeading) return atHeading.before;
  // Outside an article, a heading that ends the title is as likely to be the site's name.
  const isInArticle = closest(heading ?? null, ({ name }) => name === "article" || name === "main");
  const afterName = isInArticle && splits.find(({ after }) => isHeading(after));
  if (afterName) return afterName.after;
  // A dash may be the writer's own, but a bar or a dot is the template's.
  return splits.find(({ separator }) => /[|·•]/.test(separator))?.before ?? title;
}
