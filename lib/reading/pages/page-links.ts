import { addressKey } from "../addresses";
import { MAX_PAGE_LINKS } from "../limits";
import { resolveLink } from "../links";
import type { Anatomy } from "./anatomy";
import { linkOf } from "./head";
import { closest, textOf, type Element, type Tree } from "./tree";

export interface PageLink {
  url: string;
  /** "menu" is a word or two in the site's navigation, and "beside" a sidebar or a pager. */
  place: "main" | "menu" | "beside";
  /** Whether its text is as long as a post's title, which a section's name is not. */
  isTitle: boolean;
}

const MENU_LABEL = /(?:^|[\s_-])(?:nav|navbar|menu)(?:$|[\s_-])/i;

const SCRIPTED_LINK = /^(?:(?:data-)?hx-get|up-href|data-(?:[\w-]*-)?(?:href|url|next|next-page|more))$/;
const PAGED = /(?:page|paged|offset|start|skip)[=/_-]?\d/i;

const isMenu = ({ name, attributes }: Element): boolean =>
  name === "nav" ||
  attributes.role === "navigation" ||
  (name !== "body" && MENU_LABEL.test(`${attributes.class} ${attributes.id}`));

const readsAsTitle = (anchor: Element): boolean =>
  /\S \S+ \S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{6}/u.test(textOf(anchor, " "));

/** What a "Load more" button, or an endless scroll, would ask for. */
function loadedByScript({ elements }: Tree, base: string): string[] {
  return elements
    .flatMap(({ name, attributes }) =>
      Object.entries(attributes).filter(
        ([key]) => SCRIPTED_LINK.test(key) || (name === "turbo-frame" && key === "src"),
      ),
    )
    .flatMap(([, value = ""]) => (PAGED.test(value) && resolveLink(value, base)) || [])
    .slice(0, MAX_PAGE_LINKS);
}

/** Where a post goes on: a link to its own address with that page number, as `?page=2`, `/2/` or `/page/2/`. */
export function sequelOf(post: string, number: number, page: Anatomy): string | undefined {
  const numbered = new RegExp(`(?:[?&](?:page|paged|pg)=|/(?:page[/-]?)?)${number}/?$`, "i");
  return pageLinks(page)
    .map(({ url }) => url.replace(/#.*/, ""))
    .find((url) => numbered.test(url) && addressKey(url.replace(numbered, "")) === addressKey(post));
}

/** Where a reader can go from a page. */
export function pageLinks({ tree, head, furniture }: Anatomy): PageLink[] {
  const anchors = tree.elements
    .filter(({ name, attributes }) => name === "a" && attributes.href && !attributes.href.startsWith("#"))
    .slice(0, MAX_PAGE_LINKS);
  const titles = new Set(anchors.filter(readsAsTitle));
  // A <nav> that is mostly titles is a list of posts, in which a short title is still a post's.
  const titlesAhead = new Map<Element | undefined, number>();
  for (const anchor of anchors) {
    const menu = closest(anchor, isMenu);
    titlesAhead.set(menu, (titlesAhead.get(menu) ?? 0) + (titles.has(anchor) ? 1 : -1));
  }
  const links = anchors.flatMap((anchor): PageLink[] => {
    const url = resolveLink(anchor.attributes.href, head.base);
    if (!url) return [];
    const isTitle = titles.has(anchor);
    if (!furniture.foreign[anchor.first]) return [{ url, place: "main", isTitle }];
    const menu = closest(anchor, isMenu);
    const isInMenu = menu && !isTitle && (titlesAhead.get(menu) ?? 0) <= 0;
    return [{ url, place: isInMenu ? "menu" : "beside", isTitle }];
  });
  const neighbours = ["next", "prev"].flatMap((rel) => linkOf(head, rel) ?? []);
  return [
    ...links,
    ...[...neighbours, ...loadedByScript(tree, head.base)].map((url): PageLink => ({
      url,
      place: "beside",
      isTitle: false,
    })),
  ];
}
