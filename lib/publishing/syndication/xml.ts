import { escapeUTF8 } from "entities";

class Markup {
  constructor(readonly text: string) {}
}

type Value = string | Markup | Value[] | null | undefined;

function written(value: Value): string {
  if (Array.isArray(value)) return value.map(written).join("");
  // The two non-characters are not allowed in XML, even escaped.
  return value instanceof Markup ? value.text : escapeUTF8(value ?? "").replace(/[\uFFFE\uFFFF]/g, "");
}

/** A template whose values are escaped, unless they are `xml` themselves. */
export function xml(literals: TemplateStringsArray, ...values: Value[]): Markup {
  return new Markup(literals.map((literal, index) => literal + written(values[index])).join(""));
}

export function xmlDocument(root: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.text}\n`;
}
