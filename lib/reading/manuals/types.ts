import type { Section } from "../types";

/** Something that a manual documents under a name of its own. */
export interface DocumentedName {
  name: string;
  /** What it is: "setting", "class", "method", "templatetag", "django-admin", "check" and so on. */
  role: string;
  anchor: string;
}

export interface ManualPage {
  /** As it is online, relative to the manual's address: "ref/settings/". */
  path: string;
  title: string;
  /** In order. The page's own heading opens the first. */
  sections: Section[];
  /** Each with the place, in `sections`, of the one that documents it. */
  names: (DocumentedName & { section: number })[];
}

/** A page before the manual's inventory has added its names. */
export interface DraftPage extends ManualPage {
  /** Each id on the page, with the index of the section that it leads to. */
  anchors: [id: string, section: number][];
}
