import { and, count, desc, eq, inArray, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { insertRecords } from "@/db/records";
import { archivePages, type Archive, type ArchivePage, type ShapeRecord } from "@/db/schema";
import { batches } from "@/lib/platform/batches";
import { RANK, type Address } from "./addresses";
import { MAX_ADDRESSES, MAX_SHAPES } from "./limits";
import { mayBePost } from "./patience";
import type { SkipReason } from "./skip-reasons";

const BATCH = 2_000;

export type Lead = Address &
  Partial<Pick<ArchivePage, "depth" | "listed" | "lastmod" | "fingerprint" | "state">>;
export type Outcome = "post" | "read" | SkipReason;

export function pagesOf(
  { sourceId }: Pick<Archive, "sourceId">,
  ...conditions: (SQL | undefined)[]
): SQL | undefined {
  return and(eq(archivePages.sourceId, sourceId), ...conditions);
}

export const isQueued = eq(archivePages.state, "queued");

/** Adds what is new, and says how many possible posts a sitemap or list has now shown for the first time. */
export async function enqueue(archive: Archive, leads: Lead[]): Promise<number> {
  const distinct = new Map(leads.toReversed().map((lead) => [lead.key, lead]));
  let shown = 0;
  for (const batch of batches(
    [...distinct.values()].sort((a, b) => a.rank - b.rank),
    BATCH,
  )) {
    const { key, listed } = archivePages;
    const rows = await db()
      .select({ key, listed })
      .from(archivePages)
      .where(
        pagesOf(
          archive,
          among(
            key,
            batch.map((lead) => lead.key),
          ),
        ),
      );
    const wasListed = new Map(rows.map((row) => [row.key, row.listed]));
    const fresh = batch
      .filter((lead) => !wasListed.has(lead.key))
      .slice(0, Math.max(MAX_ADDRESSES - archive.addresses, 0));
    const relisted = batch.filter((lead) => lead.listed && wasListed.get(lead.key) === false);

    const blank = {
      sourceId: archive.sourceId,
      depth: 0,
      listed: false,
      lastmod: null,
      fingerprint: null,
      state: "queued" as const,
    };
    if (fresh.length > 0)
      await db().execute(
        sql`${insertRecords(
          archivePages,
          fresh.map((lead) => ({ ...blank, ...lead })),
        )} on conflict do nothing`,
      );
    if (relisted.length > 0)
      await db()
        .update(archivePages)
        .set({ listed: true })
        .where(
          pagesOf(
            archive,
            among(
              key,
              relisted.map((lead) => lead.key),
            ),
          ),
        );
    archive.addresses += fresh.length;
    shown += [...fresh, ...relisted].filter((lead) => lead.listed && mayBePost(archive, lead)).length;
  }
  return shown;
}

export async function nextPage(archive: Archive): Promise<ArchivePage | undefined> {
  const first = async (which?: SQL): Promise<ArchivePage | undefined> =>
    (
      await db()
        .select()
        .from(archivePages)
        .where(pagesOf(archive, isQueued, which))
        .orderBy(archivePages.rank, sql`hashtext(key)`)
        .limit(1)
    )[0];
  const page = await first();
  if (page?.kind !== "page" || page.rank < RANK.unproven) return page;

  // Of the shapes that may be posts, the commonest is the likeliest.
  const { shape, rank } = archivePages;
  const [commonest] = await db()
    .select({ shape })
    .from(archivePages)
    .where(pagesOf(archive, isQueued, eq(rank, page.rank)))
    .groupBy(shape)
    .orderBy(desc(count()), shape)
    .limit(1);
  return first(eq(shape, commonest?.shape ?? page.shape));
}

export async function settle(page: Pick<ArchivePage, "sourceId" | "key">, outcome: Outcome): Promise<void> {
  const result =
    outcome === "post" || outcome === "read"
      ? { state: outcome, reason: null }
      : ({ state: "skipped", reason: outcome } as const);
  await db()
    .update(archivePages)
    .set({ ...result, heldBytes: null, attempts: outcome === "failed" ? sql`attempts + 1` : 0 })
    .where(pagesOf(page, eq(archivePages.key, page.key)));
}

export async function leaveUnasked(archive: Archive, which: SQL | undefined): Promise<void> {
  await db()
    .update(archivePages)
    .set({ state: "skipped", reason: "not_asked" })
    .where(pagesOf(archive, isQueued, which));
}

export async function requeue(archive: Archive, which: SQL | undefined): Promise<void> {
  await db()
    .update(archivePages)
    .set({ state: "queued", reason: null })
    .where(pagesOf(archive, sql`state <> 'held'`, which));
}

export function recordOf({ shapes }: Archive, shape: string): ShapeRecord {
  if (!shapes[shape] && Object.keys(shapes).length >= MAX_SHAPES) return { misses: 0 };
  return (shapes[shape] ??= { misses: 0 });
}

/** A post has this shape, so the other addresses that have it come first. */
export async function trustShape(archive: Archive, shape: string): Promise<void> {
  const record = recordOf(archive, shape);
  if (record.hasPosts) return;
  Object.assign(record, { hasPosts: true, misses: 0 });
  const waiting = sql`(${isQueued} or reason = 'not_asked')`;
  await db()
    .update(archivePages)
    .set({ rank: RANK.post, state: "queued", reason: null })
    .where(
      pagesOf(
        archive,
        waiting,
        eq(archivePages.shape, shape),
        eq(archivePages.kind, "page"),
        inArray(archivePages.rank, [RANK.unproven, RANK.unlikely]),
      ),
    );
}
