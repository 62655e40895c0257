// The names that a manual documents: settings, classes, methods, tags, commands, checks and so on.
import { MAX_TITLE_CHARS } from "../limits";
import { textOf, type Element } from "../pages/tree";
import { unescaped } from "./content";
import type { Inventory } from "./inventory";
import type { DraftPage, ManualPage } from "./types";

interface Named {
  name: string;
  role: string;
  /** Without one, it is at its section's. */
  anchor?: string;
}

const PYTHON_OBJECT = /^(?:py )?(class|exception|function|method|attribute|property|data)(?: |$)/;
const CHECK = /^([a-z][\w.]{0,60}\.[CEWI]\d{3}):/;
const ROLES_BY_SPELLING: [RegExp, string][] = [
  [/^([A-Z][A-Z\d]*(?:_[A-Z\d]+)+)$/, "setting"],
  [/^\.(\w+)\(.*\)$/, "method"],
  [/^@?([a-z_]\w*)\(.*\)$/, "function"],
  [/^([A-Z]+[a-z\d]+(?:[A-Z]+[a-z\d]+)+|[A-Z]{2,}[a-z]{3,})$/, "class"],
  [/^\.?([a-z][a-z\d]*(?:_[a-z\d]+)+)$/, "attribute"],
];

/** Sphinx's signature of a Python object. It needs no inventory, which may lie outside the approved address. */
export function nameOfObject({ name, attributes: { id }, parent }: Element): Named | undefined {
  const role = name === "dt" && PYTHON_OBJECT.exec(parent?.attributes.class ?? "")?.[1];
  return role && id && id.length <= MAX_TITLE_CHARS && /^(?!id\d+$)[\w.]+$/.test(id)
    ? { name: id, role, anchor: id }
    : undefined;
}

/** Django lists its system checks as plain items: "fields.E304: Reverse accessor…". */
export function nameOfCheck(element: Element): Named | undefined {
  const name = element.name === "li" && CHECK.exec(textOf(element))?.[1];
  return name ? { name, role: "check" } : undefined;
}

/** A manual written in Markdown documents a name by making it a heading. */
export function nameInHeading(heading: string): Named | undefined {
  return ROLES_BY_SPELLING.flatMap(([spelling, role]) => {
    const name = spelling.exec(heading)?.[1];
    return name ? { name, role } : [];
  })[0];
}

/** `pathOf` turns a path in the inventory into that of a page. The inventory's word outranks the markup's. */
export function withNames(
  pages: DraftPage[],
  inventory: Inventory | undefined,
  pathOf: (listed: string) => string,
): ManualPage[] {
  const keyOf = (path: string): string => unescaped(path).replace(/(?:(?:^|\/)index)?\.html$|\/$/, "");
  const objectsOn = new Map<string, Inventory["objects"]>();
  for (const object of inventory?.objects ?? []) {
    const key = keyOf(pathOf(object.path));
    if (!objectsOn.get(key)?.push(object)) objectsOn.set(key, [object]);
  }
  return pages.map(({ anchors, ...page }) => {
    const sectionAt = new Map(anchors);
    const listed = (objectsOn.get(keyOf(page.path)) ?? []).flatMap(({ name, role, anchor: written }) => {
      const anchor = sectionAt.has(written) ? written : unescaped(written);
      const section = sectionAt.get(anchor);
      return section === undefined ? [] : { name, role, anchor, section };
    });
    const known = new Set(
      listed.flatMap(({ name, section }) => [`${section} ${name}`, `${section} ${name.split(".").at(-1)}`]),
    );
    return {
      ...page,
      names: [...listed, ...page.names.filter(({ name, section }) => !known.has(`${section} ${name}`))],
    };
  });
}
