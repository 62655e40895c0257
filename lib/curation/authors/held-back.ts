import { and, count, desc, eq, gt, isNull, lt, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, contentTexts } from "@/db/schema";
import { PAGE_WITHDRAWN } from "@/lib/index/content/visible";

export const HELD_BACK_PER_PAGE = 20;

export type HoldCause = "withdrawn" | "hidden" | "off_topic" | "dead" | "future";

export interface HeldPost {
  id: number;
  title: string;
  url: string;
  cause: HoldCause;
  why: string;
}

export interface HeldBack {
  shownCount: number;
  heldCount: number;
  /** How many of those are counted but never listed. */
  unlistedCount: number;
  held: HeldPost[];
}

export interface HeldBackPage {
  /** A post may be hidden at its author's wish, so those are not listed for just anyone. */
  withHidden: boolean;
  before?: number;
}

/** Why a post of a shown source is not visible, or null. */
export function holdCause(now: Date): SQL<HoldCause | null> {
  return sql`case
    when ${content.hiddenReason} = ${PAGE_WITHDRAWN} then 'withdrawn'
    when ${content.hiddenReason} is not null then 'hidden'
    when not ${content.onTopic} then 'off_topic'
    when not ${content.active} then 'dead'
    when ${gt(content.posted, now)} then 'future' end`;
}

export async function heldBack(
  sourceId: number,
  { withHidden, before }: HeldBackPage,
  now: Date,
): Promise<HeldBack> {
  const own = eq(content.sourceId, sourceId);
  const cause = holdCause(now);
  const isHeld = sql`${cause} is not null`;
  const isListed = sql`${isHeld} and ${withHidden ? sql`${cause} <> 'withdrawn'` : isNull(content.hiddenReason)}`;
  const countOf = (which: SQL): SQL<number> => sql`count(*) filter (where ${which})`.mapWith(Number);
  const [[counts = { all: 0, held: 0, listed: 0 }], rows] = await Promise.all([
    db()
      .select({ all: count(), held: countOf(isHeld), listed: countOf(isListed) })
      .from(content)
      .where(own),
    db()
      .select({
        ...{ id: content.id, title: content.title, url: content.url, linkProblem: content.linkProblem },
        cause: sql<HoldCause>`${cause}`,
        byPerson: sql<boolean>`${content.corrections} ->> 'onTopic' is not null`,
        evidence: sql<string>`${contentTexts.analysis} #>> '{onTopic,evidence}'`,
      })
      .from(content)
      .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
      .where(and(own, isListed, before ? lt(content.id, before) : undefined))
      .orderBy(desc(content.id))
      .limit(HELD_BACK_PER_PAGE),
  ]);
  const held = rows.map(({ linkProblem, byPerson, evidence, ...post }) => {
    const reasons: Record<HoldCause, string> = {
      withdrawn: PAGE_WITHDRAWN,
      // The admin's own reason was written for the next admin.
      hidden: "An admin has hidden it.",
      off_topic: byPerson
        ? "A reviewer marked it as off topic."
        : `Cairn took it to be off topic. ${evidence}`,
      dead: `Its link stopped working. ${linkProblem ?? ""}`.trim(),
      future: "It is dated in the future, and will show on that day.",
    };
    return { ...post, why: reasons[post.cause] };
  });
  return {
    shownCount: counts.all - counts.held,
    heldCount: counts.held,
    unlistedCount: counts.held - counts.listed,
    held,
  };
}
