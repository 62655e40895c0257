import { sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { prepared } from "@/db/prepared";
import { searchDocuments } from "@/db/schema";
import { placeIn, termList } from "@/lib/index/terms/term-list";
import type { Frequencies } from "../ranking/score";
import type { Term } from "@/lib/analysis/text/terms";

const SAMPLE_SIZE = 150;
/** Seen this often in the sample, a term is common enough for the sample to say how common. */
const ENOUGH_SIGHTINGS = 3;
const MAX_COUNTED = 60;

const readNewestId = prepared<object, { id: number | null }>(
  () => sql`select max(${searchDocuments.contentId}) as id from ${searchDocuments}`,
);

export async function newestId(from: Queryable): Promise<number> {
  const [row] = await readNewestId({}, from);
  return row?.id ?? 0;
}

/**
 * The share of the posts up to `lastId` that have each term. It is estimated when asked for, because
 * keeping a count of every term would double the cost of storing a post.
 */
export async function frequenciesOf(tx: Transaction, terms: Term[], lastId: number): Promise<Frequencies> {
  const step = Math.max(1, Math.floor(lastId / SAMPLE_SIZE));
  const rows = await tx.execute<{ term: Term; share: number }>(sql`
    with sample as materialized (
      select terms || '{}'::integer[] as terms from ${searchDocuments}
      where content_id = any(array(select generate_series(${lastId}::integer, 1, ${-step}::integer))))
    select term, case
      when seen >= ${ENOUGH_SIGHTINGS} then seen::float8 / sampled
      else (
        select greatest(count(*), 1)::float8 / greatest(sampled * ${step}::integer, count(*), 1)
        from (select from ${searchDocuments} where terms @> array[term] and content_id + 0 <= ${lastId} limit ${MAX_COUNTED}) as found
      ) end as share
    from unnest(${termList(terms)}) as term, lateral (
      select count(${placeIn(sql`terms`, sql`term`)}) as seen, count(*) as sampled from sample
    ) as sightings`);
  return new Map(rows.map(({ term, share }) => [term, share]));
}
