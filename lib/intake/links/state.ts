import { LINK_STATE_RESET, type LinkState } from "@/lib/index/content/link-state";
import { DAY, later } from "@/lib/platform/time";
import type { Finding, Trouble } from "./finding";

export const STRIKES = 3;
export const BLOCKED_FOR_MS = 3 * DAY;
const DEAD_RETRY_MS = 30 * DAY;

/** What a check changes about a link. */
export function afterCheck(link: LinkState, finding: Finding, now: Date): Partial<LinkState> {
  if (link.linkVerdict === "dead") return {};
  if (finding.kind === "valid") return { ...LINK_STATE_RESET, linkVerdict: link.linkVerdict };
  if (!link.active) return { nextCheck: later(now, DEAD_RETRY_MS) };
  if (link.linkVerdict === "alive") return despiteVerdict(link, finding, now);

  // A day's wait after a strike stands whatever is found meanwhile: it is what limits strikes to one a day.
  const waitingUntil =
    link.stalenessCount > 0 && link.nextCheck && link.nextCheck > now ? link.nextCheck : null;
  if (finding.kind === "skipped") return { nextCheck: waitingUntil };
  const trouble = troubleOf(link, finding.kind, finding.problem, now);
  if (waitingUntil) return trouble;
  if (finding.kind === "doubtful") return { ...trouble, nextCheck: null };
  if (finding.kind === "blocked") {
    const isListed = later(trouble.troubleSince, BLOCKED_FOR_MS) <= now;
    return { ...trouble, nextCheck: isListed ? null : later(now, DAY) };
  }
  const stalenessCount = link.stalenessCount + 1;
  const active = stalenessCount < STRIKES;
  return { ...trouble, stalenessCount, active, nextCheck: later(now, active ? DAY : DEAD_RETRY_MS) };
}

/** What an admin's word changes about a link. */
export function afterVerdict(link: LinkState, linkVerdict: "alive" | "dead", now: Date): Partial<LinkState> {
  // The problem is kept, as the finding that they have overruled.
  if (linkVerdict === "alive") return { ...LINK_STATE_RESET, linkVerdict, linkProblem: link.linkProblem };
  const trouble = troubleOf(link, "invalid", link.linkProblem ?? "An admin marked it as dead.", now);
  return { ...trouble, active: false, nextCheck: null, linkVerdict };
}

/** A link that an admin has vouched for earns no strikes. Anything that they have not seen goes back to them. */
function despiteVerdict(link: LinkState, { kind, problem }: Trouble, now: Date): Partial<LinkState> {
  const isNews = (kind === "invalid" || kind === "doubtful") && problem !== link.linkProblem;
  return { ...(isNews && troubleOf(link, "doubtful", problem, now)), nextCheck: null };
}

function troubleOf(
  link: LinkState,
  linkTrouble: LinkState["linkTrouble"],
  linkProblem: string,
  now: Date,
): Partial<LinkState> & { troubleSince: Date } {
  const troubleSince = (link.linkTrouble === linkTrouble ? link.troubleSince : null) ?? now;
  return { linkTrouble, linkProblem, troubleSince };
}
