/** The chance that a logistic model gives: each sign counts by its weight. */
export function chanceOf<Sign extends string>(
  signs: Record<Sign, number>,
  weights: Record<Sign, number>,
  leaning = 0,
): number {
  let sum = leaning;
  for (const sign in signs) sum += signs[sign] * weights[sign];
  return 1 / (1 + Math.exp(-sum));
}

/** What a fitted table adds for one topic or package. One that an admin adds leans neither way. */
export function leaningOf(leanings: Record<string, number>, name: string): number {
  return Object.hasOwn(leanings, name) ? leanings[name]! : 0;
}
