import type { RelevanceSigns } from "../relevance-signs";

/** What each sign of `relevance-signs.ts` adds to the log-odds. `npm run fit` writes this file. */
export const RELEVANCE_WEIGHTS: RelevanceSigns = {
  always: -2.9,
  learned: 3.52,
  django: 1.14,
  craft: 0.37,
  craftOutweighs: 1.17,
  python: 1.26,
  trade: 0.45,
  elsewhere: -1.12,
  namesPython: 1.1,
  craftInTitle: 0.72,
  pythonInTitle: 0.34,
  tradeInTitle: 0.04,
  otherStackInTitle: -0.83,
  craftInHeading: 1.33,
  craftInOpening: 0.44,
  otherSubjectInTags: 0.15,
  isOtherStack: 0.6,
  isHeadedElsewhere: 0.06,
  hobbyInExamples: 0.78,
  pythonCode: 0.47,
  codeBlocks: -0.5,
  length: 0.28,
  littleText: 0.97,
};
