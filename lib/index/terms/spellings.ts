import { sql, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { prepared } from "@/db/prepared";
import { searchDocuments, searchWords } from "@/db/schema";

/** Counting stops here. Rewriting the row of every common word for every batch of posts is slow. */
const MOST_USES = sql.raw("150");

const adding = (uses: SQL): SQL => sql`
  insert into ${searchWords} (word, uses)
  select word, least(posts, ${MOST_USES}) from (${uses}) as used (word, posts)
  where (select uses < ${MOST_USES} from ${searchWords} known where known.word = used.word) is not false
  on conflict (word) do update set uses = least(${searchWords.uses} + excluded.uses, ${MOST_USES})
    where excluded.uses > 0`;

// `offset 0` has each post looked up once, and not once for each of its words.
const countWords = prepared<{ ids: number[]; words: string }>((value) =>
  adding(sql`
    select word collate "C", count(*) filter (where is_new) from (
      select words, (select true from ${searchDocuments} where content_id = id) is null as is_new
      from rows from (unnest(${value("ids")}::integer[]), string_to_table(${value("words")}, ';')) as post (id, words)
      offset 0
    ) as post, string_to_table(words, ',') as word group by 1 offset 0`),
);

/** Notes these posts' words for corrections and completions. One that is in the index already counts none again. */
export async function noteWords(
  tx: Transaction,
  posts: { id: number; document: { words: string[] } }[],
): Promise<void> {
  if (posts.length === 0) return;
  const words = posts.map(({ document }) => document.words.join()).join(";");
  await countWords({ ids: posts.map(({ id }) => id), words }, tx);
}

/** Adds the uses of these words, which the caller has counted. */
export async function addWords(tx: Transaction, uses: Map<string, number>): Promise<void> {
  const [words, counts] = [sql.param([...uses.keys()]), sql.param([...uses.values()])];
  await tx.execute(adding(sql`select * from unnest(${words}::text[], ${counts}::integer[])`));
}
