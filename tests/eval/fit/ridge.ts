/** One example: the places of its signs that are not nought, and their values. */
export interface Row {
  places: Int32Array;
  values: Float32Array;
}

const STEPS = 16;

/** Ridge regression by conjugate gradients, which suits many signs of which each example has few. */
export function fitRidge(rows: Row[], wanted: number[], signs: number, restraint: number): Float64Array {
  const weights = new Float64Array(signs);
  const residual = new Float64Array(signs);
  rows.forEach((row, at) => addRow(residual, row, wanted[at]!));
  const direction = residual.slice();
  let size = dot(residual, residual);
  for (let step = 0; step < STEPS && size > 1e-12; step++) {
    const image = direction.map((value) => restraint * value);
    for (const row of rows) addRow(image, row, weigh(row, direction));
    const stride = size / dot(direction, image);
    for (let at = 0; at < signs; at++) {
      weights[at]! += stride * direction[at]!;
      residual[at]! -= stride * image[at]!;
    }
    const before = size;
    size = dot(residual, residual);
    for (let at = 0; at < signs; at++) direction[at] = residual[at]! + (size / before) * direction[at]!;
  }
  return weights;
}

function weigh({ places, values }: Row, weights: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < places.length; at++) sum += values[at]! * weights[places[at]!]!;
  return sum;
}

function addRow(sums: Float64Array, { places, values }: Row, times: number): void {
  for (let at = 0; at < places.length; at++) sums[places[at]!]! += times * values[at]!;
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, at) => sum + value * b[at]!, 0);
}
