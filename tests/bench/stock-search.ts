import { db } from "@/db/connection";
import { ORIGINALS } from "@/tests/bench/data-set";
import { p95, timed } from "@/tests/bench/load";
import { COMMON_WORDS } from "@/tests/bench/requests";

/** The p95 of ranking every match of a common word with `ts_rank`: the query alone, with no page around it. */
export async function rankEveryMatch(entries: number): Promise<number> {
  const sql = db().$client;
  const [built] = await sql`select from pg_tables where tablename = 'stock_search'`;
  if (!built) {
    await sql.unsafe(`
      create table stock_search as
      with originals as materialized (
        select id, setweight(to_tsvector('english', title), 'A')
          || to_tsvector('english', text || ' ' || array_to_string(code, ' ')) as words
        from content join content_texts on content_id = id where id <= ${ORIGINALS})
      select id + copy * ${ORIGINALS} as id, words from originals, generate_series(0, ${entries / ORIGINALS - 1}) as copy;
      create index on stock_search using gin (words)`);
    await sql`vacuum analyze stock_search`;
  }
  const times = [];
  for (const word of [...COMMON_WORDS, ...COMMON_WORDS]) {
    const ranking = () => sql`
      select id from stock_search, websearch_to_tsquery('english', ${word}) as query
      where words @@ query order by ts_rank(words, query) desc limit 25`;
    times.push(await timed(ranking));
  }
  return p95(times.slice(COMMON_WORDS.length));
}
