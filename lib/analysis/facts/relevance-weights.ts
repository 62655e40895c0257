import type { RelevanceSigns } from "../relevance-signs";

/** What each sign of `relevance-signs.ts` adds to the log-odds. `npm run fit` writes this file. */
export const RELEVANCE_WEIGHTS: RelevanceSigns = {
  always: -3.17,
  django: 1.83,
  craft: 0.63,
  craftOutweighs: 1.41,
  python: 0.2,
  trade: 0.28,
  elsewhere: -1.42,
  namesPython: 1.35,
  craftInTitle: 1.27,
  pythonInTitle: 2.08,
  tradeInTitle: 1.16,
  otherStackInTitle: -1.5,
  craftInHeading: 0.74,
  craftInOpening: 0.84,
  otherSubjectInTags: -0.25,
  isOtherStack: 0.96,
  isHeadedElsewhere: -0.79,
  pythonCode: 1.08,
  codeBlocks: -0.25,
  length: -0.04,
  littleText: -0.8,
};
