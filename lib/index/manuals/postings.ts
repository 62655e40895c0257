import { readField, termsIn } from "@/lib/analysis/text/field";
import type { Term } from "@/lib/analysis/text/terms";

/** How one section uses a term. */
export interface Use {
  /** The section's place in its manual. */
  place: number;
  /** How often its prose has it. Code and parts of words count half. */
  mentions: number;
  inHeading: boolean;
  /** In a heading above its own, or the page's title. */
  inTrail: boolean;
}

export interface SectionText {
  headings: string[];
  prose: string;
  code: string[];
}

// A use is one number: the place, then the mentions in halves, then the two flags.
const [IN_TRAIL, IN_HEADING, HALF_MENTION, PLACE] = [1, 2, 4, 512];
const MOST_MENTIONS = PLACE - HALF_MENTION;

/** Which sections of a manual have each term, in a few flat arrays. */
export class Postings {
  /** Of each section, in words. */
  readonly lengths: number[] = [];
  private building = new Map<Term, number[]>();
  private terms = new Int32Array();
  private starts = new Uint32Array();
  private uses = new Uint32Array();

  add({ headings, prose, code }: SectionText): void {
    const uses = new Map<Term, number>();
    const count = (terms: Term[], halves: number): void => {
      for (const term of terms)
        uses.set(term, Math.min(MOST_MENTIONS, (uses.get(term) ?? 0) + halves * HALF_MENTION));
    };
    const [inProse, inCode] = [readField(prose), readField(code.join("\n"))];
    for (const terms of [inProse.words, inProse.names]) count(terms, 2);
    for (const terms of [inProse.parts, inCode.words, inCode.names, inCode.parts]) count(terms, 1);
    const flag = (lines: string[], bit: number): void => {
      for (const term of termsIn(readField(lines.join("\n")))) uses.set(term, (uses.get(term) ?? 0) | bit);
    };
    flag(headings.slice(-1), IN_HEADING);
    flag(headings.slice(0, -1), IN_TRAIL);

    const place = this.lengths.push(inProse.words.length + inCode.words.length / 2) - 1;
    for (const [term, use] of uses)
      if (!this.building.get(term)?.push(place * PLACE + use)) this.building.set(term, [place * PLACE + use]);
  }

  /** Call it after the last `add`. */
  seal(): void {
    this.terms = Int32Array.from(this.building.keys()).sort();
    const lists = Array.from(this.terms, (term) => this.building.get(term) ?? []);
    let end = 0;
    this.starts = Uint32Array.from([0, ...lists.map(({ length }) => (end += length))]);
    this.uses = new Uint32Array(end);
    lists.forEach((list, at) => this.uses.set(list, this.starts[at]));
    this.building = new Map();
  }

  /** How many sections have it. */
  count(term: Term): number {
    return this.listOf(term).length;
  }

  has(term: Term, place: number): boolean {
    const list = this.listOf(term);
    return Math.floor((list[firstFrom(list, place * PLACE)] ?? -1) / PLACE) === place;
  }

  usesOf(term: Term): Use[] {
    return Array.from(this.listOf(term), (use) => ({
      place: Math.floor(use / PLACE),
      mentions: (use & MOST_MENTIONS) / HALF_MENTION / 2,
      inHeading: (use & IN_HEADING) > 0,
      inTrail: (use & IN_TRAIL) > 0,
    }));
  }

  private listOf(term: Term): Uint32Array {
    const at = firstFrom(this.terms, term);
    return this.terms[at] === term
      ? this.uses.subarray(this.starts[at], this.starts[at + 1])
      : new Uint32Array();
  }
}

/** Where the first value that is no less stands, in an ascending list. */
function firstFrom(list: Int32Array | Uint32Array, least: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((list[middle] ?? 0) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
