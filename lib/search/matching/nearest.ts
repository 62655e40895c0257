import { sql, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, searchPassages, sources } from "@/db/schema";
import { distance, nearestCells } from "@/lib/index/meaning/cells";
import type { Stretch } from "@/lib/index/meaning/passages";
import { storedBy } from "@/lib/index/meaning/queue";
import { fromBytes, signsOf, similarity, type Closeness, type Vector } from "@/lib/index/meaning/vector";

/** Some 11,000 passages, which is all of them in an index of a few thousand posts. */
const CELLS_READ = 32;
/** The nearest of those are checked against the filters. */
const PASSAGES_FILTERED = 400;
/** Signs only roughly tell which of a post's passages is nearest, so this many are compared in full. */
const PASSAGES_COMPARED = 2;
/** Filters that leave up to this many posts have every one of them searched. */
const FEW_POSTS = 1000;

/** A direction to search in, among the passages up to `lastPassage`. */
export interface Meaning {
  vector: Vector;
  lastPassage: number;
}

const { id, contentId, signs, cell, length } = searchPassages;

/** Nothing where no vectors of that model are stored. */
export async function meaningOf(
  tx: Transaction,
  { vector, model }: { vector: Vector; model: string },
  upTo = Infinity,
): Promise<Meaning | undefined> {
  const [row] = await tx.execute<{ id: number | null }>(
    sql`select (select max(${id}) from ${searchPassages}) as id where ${storedBy(model)}`,
  );
  const lastPassage = Math.min(row?.id ?? 0, upTo);
  return lastPassage > 0 ? { vector, lastPassage } : undefined;
}

/** What a post's title and summary mean. */
export async function meaningOfPost(tx: Transaction, post: number): Promise<Meaning | undefined> {
  const [row] = await tx.execute<{ vector: Uint8Array; last: number }>(sql`
    select vector, (select max(${id}) from ${searchPassages}) as last from ${searchPassages}
    where ${contentId} = ${post} and ${length} = 0`);
  return row && { vector: fromBytes(row.vector), lastPassage: row.last };
}

/** Selects the nearest passages, roughly: of those that meet a condition, or else of the nearest cells. */
export function nearestPassages({ vector, lastPassage }: Meaning, only?: SQL): SQL {
  const wanted = signsOf(vector);
  return sql`
    select content_id, ${distance(signs, wanted)} as distance from ${searchPassages}
    where ${only ?? sql`${cell} = any(array(${nearestCells(wanted, CELLS_READ)}))`} and ${id} + 0 <= ${lastPassage}
    order by 2, 1 limit ${PASSAGES_FILTERED}`;
}

/**
 * The posts that meet a condition on `content` and `sources` and have the nearest passages.
 * `passes` is a further one, too slow to search the whole index by.
 */
export async function nearestPosts(
  tx: Transaction,
  meaning: Meaning,
  { where, passes = sql`true` }: { where: SQL; passes?: SQL },
  count: number,
): Promise<number[]> {
  const nearestOf = async (passages?: SQL): Promise<number[]> => {
    const rows = await tx.execute<{ id: number }>(sql`
      select near.id from (
        select content_id as id, min(distance) as distance from (${nearestPassages(meaning, passages)}) as passages
        group by 1 order by 2, 1 offset 0) as near
      where (select ${where} and ${passes} from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
        where ${content.id} = near.id)
      order by distance, id limit ${count}`);
    return rows.map((row) => row.id);
  };
  const found = await nearestOf();
  if (found.length >= count / 2) return found;
  const filtered = await nearestOf(sql`${contentId} = any(array(
    select ${content.id} from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
    where ${where} limit ${FEW_POSTS}))`);
  return [...new Set([...found, ...filtered])];
}

/** For those of the posts that have been through the model. */
export async function closenessOf(
  tx: Transaction,
  { vector, lastPassage }: Meaning,
  ids: number[],
): Promise<Map<number, Closeness>> {
  const rows = await tx.execute<Record<keyof Stretch | "id", number> & { vector: Uint8Array }>(sql`
    select content_id as id, section, start, length, vector from (
      select content_id, section, start, length, vector, row_number() over (
        partition by content_id order by ${length} > 0, ${distance(signs, signsOf(vector))}, section, start) as place
      from ${searchPassages} where ${among(contentId, ids)} and ${id} + 0 <= ${lastPassage}) as passages
    where place <= ${1 + PASSAGES_COMPARED}`);
  const found = new Map<number, Closeness>();
  for (const { id, vector: stored, ...passage } of rows) {
    const near = similarity(vector, fromBytes(stored));
    const post = found.get(id) ?? { headline: 0, best: -1 };
    if (passage.length === 0) post.headline = near;
    if (found.has(id)) post.second = Math.max(post.second ?? -1, Math.min(near, post.best));
    if (near > post.best)
      Object.assign(post, { best: near, passage: passage.length > 0 ? passage : undefined });
    found.set(id, post);
  }
  return found;
}
