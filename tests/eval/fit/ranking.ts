interface Candidate {
  signs: Record<string, number>;
  isRight: boolean;
}

const STEPS = 600;
const RATE = 1.5;
/** Pulls weights towards nought, so that a few questions cannot give a sign a large one. */
const RESTRAINT = 0.03;

/**
 * The weights under which a right candidate is likeliest to lead its list (a softmax over each), by AdaGrad.
 * Any right one will do, which suits labels that name a page and not each of its sections.
 */
export function fitRanking(lists: Candidate[][], { arePositive = false } = {}): Record<string, number> {
  const telling = lists.filter((list) => list.some(({ isRight }) => isRight));
  const names = Object.keys(telling[0][0].signs);
  const rows = telling.map((list) =>
    list.map(({ signs, isRight }) => ({ values: names.map((name) => signs[name]), isRight })),
  );
  const weights = names.map(() => 0);
  const squares = names.map(() => 1);
  for (let step = 0; step < STEPS; step++) {
    const slopes = weights.map((weight) => -RESTRAINT * weight);
    for (const list of rows) {
      const odds = list.map(({ values }) =>
        Math.exp(values.reduce((sum, value, at) => sum + value * weights[at], 0)),
      );
      const all = odds.reduce((sum, one) => sum + one);
      const right = odds.reduce((sum, one, at) => sum + (list[at].isRight ? one : 0), 0);
      list.forEach(({ values, isRight }, place) => {
        const pull = odds[place] * (Number(isRight) / right - 1 / all);
        values.forEach((value, at) => (slopes[at] += pull * value));
      });
    }
    slopes.forEach((slope, at) => {
      squares[at] = 0.99 * squares[at] + slope ** 2;
      weights[at] = Math.max(
        arePositive ? 0 : -Infinity,
        weights[at] + (RATE * slope) / Math.sqrt(squares[at] + 1),
      );
    });
  }
  return Object.fromEntries(names.map((name, at) => [name, weights[at]]));
}
