/** Certainty would have endless log-odds. */
const LEAST_DOUBT = 0.001;

/** What is measured of a post, or of a topic or package that it may be about. */
export type Signs = Record<string, number>;

/** A logistic model, as `npm run fit` writes it. */
export interface Model {
  /** What each sign adds to the log-odds. */
  weights: Signs;
  /** What is added to some of those for one topic or package. One that an admin adds has none. */
  leanings: Record<string, Signs>;
}

/** A topic or package that a post may be about. */
export interface Candidate {
  name: string;
  signs: Signs;
}

export function chanceOf({ weights, leanings }: Model, signs: Signs, name = ""): number {
  const leaning = Object.hasOwn(leanings, name) ? leanings[name]! : {};
  let sum = 0;
  for (const sign in weights) sum += signs[sign]! * weights[sign]!;
  for (const sign in leaning) sum += signs[sign]! * leaning[sign]!;
  return chanceFrom(sum);
}

/** Those whose chance reaches the threshold, likeliest first. */
export function likely<One extends Candidate>(model: Model, threshold: number, candidates: One[]): One[] {
  return candidates
    .map((one) => ({ one, chance: chanceOf(model, one.signs, one.name) }))
    .filter(({ chance }) => chance >= threshold)
    .sort((a, b) => b.chance - a.chance)
    .map(({ one }) => one);
}

export function chanceFrom(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

export function logOddsOf(chance: number): number {
  const unsure = Math.min(Math.max(chance, LEAST_DOUBT), 1 - LEAST_DOUBT);
  return Math.log(unsure / (1 - unsure));
}
