import { db } from "@/db/connection";
import { termOf } from "@/lib/analysis/text/terms";
import { hashOf } from "@/lib/platform/hash";
import { TAIL_WORDS, tailWord } from "@/tests/bench/prose";

/** Heaps's law: a collection's vocabulary grows with about this power of its size. */
const HEAPS_POWER = 0.55;
const NEW_WORDS_PER_POST = 4;
const POSTS_PER_BATCH = 20_000;

/**
 * Gives each post after the originals a few words from a stock that widens as the index grows. They wait in
 * the temporary table `new_words`, and `pg_temp.with_terms` puts them into a search document.
 */
export async function coinWords(originals: number, entries: number): Promise<void> {
  const sql = db().$client;
  await sql.unsafe(`
    create temporary table coined (post integer, word text, term integer);
    create function pg_temp.with_terms(inout terms integer[], inout weights bytea, added integer[]) as $$
    declare term integer; place integer;
    begin
      foreach term in array added loop
        place := width_bucket(term, terms);
        terms := terms[:place] || term || terms[place + 1:];
        weights := overlay(weights placing '\\x50' from place + 1 for 0);
      end loop;
    end $$ language plpgsql`);
  for (let first = originals + 1; first <= entries; first += POSTS_PER_BATCH) {
    const rows = [];
    for (let post = first; post < first + POSTS_PER_BATCH && post <= entries; post++) {
      const stock = Math.ceil(TAIL_WORDS * ((post / originals) ** HEAPS_POWER - 1));
      for (let draw = 0; draw < NEW_WORDS_PER_POST; draw++) {
        const word = tailWord(TAIL_WORDS + ((hashOf(`${draw} ${post} word`) >>> 0) % stock));
        rows.push({ post, word, term: termOf(word) });
      }
    }
    await sql`insert into coined select * from json_populate_recordset(null::coined, ${JSON.stringify(rows)}::text::json)`;
  }
  await sql.unsafe(`
    insert into search_words select word, count(*) from coined group by word on conflict do nothing;
    create temporary table new_words as select post, array_agg(distinct term) as added from coined group by post;
    alter table new_words add primary key (post);
    analyze new_words`);
}
