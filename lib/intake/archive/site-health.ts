import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { archivePages, fetchHistory, sources, type Source } from "@/db/schema";
import { RANK } from "./addresses";
import { pagesOf } from "./queue";
import { SKIP_REASONS, type SkipReason } from "./skip-reasons";

const UNREAD: SkipReason[] = ["failed", "missing", "unreadable", "robots", "javascript", "elsewhere"];

/** A blog with no feed is as healthy as its pages: it is failing when its server is, or its home page. */
export async function recordSiteHealth(source: Source, setback: string | null, now: Date): Promise<void> {
  const lastError = setback ?? (await homePageFault(source.id));
  const health = lastError
    ? { failures: source.failures + 1, failingSince: source.failingSince ?? now }
    : { failures: 0, failingSince: null };
  await db()
    .update(sources)
    .set({ ...health, lastError, lastChecked: now })
    .where(eq(sources.id, source.id));
  if (lastError || source.lastError) {
    const message = lastError ?? "Its pages can be read again.";
    await db().insert(fetchHistory).values({ sourceId: source.id, at: now, ok: !lastError, message });
  }
}

async function homePageFault(sourceId: number): Promise<string | null> {
  const [home] = await db()
    .select({ reason: archivePages.reason })
    .from(archivePages)
    .where(pagesOf({ sourceId }, eq(archivePages.rank, RANK.home)));
  const reason = UNREAD.find((unread) => unread === home?.reason);
  return reason ? `Its home page could not be read. ${SKIP_REASONS[reason]}.` : null;
}
