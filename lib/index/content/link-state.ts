import type { Content } from "@/db/schema";

export type LinkState = Pick<
  Content,
  "active" | "nextCheck" | "stalenessCount" | "linkTrouble" | "linkProblem" | "troubleSince" | "linkVerdict"
>;

/** A link with nothing against it. For when a post is given a new address. */
export const LINK_STATE_RESET = {
  active: true,
  nextCheck: null,
  stalenessCount: 0,
  linkTrouble: null,
  linkProblem: null,
  troubleSince: null,
  linkVerdict: null,
} satisfies LinkState;
