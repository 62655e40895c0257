import { setImmediate } from "node:timers/promises";
import { eq, gt, lt, or, sql, type SQL } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, contentTexts, sources } from "@/db/schema";
import { readTaxonomy } from "../taxonomy/read";
import { analyserFor } from "./findings";
import { writingContent } from "./lock";
import { prepare, updateFindings, type Stored } from "./write";

const BATCH = 50;

/** Postgres changes it with every write to the row. */
const version = sql<string>`${content}.xmin::text`;

/** Works these posts out again from what is stored, and writes nothing. */
async function prepareAgain(from: Queryable, ids: number[]): Promise<(Stored & { version: string })[]> {
  const analyser = analyserFor(await readTaxonomy(from));
  const { sections, links, tags } = contentTexts;
  const source = { title: sources.title, scope: sources.scope };
  const rows = await from
    .select({ draft: content, version, body: { sections, links }, tags, source })
    .from(content)
    .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(sql`${among(content.id, ids)} and ${among(contentTexts.contentId, ids)}`);
  const posts = [];
  for (const { version, ...row } of rows) {
    const { id, corrections } = row.draft;
    posts.push({ id, version, ...prepare({ ...row, corrections }, analyser) });
    // Lets other work of this process send Postgres its next statement.
    await setImmediate();
  }
  return posts;
}

/** Analyses and indexes a few rows again. Call it, within `writingContent`, after changing them. */
export async function refreshPosts(tx: Transaction, ids: number[], now: Date): Promise<void> {
  await updateFindings(tx, await prepareAgain(tx, ids), now);
}

/** Takes the lock only to write. A post that someone has written to meanwhile is left for the next batch. */
async function reanalyseBatch(ids: number[], now: Date): Promise<number> {
  const posts = await prepareAgain(db(), ids);
  return writingContent(async (tx) => {
    const rows = await tx.select({ id: content.id, version }).from(content).where(among(content.id, ids));
    const unchanged = posts.filter((post) =>
      rows.some((row) => row.id === post.id && row.version === post.version),
    );
    await updateFindings(tx, unchanged, now);
    return unchanged.length;
  });
}

/** Leaves these rows for `reanalyseStale`, when there are too many to do at once. */
export async function markStale(tx: Transaction, which?: SQL): Promise<void> {
  await tx.update(content).set({ analysisStamp: "" }).where(which);
}

async function staleIds(most: number): Promise<number[]> {
  const { stamp } = analyserFor(await readTaxonomy());
  // Unlike "not equal", two ranges can use the index.
  const stale = or(lt(content.analysisStamp, stamp), gt(content.analysisStamp, stamp));
  return (await db().select({ id: content.id }).from(content).where(stale).limit(most)).map(({ id }) => id);
}

export async function hasStalePosts(): Promise<boolean> {
  return (await staleIds(1)).length > 0;
}

interface ReanalyseOptions {
  /** Stop after about this many rows. */
  most?: number;
  onProgress?: (done: number) => void;
}

/** Applies today's analysis to rows that have an older one, and says how many it did. */
export async function reanalyseStale(
  now: Date,
  { most = Infinity, onProgress }: ReanalyseOptions = {},
): Promise<number> {
  let done = 0;
  while (done < most) {
    const ids = await staleIds(BATCH);
    if (ids.length === 0) break;
    done += await reanalyseBatch(ids, now);
    onProgress?.(done);
  }
  return done;
}

export async function reanalyseAll(now: Date, options: ReanalyseOptions = {}): Promise<number> {
  await writingContent(markStale);
  return reanalyseStale(now, options);
}
