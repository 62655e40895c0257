import { chanceFrom, logOddsOf } from "@/lib/analysis/odds";
import { hashOf } from "@/lib/platform/hash";

/** One example: the places of its signs that are not nought, and their values. */
export interface Row {
  places: Int32Array;
  values: Float32Array;
}

const PASSES = 12;
const NEAR_ENOUGH = 1e-4;
/** The value of the sign that every example has. A larger one would slow the rest down. */
const CONSTANT = 0.5;

/**
 * Logistic regression by dual coordinate ascent, which suits many signs of which each example has few.
 * `wanted` has a chance for each example, and `restraint` pulls the weights towards nought.
 */
export function fitSparseLogistic(
  rows: Row[],
  wanted: number[],
  signs: number,
  restraint: number,
): { weights: Float64Array; always: number } {
  const weights = new Float64Array(signs);
  let always = logOddsOf(wanted.reduce((sum, chance) => sum + chance, 0) / wanted.length);
  // The weights are the sum of the rows, each multiplied by its error and divided by the restraint.
  const errors = new Float64Array(rows.length);
  const reaches = rows.map(({ values }) => squared(values) + CONSTANT ** 2);
  for (const order of ordersOf(rows.length)) {
    for (const at of order) {
      const [row, reach] = [rows[at]!, reaches[at]! / restraint];
      const error = errorOf(wanted[at]!, always + weigh(row, weights) - reach * errors[at]!, reach);
      const step = (error - errors[at]!) / restraint;
      addRow(weights, row, step);
      always += step * CONSTANT ** 2;
      errors[at] = error;
    }
  }
  return { weights, always };
}

/** The error that is left once the example, which has these log-odds without it, has pulled on the weights. */
function errorOf(wanted: number, logOdds: number, reach: number): number {
  const unmoved = wanted - chanceFrom(logOdds);
  let [low, high] = unmoved < 0 ? [unmoved, 0] : [0, unmoved];
  while (high - low > NEAR_ENOUGH) {
    const middle = (low + high) / 2;
    if (middle < wanted - chanceFrom(logOdds + reach * middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

const orders = new Map<number, number[][]>();

/** A shuffle of the examples for each pass. They are always the same, so that a fit can be repeated. */
function ordersOf(length: number): number[][] {
  const shuffled = (_: unknown, pass: number): number[] => {
    const lots = Array.from({ length }, (_, at) => hashOf(`${at} ${pass} ${at}`));
    return [...lots.keys()].sort((a, b) => lots[a] - lots[b]);
  };
  if (!orders.has(length)) orders.set(length, Array.from({ length: PASSES }, shuffled));
  return orders.get(length)!;
}

function squared(values: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] * values[at];
  return sum;
}

function weigh({ places, values }: Row, weights: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < places.length; at++) sum += values[at]! * weights[places[at]!]!;
  return sum;
}

function addRow(sums: Float64Array, { places, values }: Row, times: number): void {
  for (let at = 0; at < places.length; at++) sums[places[at]!]! += times * values[at]!;
}
