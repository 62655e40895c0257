import type { RelevanceSigns } from "../relevance-signs";

/** What each sign of `relevance-signs.ts` adds to the log-odds. `npm run fit` writes this file. */
export const RELEVANCE_WEIGHTS: RelevanceSigns = {
  always: -2.76,
  learned: 3.22,
  django: 0.97,
  craft: 0.3,
  craftOutweighs: 1.48,
  python: 1.12,
  trade: 0.38,
  elsewhere: -1.1,
  namesPython: 1.07,
  craftInTitle: 1.08,
  pythonInTitle: 0.74,
  tradeInTitle: 0.3,
  otherStackInTitle: -0.91,
  craftInHeading: 1.1,
  craftInOpening: 0.3,
  otherSubjectInTags: 0.73,
  isOtherStack: 0.41,
  isHeadedElsewhere: -0.41,
  pythonCode: 0.69,
  codeBlocks: -0.37,
  length: 0.29,
  littleText: 0.54,
};
