import { db } from "@/db/connection";
import { CELL_CAPACITY } from "@/lib/index/meaning/cells";
import { checksumOf, type ModelFiles } from "@/lib/index/meaning/model/files";
import { adoptModel, STAGE } from "@/lib/index/meaning/queue";

const DIMENSIONS = 384;
/** A headline, and the passages of 5 KB of text. */
const VECTORS_PER_POST = 8;
/** Halving leaves cells about this full. */
const USUAL_CELL = Math.round(0.7 * CELL_CAPACITY);
const VARIATIONS = 4096;

/**
 * Stores made-up vectors for every post, since the model would take hours. They are as many and as large as
 * real ones, and scattered around their cells' centres, so they show what a search costs and not what it finds.
 */
export async function inventVectors(model: ModelFiles, entries: number): Promise<void> {
  await adoptModel(await checksumOf(model.weights));
  const cells = Math.ceil((entries * VECTORS_PER_POST) / USUAL_CELL);
  const randomBits = (share: number): string =>
    `(select string_agg((random() < ${share})::integer::text, '') from generate_series(1, ${DIMENSIONS}) where n > 0)::varbit`;
  const indexes = await db().$client`
    select indexname, indexdef from pg_indexes where indexname like 'search_passages_by_%'`;
  await db().$client.unsafe(`
    select setseed(0);
    ${indexes.map(({ indexname }) => `drop index ${indexname};`).join("")}
    update search_embeddings set stage = ${STAGE.whole};
    insert into search_cells (id, centre) select n, ${randomBits(0.5)} from generate_series(1, ${cells}) as n;
    select setval(pg_get_serial_sequence('search_cells', 'id'), ${cells});
    create temporary table variations as select n - 1 as n, ${randomBits(0.25)} as noise,
      (select string_agg(decode(md5(n || ' ' || part), 'hex'), '') from generate_series(1, ${DIMENSIONS / 16}) as part) as vector
    from generate_series(1, ${VARIATIONS}) as n;
    analyze search_cells, variations;
    insert into search_passages (content_id, start, length, cell, signs, vector)
    select post, greatest(place - 1, 0) * 550, least(place, 1) * 550, search_cells.id, centre # noise, vector
    from (
      select number / ${VECTORS_PER_POST} + 1 as post, number % ${VECTORS_PER_POST} as place, number
      from (select generate_series(0, ${entries * VECTORS_PER_POST - 1})) as numbers (number)) as passages
    left join search_cells on search_cells.id = (hashint4(number / 2) & 2147483647) % ${cells} + 1
    left join variations on n = hashint4(number) & ${VARIATIONS - 1};
    ${indexes.map(({ indexdef }) => `${indexdef};`).join("")}`);
}

/** The vectors' tables with their indexes, in megabytes. */
export async function sizeOfVectors(): Promise<number> {
  const [size] = await db().$client`
    select sum(pg_total_relation_size(name))::float8 as bytes
    from unnest('{search_passages,search_cells,search_embeddings}'::regclass[]) as name`;
  return size!.bytes / 2 ** 20;
}
