import { and, count, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { db, type Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { archivePages, archives, content, sources, type Archive } from "@/db/schema";
import { hideFinds, showFinds } from "@/lib/index/content/archive-finds";
import { privileged } from "@/lib/people/permissions";
import { ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { changingSource } from "../sources/manage";
import { pagesOf } from "./queue";
import { SKIP_REASONS, type SkipReason } from "./skip-reasons";

const EXAMPLES = 5;

export interface ArchiveDetails {
  /** Missing until it is first looked at. */
  archive: Pick<Archive, "scope" | "note" | "requests" | "resumeAt" | "nextLook"> | undefined;
  /** Addresses, by how far they have got. */
  found: number;
  waiting: number;
  posts: number;
  lists: number;
  skipped: { reason: string; count: number; examples: string[] }[];
  /** Stored posts that only the archive has, and that have their text from it. */
  added: number;
  completed: number;
}

export const inspectArchive = privileged("admin", z.object({ id: field.id }), async ({ id }) => {
  const { state, reason } = archivePages;
  const own = eq(content.sourceId, id);
  const [[archive], groups, added, completed] = await Promise.all([
    db().select().from(archives).where(eq(archives.sourceId, id)),
    db()
      .select({
        state,
        reason,
        count: count(),
        examples: sql<string[]>`to_json((array_agg(url order by url))[1:${sql.raw(String(EXAMPLES))}])`,
      })
      .from(archivePages)
      .where(pagesOf({ sourceId: id }))
      .groupBy(state, reason)
      .orderBy(sql`3 desc`),
    db().$count(content, and(own, eq(content.suppliedBy, "archive"))),
    db().$count(content, and(own, content.textFromPage)),
  ]);
  const total = (...states: string[]): number =>
    groups
      .filter((group) => states.length === 0 || states.includes(group.state))
      .reduce((sum, group) => sum + group.count, 0);
  const skipped = groups
    .filter((group) => group.state === "skipped")
    .map(({ reason, count, examples }) => ({ reason: SKIP_REASONS[reason as SkipReason], count, examples }));
  return ok<ArchiveDetails>({
    archive,
    found: total(),
    waiting: total("queued", "held"),
    posts: total("post"),
    lists: total("read"),
    skipped,
    added,
    completed,
  });
});

export const setArchiveRead = privileged(
  "admin",
  z.object({ id: field.id, read: field.flag }),
  ({ id, read }, caller) =>
    changingSource(caller, id, read ? "source.archive_on" : "source.archive_off", async (tx) =>
      ok(await switchArchive(tx, id, read, caller.now)),
    ),
);

/** Within `writingContent`. Its finds are hidden rather than deleted, since they may have reviews. */
export async function switchArchive(
  tx: Transaction,
  sourceId: number,
  readsArchive: boolean,
  now: Date,
): Promise<void> {
  await tx.update(sources).set({ readsArchive }).where(eq(sources.id, sourceId));
  await (readsArchive ? showFinds : hideFinds)(tx, eq(content.sourceId, sourceId), now);
  await tx.delete(archivePages).where(pagesOf({ sourceId }));
  await tx.delete(archives).where(eq(archives.sourceId, sourceId));
}

/** For a progress bar: how many addresses have been dealt with, of all that are known so far. */
export async function archiveProgress(ids?: number[]): Promise<{ done: number; total: number }> {
  const [row] = await db()
    .select({ total: count(), done: sql`count(*) filter (where state <> 'queued')`.mapWith(Number) })
    .from(archivePages)
    .where(ids && among(archivePages.sourceId, ids));
  return row ?? { done: 0, total: 0 };
}
