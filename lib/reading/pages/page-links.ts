import { MAX_PAGE_LINKS } from "../limits";
import { resolveLink } from "../links";
import type { Anatomy } from "./anatomy";
import { linkOf } from "./head";
import { closest, textOf, type Element } from "./tree";

export interface PageLink {
  url: string;
  /** "menu" is a word or two in the site's navigation, and "beside" a sidebar or a pager. */
  place: "main" | "menu" | "beside";
}

const MENU_LABEL = /(?:^|[\s_-])(?:nav|navbar|menu)(?:$|[\s_-])/i;

const isMenu = ({ name, attributes }: Element): boolean =>
  name === "nav" ||
  attributes.role === "navigation" ||
  (name !== "body" && MENU_LABEL.test(`${attributes.class} ${attributes.id}`));

/** Where a reader can go from a page. */
export function pageLinks({ tree, head, furniture }: Anatomy): PageLink[] {
  const anchors = tree.elements.filter(
    ({ name, attributes }) => name === "a" && attributes.href && !attributes.href.startsWith("#"),
  );
  const links = anchors.slice(0, MAX_PAGE_LINKS).flatMap((anchor): PageLink[] => {
    const url = resolveLink(anchor.attributes.href, head.base);
    if (!url) return [];
    if (!furniture.foreign[anchor.first]) return [{ url, place: "main" }];
    return [
      { url, place: closest(anchor, isMenu) && textOf(anchor).split(" ").length <= 2 ? "menu" : "beside" },
    ];
  });
  const neighbours = ["next", "prev"].flatMap((rel) => linkOf(head, rel) ?? []);
  return [...links, ...neighbours.map((url): PageLink => ({ url, place: "beside" }))];
}
