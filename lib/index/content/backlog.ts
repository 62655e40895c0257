import { sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { prepared } from "@/db/prepared";
import { content, indexBacklog, searchWords } from "@/db/schema";
import { creditPosts } from "../authors/credit";
import { recountCitations } from "../citations/record";

// Counting spellings and citations feed by feed rewrites the same rows again and again. So a write only notes
// what there is to count, and that is done for many at once. Bylines are read then too.

/** Counting stops here, so that the rows of common words are left alone. */
const MOST_USES = sql.raw("150");

interface Uncounted {
  posts: { id: number; document: { words: string[] } }[];
  /** The spellings of a post that is indexed again are known from now on, but not counted again. */
  areNew: boolean;
  /** The keys of what they link to, or did. */
  targets: string[];
}

const note = prepared<{ ids: number[]; words: string; uses: number; targets: string[] }>(
  (value) => sql`
    insert into ${indexBacklog} (posts, words, uses, targets)
    values (${value("ids")}::integer[], ${value("words")}, ${value("uses")}, ${value("targets")}::text[])`,
);

export async function countLater(tx: Transaction, { posts, areNew, targets }: Uncounted): Promise<void> {
  const words = posts.flatMap(({ document }) => document.words).join();
  await note({ ids: posts.map(({ id }) => id), words, uses: Number(areNew), targets }, tx);
}

const countWords = prepared(
  () => sql`
    insert into ${searchWords} (word, uses)
    select word, least(posts, ${MOST_USES}) from (
      select word collate "C", sum(uses) from ${indexBacklog}, string_to_table(words, ',') as word
      group by 1 order by 1 offset 0) as used (word, posts)
    where (select uses < ${MOST_USES} from ${searchWords} known where known.word = used.word) is not false
    on conflict (word) do update set uses = least(${searchWords.uses} + excluded.uses, ${MOST_USES})
      where excluded.uses > 0`,
);

/** Within `writingContent`. Counts all that has been noted, by any process. */
export async function countBacklog(tx: Transaction, now: Date): Promise<void> {
  const posts = sql`select unnest(posts) from ${indexBacklog}`;
  const targets = sql`select distinct unnest(targets) from ${indexBacklog}`;
  await Promise.all([
    countWords({}, tx),
    recountCitations(tx, posts, targets, now),
    creditPosts(tx, sql`${content.id} = any(array(${posts}))`),
  ]);
  await tx.delete(indexBacklog);
}
