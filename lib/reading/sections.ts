import type { Section } from "./types";

/** A text whose structure is not known. */
export function oneSection(prose: string, code: string[] = []): Section[] {
  return prose || code.length > 0 ? [{ heading: "", depth: 0, anchor: null, prose, code }] : [];
}

/** All headings and prose, a line for each block. */
export function textOf(sections: Section[]): string {
  return sections
    .flatMap(({ heading, prose }) => [heading, prose])
    .filter(Boolean)
    .join("\n");
}

export function codeOf(sections: Section[]): string[] {
  return sections.flatMap(({ code }) => code);
}

/** In characters, of text and code. */
export function lengthOf(sections: Section[]): number {
  return codeOf(sections).reduce((length, block) => length + block.length, textOf(sections).length);
}

/** The address of a place on a page. */
export function atAnchor(url: string, anchor: string | null): string {
  return anchor ? `${url}#${encodeURI(anchor).replaceAll("#", "%23")}` : url;
}
