import { and, desc, eq, lte, not, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { sourceIsShown } from "@/lib/index/content/visible";
import { aboutContent, recordAudit } from "@/lib/people/audit-log";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { earlier } from "@/lib/platform/time";
import { field } from "@/lib/reading/typed-input";
import type { Finding } from "./finding";
import { LinkChecker } from "./link-checker";
import { networkIsDown } from "./own-outage";
import { changeLinkState, recordFinding } from "./record";
import { afterVerdict, BLOCKED_FOR_MS } from "./state";

const MOST_LISTED = 100;
const NO_SUCH_POST = fail("not_found", "There is no such post.");

const OPENINGS: Record<Finding["kind"], string> = {
  valid: "The link works.",
  invalid: "The link fails.",
  blocked: "Cairn cannot tell whether the link works.",
  doubtful: "The link is doubtful.",
  skipped: "The link was not checked.",
};

export interface LinkProblem {
  id: number;
  title: string;
  url: string;
  sourceTitle: string;
  problem: string;
  since: Date;
  mustRead: boolean;
  /** An admin has already given their word on it. */
  settled: boolean;
}

export const listLinkProblems = privileged("admin", z.object({}), async (_, { now }) => {
  const longBlocked = and(
    eq(content.linkTrouble, "blocked"),
    lte(content.troubleSince, earlier(now, BLOCKED_FOR_MS)),
    // Turned away on the third day too, rather than once and not asked since.
    sql`${content.lastChecked} >= ${content.troubleSince} + interval '48 hours'`,
  );
  return ok({
    doubtful: await problems(and(content.active, eq(content.linkTrouble, "doubtful"))),
    blocked: await problems(and(content.active, longBlocked)),
    failing: await problems(and(content.active, eq(content.linkTrouble, "invalid"))),
    dead: await problems(not(content.active)),
  });
});

export const settleLink = privileged(
  "admin",
  z.object({ id: field.id, verdict: z.enum(["alive", "dead"], "Say whether the link is alive or dead.") }),
  ({ id, verdict }, caller) =>
    writingContent(async (tx) => {
      const [row] = await tx.select().from(content).where(eq(content.id, id));
      if (!row) return NO_SUCH_POST;
      await changeLinkState(tx, row, afterVerdict(row, verdict, caller.now), caller.now);
      await recordAudit(tx, caller, `link.${verdict}`, aboutContent(row), row.linkProblem ?? undefined);
      return ok();
    }),
);

/** Checks one link now, under the usual rules, and says what was found. */
export const recheckLink = privileged("admin", z.object({ id: field.id }), async ({ id }, { now }) => {
  const [row] = await db().select().from(content).where(eq(content.id, id));
  if (!row) return NO_SUCH_POST;
  const finding = await new LinkChecker().visit(row);
  const silence = finding?.kind === "invalid" && finding.silence;
  const host = new URL(row.url).host.replace(/^www\./, "");
  if (!finding || (silence && (await networkIsDown([{ host, silence }], [])))) {
    return ok("No other site answers either, so Cairn's own network seems to be down.");
  }
  await recordFinding(row, finding, now);
  const detail =
    finding.kind === "valid" ? finding.movedTo && `It redirects to ${finding.movedTo}.` : finding.problem;
  const verdict = row.linkVerdict && `An admin has marked it as ${row.linkVerdict}, and that stands.`;
  return ok([OPENINGS[finding.kind], detail, verdict].filter(Boolean).join(" "));
});

/** Must-reads first, then the newest trouble. */
function problems(which: SQL | undefined): Promise<LinkProblem[]> {
  const since = sql`coalesce(${content.troubleSince}, ${content.lastChecked})`.mapWith(content.lastChecked);
  const mustRead = sql<boolean>`${content.mustReadFrom} is not null`;
  return db()
    .select({
      id: content.id,
      title: content.title,
      url: content.url,
      sourceTitle: sources.title,
      problem: sql<string>`coalesce(${content.linkProblem}, 'The link is dead.')`,
      since,
      mustRead,
      settled: sql<boolean>`${content.linkVerdict} is not null`,
    })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(sourceIsShown, which))
    .orderBy(desc(mustRead), desc(since), content.id)
    .limit(MOST_LISTED);
}
