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
  Partial<Pick<ArchivePage, "depth" | "listed" | "linked" | "lastmod" | "fingerprint" | "state">>;
export type Outcome = "post" | "read" | SkipReason;

export function pagesOf(
  { sourceId }: Pick<Archive, "sourceId">,
  ...conditions: (SQL | undefined)[]
): SQL | undefined {
  return and(eq(archivePages.sourceId, sourceId), ...conditions);
}

export const isQueued = eq(archivePages.state, "queued");

/** How many possible posts are new to sitemaps and lists together, and to lists alone. */
interface News {
  shown: number;
  linked: number;
}

const BLANK = {
  depth: 0,
  listed: false,
  linked: false,
  lastmod: null,
  fingerprint: null,
  state: "queued",
} as const;

const hasKeyOf = (leads: Lead[]): SQL =>
  among(
    archivePages.key,
    leads.map(({ key }) => key),
  );

/** Adds what is new. */
export async function enqueue(archive: Archive, leads: Lead[]): Promise<News> {
  const distinct = [...new Map(leads.toReversed().map((lead) => [lead.key, lead])).values()];
  const news = { shown: 0, linked: 0 };
  for (const batch of batches(
    distinct.sort((a, b) => a.rank - b.rank),
    BATCH,
  )) {
    const { key, listed, linked, reason } = archivePages;
    const rows = await db()
      .select({ key, listed, linked })
      .from(archivePages)
      .where(pagesOf(archive, hasKeyOf(batch)));
    const known = new Map(rows.map((row) => [row.key, row]));
    const fresh = batch
      .filter((lead) => !known.has(lead.key))
      .slice(0, Math.max(MAX_ADDRESSES - archive.addresses, 0));
    const records = fresh.map((lead) => ({ sourceId: archive.sourceId, ...BLANK, ...lead }));
    if (fresh.length > 0)
      await db().execute(sql`${insertRecords(archivePages, records)} on conflict do nothing`);
    archive.addresses += fresh.length;

    for (const [mark, count] of [
      ["listed", "shown"],
      ["linked", "linked"],
    ] as const) {
      const marked = batch.filter((lead) => lead[mark] && known.get(lead.key)?.[mark] === false);
      news[count] += [...fresh, ...marked].filter((lead) => lead[mark] && mayBePost(archive, lead)).length;
      if (marked.length === 0) continue;
      await db()
        .update(archivePages)
        .set({ [mark]: true })
        .where(pagesOf(archive, hasKeyOf(marked)));
      // It may have been left with the dead addresses of a sitemap.
      if (mark === "linked") await requeue(archive, and(hasKeyOf(marked), eq(reason, "not_asked")));
    }
  }
  return news;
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

/** Gives how many there were. */
export async function leaveUnasked(archive: Archive, which: SQL | undefined): Promise<number> {
  const { count } = await db()
    .update(archivePages)
    .set({ state: "skipped", reason: "not_asked" })
    .where(pagesOf(archive, isQueued, which));
  return count;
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
