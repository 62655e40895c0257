import { lt, lte, or } from "drizzle-orm";
import { db } from "@/db/connection";
import { jobRuns, outbox, rateLimits, sessions, signInTokens } from "@/db/schema";
import { unscheduleReviews } from "@/lib/curation/reviews/removed-reviewers";
import { flagTroubledSteps } from "@/lib/curation/trails/trouble";
import { recountAllCitations } from "@/lib/index/citations/record";
import { countBacklog } from "@/lib/index/content/backlog";
import { writingContent } from "@/lib/index/content/lock";
import { mendContent } from "@/lib/index/content/mend";
import { pruneFetchHistory } from "@/lib/intake/fetching/history";
import { hideNewStrays } from "@/lib/intake/sources/ruled-out";
import { widenHomePages } from "@/lib/intake/sources/widen";
import { counted } from "@/lib/platform/plurals";
import { DAY, earlier } from "@/lib/platform/time";

const MAIL_KEPT_MS = 30 * DAY;
const RECOUNT_EVERY_MS = DAY;

export async function upkeep(now: Date): Promise<string> {
  const pruned = (await pruneFetchHistory()) + (await pruneExpired(now));
  await writingContent((tx) => countBacklog(tx, now));
  await mendContent(now);
  await widenHomePages(now);
  await hideNewStrays(now);
  // Of those whom an earlier release removed.
  await db().transaction((tx) => unscheduleReviews(tx, now));
  const flagged = await flagTroubledSteps(now);
  await recountIfDue(now);
  return `Cleared ${counted(pruned, "old record")} and flagged ${counted(flagged, "trail step")}.`;
}

async function pruneExpired(now: Date): Promise<number> {
  const mailKeptSince = earlier(now, MAIL_KEPT_MS);
  const deleted = [
    await db().delete(sessions).where(lt(sessions.expires, now)),
    await db().delete(signInTokens).where(lt(signInTokens.expires, now)),
    await db().delete(rateLimits).where(lt(rateLimits.resetsAt, now)),
    await db()
      .delete(outbox)
      .where(or(lt(outbox.sentAt, mailKeptSince), lt(outbox.refusedAt, mailKeptSince))),
  ];
  return deleted.reduce((total, { count }) => total + count, 0);
}

function recountIfDue(now: Date): Promise<void> {
  return writingContent(async (tx) => {
    const run = { name: "citations", startedAt: now };
    const isDue = lte(jobRuns.startedAt, earlier(now, RECOUNT_EVERY_MS));
    const { count } = await tx
      .insert(jobRuns)
      .values(run)
      .onConflictDoUpdate({ target: jobRuns.name, set: run, setWhere: isDue });
    if (count > 0) await recountAllCitations(tx, now);
  });
}
