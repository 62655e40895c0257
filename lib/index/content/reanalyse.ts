import { eq, gt, lt, or, type SQL } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, contentTexts, sources } from "@/db/schema";
import { readGists } from "../meaning/gist";
import { digestOf } from "../meaning/passages";
import { readTaxonomy } from "../taxonomy/read";
import { analyserFor } from "./findings";
import { writingContent } from "./lock";
import { prepare, updatePosts } from "./write";

const BATCH = 50;

/** Analyses and indexes these rows again. Call it, within `writingContent`, after changing one. */
export async function refreshPosts(tx: Transaction, ids: number[], now: Date): Promise<void> {
  const analyser = analyserFor(await readTaxonomy(tx));
  const rows = await tx
    .select({ row: content, texts: contentTexts, source: { title: sources.title, scope: sources.scope } })
    .from(content)
    .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(among(content.id, ids));
  const gists = await readGists(tx, ids);
  const posts = rows.map(({ row, texts: { text, code, links, tags }, source }) => {
    const { sourceId, url, urlKey, title, description, author, kind, posted, durationSeconds } = row;
    const { id, suppliedBy, guid, fingerprint, precedence, textLength, undated, corrections } = row;
    const draft = {
      ...{ sourceId, url, urlKey, title, description, author, kind, posted, durationSeconds },
      ...{ suppliedBy, guid, fingerprint, precedence, textLength, undated },
    };
    const stored = gists.get(id);
    const gist = stored?.digest === digestOf({ title, description, text }) ? stored : undefined;
    const material = { draft, body: { text, code, links }, tags, corrections, source, gist };
    return { id, ...prepare(material, analyser) };
  });
  await updatePosts(tx, posts, now);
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
    await writingContent((tx) => refreshPosts(tx, ids, now));
    done += ids.length;
    onProgress?.(done);
  }
  return done;
}

export async function reanalyseAll(now: Date, options: ReanalyseOptions = {}): Promise<number> {
  await writingContent(markStale);
  return reanalyseStale(now, options);
}
