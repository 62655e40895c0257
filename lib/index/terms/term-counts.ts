import type { Term } from "@/lib/analysis/text/terms";

/** Odd, and unknown to a feed's author, who could otherwise choose words that crowd into one slot. */
const SCATTER = (Math.random() * 2 ** 32) | 1;

/** A sum for each term. It does the job of a Map, in a third of the time, for the words of every post. */
export class TermCounts {
  private readonly terms: Term[] = [];
  private readonly sums: number[] = [];
  /** Each holds a place in those lists, counting from 1. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(mostTerms: number) {
    this.shift = Math.clz32(mostTerms + 1) - 1;
    this.slots = new Int32Array(2 ** (32 - this.shift));
  }

  add(term: Term, amount: number): void {
    const slot = this.slotOf(term);
    const place = this.slots[slot];
    if (place) {
      this.sums[place - 1] = (this.sums[place - 1] ?? 0) + amount;
    } else {
      this.slots[slot] = this.terms.push(term);
      this.sums.push(amount);
    }
  }

  sumOf(term: Term): number {
    const place = this.slots[this.slotOf(term)];
    return place ? (this.sums[place - 1] ?? 0) : 0;
  }

  /** In ascending order. */
  sorted(): Int32Array {
    return new Int32Array(this.terms).sort();
  }

  private slotOf(term: Term): number {
    let slot = Math.imul(term, SCATTER) >>> this.shift;
    for (let place; (place = this.slots[slot]) && this.terms[place - 1] !== term;)
      slot = (slot + 1) & (this.slots.length - 1);
    return slot;
  }
}
