import { addressKey } from "../addresses";
import { resolveLink } from "../links";
import type { Anatomy } from "./anatomy";
import { metaOf } from "./head";
import { closest, contains, inside, isLink, type Element } from "./tree";

/** Less text than this is no more than "Loading…". */
const EMPTY_CHARS = 25;
/** A page that says little, with a place for a script to fill. */
const SHELL_CHARS = 200;
const OPENING_CHARS = 200;
const DATE_LINE_CHARS = 60;
const APP_ROOT = /^(?:root|app|__next|__nuxt|___gatsby|svelte|q-app)$/;

/** Where a page that only sends the reader on leads. */
export function redirectOf({ head, tree }: Pick<Anatomy, "head" | "tree">): string | null {
  const [, target] =
    /^\s*\d?\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(metaOf(head, "refresh") ?? "") ?? [];
  return tree.root.chars < 500 ? resolveLink(target, head.base) : null;
}

export function isAmp({ tree }: Anatomy): boolean {
  const attributes = tree.elements.find(({ name }) => name === "html")?.attributes ?? {};
  return "amp" in attributes || "⚡" in attributes;
}

/** Whether its text would only be there once a script had run. */
export function needsJavaScript({ tree, body, prose }: Anatomy): boolean {
  if (!tree.elements.some(({ name }) => name === "script")) return false;
  const isShell = ({ name, attributes, chars }: Element): boolean =>
    chars < EMPTY_CHARS && (name === "app-root" || APP_ROOT.test(attributes.id ?? ""));
  const size = prose[body.first] ?? 0;
  if (size < SHELL_CHARS && tree.elements.some(isShell)) return true;
  return (
    size < EMPTY_CHARS &&
    !inside(tree, body).some(({ name }) => /^(?:img|iframe|video|audio|object|embed|a)$/.test(name))
  );
}

/** Whether it shows other pages' titles, rather than a text of its own. */
export function isListOfPosts(page: Anatomy): boolean {
  const { tree, furniture, heading, body, prose, fitsLayout } = page;
  const teasers = tree.elements.filter(
    (element) =>
      /^h[1-4]$/.test(element.name) && !furniture.all[element.first] && leadsElsewhere(element, page),
  );
  // The text belongs to the last title before it.
  const above = tree.elements.findLast(
    ({ name, first }) => /^h[1-3]$/.test(name) && first < body.first && !furniture.all[first],
  );
  if (above && teasers.includes(above) && !(heading && heading.first > above.first)) return true;
  if (heading && fitsLayout) return teasers.includes(heading) || isDatedList(page);

  const within = teasers.filter((teaser) => contains(body, teaser));
  const size = prose[body.first] ?? 0;
  const isMostlyLinks =
    size < body.chars / 2 &&
    inside(tree, body).filter((element) => element.name === "a" && leadsElsewhere(element, page)).length >= 3;
  return (
    isMostlyLinks ||
    within.length >= 3 ||
    (within.length > 0 && !heading) ||
    (teasers.length >= 3 && !heading)
  );
}

/** Whether its text, after a few words at most, is titles of the site's other pages, each with a date. */
function isDatedList(page: Anatomy): boolean {
  const { tree, body, furniture } = page;
  const shown = [body, ...inside(tree, body)].filter(({ first }) => !furniture.foreign[first]);
  const isEntry = ({ name }: Element): boolean => /^(?:h[1-6]|li|dt|tr)$/.test(name);
  const titles = shown.filter(
    (link) =>
      isLink(link) &&
      (closest(link, isEntry) ?? inside(tree, link).find(isEntry)) &&
      leadsElsewhere(link, page),
  );
  const [first] = titles;
  if (!first || titles.length < 2) return false;
  const ownText = ({ children }: Element): string =>
    children
      .filter((child) => typeof child === "string")
      .join("")
      .trim();
  const isDate = (element: Element): boolean =>
    element.name === "time" ||
    (ownText(element).length <= DATE_LINE_CHARS && /\b(?:19|20)\d\d\b/.test(ownText(element)));
  const opening = shown
    .filter((element) => element.first < first.first && !furniture.all[element.first])
    .map(ownText)
    .join("");
  // An entry may have a second link, to its tag or its author.
  const dates = shown.filter(isDate).length;
  return opening.length < OPENING_CHARS && dates >= Math.max(titles.length / 2, 2);
}

/** Whether all of an element's text is a link to another page of the site, other than its front. */
function leadsElsewhere(element: Element, { tree, head, url }: Anatomy): boolean {
  const link =
    closest(element, isLink) ??
    inside(tree, element).find((inner) => isLink(inner) && inner.chars >= element.chars * 0.8);
  const target = link && URL.parse(link.attributes.href ?? "", head.base);
  const here = URL.parse(url);
  if (!target || !here || target.host !== here.host) return false;
  const bare = ({ origin, pathname, search }: URL): string =>
    addressKey(origin + pathname.replace(/\.html$/, "") + search);
  const isAbove =
    !target.search && here.pathname.startsWith(target.pathname.replace(/(?:\/index\.html)?\/?$/, "/"));
  return !isAbove && bare(target) !== bare(here);
}
