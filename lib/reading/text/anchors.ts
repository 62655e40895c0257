import { MAX_ANCHOR_CHARS } from "../limits";

type Attributes = Record<string, string | undefined>;

const MAX_CANDIDATES = 20;

/** Follows a page's tags, to tell the fragment that leads to each heading. */
export class Anchors {
  /** The ids on and in the heading. */
  private own: string[] = [];
  /** Those that stand just before it: of its `<section>`, or of an empty `<a name>`. */
  private before: string[] = [];
  /** Where the links in it lead, one of which may be its permalink. */
  private linked: string[] = [];

  onTag(name: string, attributes: Attributes, inHeading: boolean): void {
    const id = attributes.id || (name === "a" && attributes.name);
    if (id && inHeading) add(this.own, id);
    else if (id && marksAPlace(name, attributes)) add(this.before, id);
    if (inHeading && attributes.href) add(this.linked, attributes.href.split("#")[1] ?? "");
  }

  /** A heading with no text leaves its own ids behind. */
  onHeading(): void {
    [this.own, this.linked] = [[], []];
  }

  /** At the end of each block of text. Gives its anchor, should it be a heading. */
  take(): string | null {
    if (this.own.length + this.before.length + this.linked.length === 0) return null;
    const ids = [...this.own, ...this.before];
    const anchor = ids.find((id) => this.linked.includes(id)) ?? ids[0] ?? null;
    [this.own, this.before, this.linked] = [[], [], []];
    return anchor;
  }
}

function marksAPlace(name: string, { class: classes = "" }: Attributes): boolean {
  return name === "a" || name === "span" || name === "section" || (name === "div" && /\bsect/.test(classes));
}

function add(list: string[], id: string): void {
  if (list.length < MAX_CANDIDATES && id.length <= MAX_ANCHOR_CHARS && /^[^\p{Cc}\p{Cs}]+$/u.test(id))
    list.push(id);
}
