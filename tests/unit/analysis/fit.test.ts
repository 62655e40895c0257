import { expect, it } from "vitest";
import { fitLogistic } from "@/tests/eval/fit/logistic";
import { fitModel } from "@/tests/eval/fit/signs";
import { fitSparseLogistic } from "@/tests/eval/fit/sparse-logistic";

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

it("gives each name a weight of its own, beside the one that they share", () => {
  const named = (name: string, so: number, notSo: number) =>
    examples(0, so, notSo).map((example) => ({ ...example, name }));
  const { weights, leanings } = fitModel([...named("orm", 300, 100), ...named("admin", 100, 300)], {
    always: 0.01,
  });
  expect(weights.always).toBeCloseTo(0);
  expect(leanings).toEqual({ admin: { always: -1.1 }, orm: { always: 1.1 } });
});

it("fits sparse rows to their chances, and shares a weight between signs that always go together", () => {
  const rows = (count: number, ...places: number[]) =>
    Array.from({ length: count }, () => ({
      places: Int32Array.from(places),
      values: Float32Array.from(places, () => 1),
    }));
  const wanted = [0.5, 0.75, 0.25].flatMap((chance) => Array<number>(400).fill(chance));
  const all = [...rows(400), ...rows(400, 0), ...rows(400, 1, 2)];
  const { always, weights } = fitSparseLogistic(all, wanted, 4, 1);
  expect([always, ...weights]).toEqual([0, 1.1, -0.55, -0.55, 0].map((weight) => expect.closeTo(weight, 1)));
});
