import type { Stretch } from "./passages";

/** What a text means, as a direction: one signed byte for each dimension. */
export type Vector = Int8Array;

/** A vector's signs, as Postgres writes bits. Vectors that point alike differ in few of them. */
export type Signs = string;

export function toVector(values: Float32Array): Vector {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), Number.MIN_VALUE);
  return Int8Array.from(values, (value) => Math.round((value / largest) * 127));
}

/** A meaning between several. */
export function blend(parts: { vector: Vector; share: number }[]): Vector {
  const sum = new Float32Array(parts[0]?.vector.length ?? 0);
  for (const { vector, share } of parts) {
    const scale = share / (Math.hypot(...vector) || 1);
    vector.forEach((value, at) => (sum[at]! += scale * value));
  }
  return toVector(sum);
}

export function signsOf(vector: Vector): Signs {
  return Array.from(vector, (value) => (value > 0 ? "1" : "0")).join("");
}

export function toBytes({ buffer, byteOffset, length }: Vector): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}

export function fromBytes({ buffer, byteOffset, length }: Uint8Array): Vector {
  return new Int8Array(buffer, byteOffset, length);
}

/** The cosine of their angle: 1 for the same meaning, and about 0 for unrelated ones. */
export function similarity(a: Vector, b: Vector): number {
  let product = 0;
  let squareA = 0;
  let squareB = 0;
  for (let at = 0; at < a.length; at++) {
    const x = a[at] ?? 0;
    const y = b[at] ?? 0;
    product += x * y;
    squareA += x * x;
    squareB += y * y;
  }
  return product / (Math.sqrt(squareA * squareB) || 1);
}

/** How near a post is to a meaning. */
export interface Closeness {
  headline: number;
  /** Of its nearest passage, or of the headline where that is nearer. */
  best: number;
  /** Of the next nearest, where it has more than a headline. */
  second?: number;
  passage?: Stretch;
}
