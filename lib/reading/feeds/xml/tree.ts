import { fail, ok, type Result } from "@/lib/platform/result";
import { MAX_ELEMENTS, MAX_ENTRIES, MAX_NESTING, START_CHARS, START_ENTRIES } from "@/lib/reading/limits";
import { cutOff, tooDeep, tooManyEntries } from "../refusals";
import { localName } from "./document";
import { scanTags, type Tag } from "./tags";

export interface Element {
  name: string;
  attributes: string;
  start: number;
  contentStart: number;
  /** Null when the element is never closed. What follows it is then its siblings, not its children. */
  contentEnd: number | null;
  children: readonly Element[];
  height: number;
  isEntry: boolean;
}

/** More unclosed tags than even careless HTML has: this is nesting with its end left off. */
const MAX_UNCLOSED = 10_000;
/** Shared, since most of up to a million elements have none. */
export const NO_CHILDREN: readonly Element[] = [];

/** Pairs tags as their end tags arrive, so that a missing or stray one spoils nothing around it. */
class TreeBuilder {
  /** Elements that no end tag has claimed as children yet. The root is first. */
  readonly loose: Element[] = [];
  /** Where the unclosed ones are in `loose`, by name. */
  private readonly openAt = new Map<string, number[]>();
  private entryAt: number | null = null;
  unclosed = 0;
  height = 0;

  open({ name, type, attributes, start, end }: Tag, isEntry: boolean): void {
    if (isEntry && this.entryAt !== null) this.closeAt(this.entryAt, start);
    // As in "<title>The <title> tag</title>".
    if (name === "title" && (this.openAt.get(name)?.at(-1) ?? -1) > (this.entryAt ?? 0)) return;
    const contentEnd = type === "empty" ? end : null;
    const element = {
      name,
      attributes,
      start,
      contentStart: end,
      contentEnd,
      children: NO_CHILDREN,
      height: 1,
      isEntry,
    };
    const index = this.loose.push(element) - 1;
    if (type === "empty") return;
    if (isEntry) this.entryAt = index;
    if (!this.openAt.get(name)?.push(index)) this.openAt.set(name, [index]);
    this.unclosed++;
  }

  close({ name, start }: Tag): void {
    const index = this.openAt.get(name)?.at(-1);
    if (index === undefined) return;
    if (this.entryAt !== null && index < this.entryAt) {
      // From inside an entry, only the end of the feed reaches outside it.
      if (index > 0 && localName(name) !== "channel") return;
      this.closeAt(this.entryAt, start);
    }
    this.closeAt(index, start);
  }

  private closeAt(index: number, contentEnd: number): void {
    const element = this.loose[index];
    if (!element) return;
    if (this.loose.length > index + 1) element.children = this.loose.splice(index + 1);
    for (const child of element.children) {
      element.height = Math.max(element.height, child.height + 1);
      if (child.contentEnd === null) this.forget(child);
    }
    this.forget(element);
    element.contentEnd = contentEnd;
    this.height = Math.max(this.height, element.height);
    if (index === this.entryAt) this.entryAt = null;
  }

  private forget({ name }: Element): void {
    this.openAt.get(name)?.pop();
    this.unclosed--;
  }
}

/** The element that `xml` starts with. Whatever follows its end tag is ignored, and so is the rest with `startOnly`. */
export function buildTree(
  xml: string,
  isEntryName: (name: string) => boolean,
  startOnly = false,
): Result<Element & { isPartial?: boolean }, "truncated" | "too_large" | "unsafe"> {
  const tree = new TreeBuilder();
  let tags = 0;
  let entries = 0;
  for (const tag of scanTags(xml)) {
    if (tag.type === "close") {
      tree.close(tag);
    } else {
      const isEntry = isEntryName(tag.name);
      const [root] = tree.loose;
      if (startOnly && root && (tag.start > START_CHARS || (isEntry && entries === START_ENTRIES))) {
        tree.close({ ...tag, name: root.name });
        return ok({ ...root, isPartial: true });
      }
      if (isEntry && ++entries > MAX_ENTRIES) return tooManyEntries();
      if (++tags > MAX_ELEMENTS) {
        return fail("too_large", `The document has too many elements: the limit is ${MAX_ELEMENTS}.`);
      }
      tree.open(tag, isEntry);
    }
    if (tree.height > MAX_NESTING || tree.unclosed > MAX_UNCLOSED) return tooDeep();
    const [root] = tree.loose;
    if (root && root.contentEnd !== null) return ok(root);
  }
  return cutOff();
}
