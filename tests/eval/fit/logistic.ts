import { chanceFrom } from "@/lib/analysis/odds";

export interface Example {
  signs: Record<string, number>;
  isSo: boolean;
}

const MOST_STEPS = 20;
const NEAR_ENOUGH = 0.01;

/**
 * Logistic regression by Newton's method, to two decimals. `restraint` pulls a sign's weight towards
 * nought, so that a few examples cannot give it a large one.
 */
export function fitLogistic(
  examples: Example[],
  restraint: (sign: string) => number,
): Record<string, number> {
  const names = [...new Set(examples.flatMap(({ signs }) => Object.keys(signs)))];
  const places = new Map(names.map((name, at) => [name, at]));
  const rows = examples.map(({ signs, isSo }) => ({
    cells: Object.entries(signs).flatMap(([name, value]) => (value ? { at: places.get(name)!, value } : [])),
    isSo,
  }));
  let weights = names.map(() => 0);
  for (let step = 0; step < MOST_STEPS; step++) {
    const slope = names.map((name, at) => restraint(name) * weights[at]!);
    const curve = names.map((name, row) =>
      new Float64Array(names.length).fill(restraint(name), row, row + 1),
    );
    for (const { cells, isSo } of rows) {
      const chance = chanceFrom(cells.reduce((sum, { at, value }) => sum + weights[at]! * value, 0));
      for (const a of cells) {
        slope[a.at]! += (chance - Number(isSo)) * a.value;
        const [row, bend] = [curve[a.at], chance * (1 - chance) * a.value];
        for (const b of cells) row[b.at] += bend * b.value;
      }
    }
    const change = solve(curve, slope);
    weights = weights.map((weight, at) => weight - change[at]!);
    if (change.every((by) => Math.abs(by) < NEAR_ENOUGH)) break;
  }
  return Object.fromEntries(names.map((name, at) => [name, Number(weights[at]!.toFixed(2))]));
}

/** Gauss-Jordan elimination. The matrix is positive definite, so no pivot is nought. */
function solve(matrix: Float64Array[], values: number[]): number[] {
  const rows = matrix.map((row, at) => Float64Array.of(...row, values[at]));
  rows.forEach((pivot, at) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[at]! / pivot[at]!;
      if (factor === 0) continue;
      for (let column = at; column < row.length; column++) row[column]! -= factor * pivot[column]!;
    }
  });
  return rows.map((row, at) => row.at(-1)! / row[at]!);
}
