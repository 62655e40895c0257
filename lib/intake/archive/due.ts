import { and, eq, isNull, lte, ne, not, or, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { archives, sources } from "@/db/schema";
import { sourceIsShown } from "@/lib/index/content/visible";
import { settings } from "@/lib/platform/settings";
import { later } from "@/lib/platform/time";
import { STEP_MS } from "./limits";

/** The sources whose pages Cairn may read. */
export function hasArchive(): SQL | undefined {
  if (settings().CAIRN_ARCHIVE === "off") return sql`false`;
  return and(
    sourceIsShown,
    ne(sources.type, "manual"),
    sources.readsArchive,
    not(sources.paused),
    isNull(sources.holdReason),
  );
}

/** With those whose pause ends `withinMs`. Those under way come first, so that one blog is finished before the next. */
export async function dueArchives(
  now: Date,
  { ids, withinMs = STEP_MS / 2 }: { ids?: number[]; withinMs?: number } = {},
): Promise<number[]> {
  const hasNews = and(
    isNull(archives.resumeAt),
    or(
      isNull(archives.sourceId),
      lte(archives.nextLook, now),
      sql`${archives.feedDigest} is distinct from ${sources.digest}`,
    ),
  );
  const rows = await db()
    .select({ id: sources.id })
    .from(sources)
    .leftJoin(archives, eq(archives.sourceId, sources.id))
    .where(
      and(
        hasArchive(),
        ids && among(sources.id, ids),
        or(lte(archives.resumeAt, later(now, withinMs)), hasNews),
      ),
    )
    .orderBy(
      sql`${archives.sourceId} is null`,
      sql`${archives.resumeAt} nulls first`,
      sql`${sources.id} desc`,
    );
  return rows.map(({ id }) => id);
}

/** Makes these sources, or all, due for another look. A wait that a site has asked for still stands. */
export async function lookAgain(now: Date, ids?: number[]): Promise<void> {
  await db()
    .update(archives)
    .set({ nextLook: now })
    .where(ids && among(archives.sourceId, ids));
}
