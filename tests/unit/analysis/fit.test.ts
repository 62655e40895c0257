import { expect, it } from "vitest";
import { fitLogistic } from "@/tests/eval/fit/logistic";
import { fitRidge } from "@/tests/eval/fit/ridge";

const examples = (sign: number, so: number, notSo: number) =>
  Array.from({ length: so + notSo }, (_, at) => ({ signs: { always: 1, sign }, isSo: at < so }));

it("fits the log-odds that the examples show", () => {
  const weights = fitLogistic([...examples(0, 10, 30), ...examples(1, 30, 10)], () => 1e-6);
  expect(weights).toEqual({ always: -1.1, sign: 2.2 });
});

it("gives a small weight to a sign with few examples", () => {
  const { sign } = fitLogistic([...examples(0, 20, 20), ...examples(1, 1, 0)], () => 1);
  expect(sign).toBeGreaterThan(0);
  expect(sign).toBeLessThan(0.5);
});

it("fits a ridge regression, which shares a weight between signs that always go together", () => {
  const row = (...places: number[]) => ({
    places: Int32Array.from(places),
    values: Float32Array.from(places, () => 1),
  });
  const weights = fitRidge([row(0), row(0), row(0), row(1, 2)], [2, 2, 2, 3], 4, 1);
  expect([...weights]).toEqual([1.5, 1, 1, 0].map((weight) => expect.closeTo(weight)));
});
