import { expect, it } from "vitest";
import { fitLogistic } from "@/tests/eval/fit/logistic";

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
