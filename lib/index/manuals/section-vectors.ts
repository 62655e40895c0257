import type { Vector } from "../meaning/vector";

/** The vectors of a manual's passages. Their signs, packed as bits, find the near ones in a fraction of the time. */
export class SectionVectors {
  private readonly values: Int8Array;
  /** Where each section's vectors start in `values`, and where the last ends. */
  private readonly starts = [0];
  private signs?: Int32Array;

  /** By section: its passages' vectors end to end, or null while it waits for the model. */
  constructor(stored: (Uint8Array | null)[]) {
    this.values = new Int8Array(stored.reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0));
    for (const bytes of stored) {
      const start = this.starts.at(-1) ?? 0;
      if (bytes) this.values.set(bytes, start);
      this.starts.push(start + (bytes?.length ?? 0));
    }
  }

  /** `width` is the model's number of dimensions. */
  passagesOf(place: number, width: number): Vector[] {
    const found = [];
    for (let at = this.starts[place] ?? 0; at < (this.starts[place + 1] ?? 0); at += width)
      found.push(this.values.subarray(at, at + width));
    return found;
  }

  /** For each section, a rough measure of how near its nearest passage is, or 0 if it has none. */
  nearness(to: Vector): Float32Array {
    const wanted = signsOf(to, to.length);
    const signs = (this.signs ??= signsOf(this.values, to.length));
    const nearness = new Float32Array(this.starts.length - 1);
    for (let place = 0, at = 0; place < nearness.length; place++) {
      for (const end = ((this.starts[place + 1] ?? 0) / to.length) * wanted.length; at < end;) {
        let differing = 0;
        for (let word = 0; word < wanted.length; word++) differing += countBits(signs[at++]! ^ wanted[word]!);
        nearness[place] = Math.max(nearness[place]!, to.length - differing);
      }
    }
    return nearness;
  }
}

function signsOf(values: Int8Array, width: number): Int32Array {
  const words = Math.ceil(width / 32);
  const signs = new Int32Array((values.length / width) * words);
  for (let start = 0, first = 0; start < values.length; start += width, first += words)
    for (let at = 0; at < width; at++) signs[first + (at >> 5)]! |= Number(values[start + at]! > 0) << at;
  return signs;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
