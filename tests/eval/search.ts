import { readFileSync } from "node:fs";
import { sql } from "drizzle-orm";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { visible } from "@/lib/index/content/visible";
import { findContent } from "@/lib/index/search/find";
import { addressKey } from "@/lib/reading/addresses";
import { splitOf, type Split } from "@/tests/eval/labels";
import { measure, type Measure } from "@/tests/eval/report";
import { importCorpus } from "@/tests/eval/search-corpus";
import { NOW, unwrap, viewAt } from "@/tests/support/factories";
import { createDatabase, startPostgres } from "@/tests/support/postgres";

const TOP = 3;

type Engine = (query: string) => Promise<{ url: string; title: string }[]>;

/** Loads the corpus into a throwaway database, and asks it the labelled queries. */
export async function measureSearch(dataFolder: string, split: Split): Promise<Measure[]> {
  const server = await startPostgres();
  const database = await createDatabase(server.url);
  try {
    await migrate(database.url);
    connect(database.url);
    await importCorpus(dataFolder, NOW);
    await db().execute(sql`analyze`);
    return [
      await judge("search: a right answer in the top 3", 90, await cairn(), split),
      await judge("  websearch_to_tsquery with ts_rank", null, await stockPostgres(), split),
    ];
  } finally {
    await disconnect();
    await database.drop();
    await server.stop();
  }
}

async function judge(name: string, target: number | null, engine: Engine, split: Split): Promise<Measure> {
  const [, ...lines] = readFileSync(new URL("labels/search.tsv", import.meta.url), "utf8")
    .trim()
    .split("\n");
  const cases = [];
  for (const [query = "", kind, answers = ""] of lines.map((line) => line.split("\t"))) {
    if (splitOf(query) !== split) continue;
    const right = new Set(answers.split("|").map(addressKey));
    const found = await engine(query);
    cases.push({
      isRight: found.some(({ url }) => right.has(addressKey(url))),
      note: `${kind}: ${query} → ${found.map(({ title }) => title).join(" · ")}`,
    });
  }
  return measure(name, target, cases);
}

async function cairn(): Promise<Engine> {
  const view = await viewAt(NOW);
  return async (q) => unwrap(await findContent({ q, tag: [], limit: TOP }, view)).items;
}

/** Over the same visible posts, with the title weighted above the summary and that above the body. */
async function stockPostgres(): Promise<Engine> {
  await db().execute(sql`
    create table stock_search as
    select content.id, content.url, content.title,
      setweight(to_tsvector('english', content.title), 'A')
      || setweight(to_tsvector('english', description || ' ' || array_to_string(tags, ' ')), 'B')
      || to_tsvector('english', concat_ws(' ', author, text, array_to_string(code, ' '))) as words
    from content join sources on sources.id = source_id join content_texts on content_id = content.id
    where ${visible(NOW)}`);
  return (query) =>
    db().execute<{ url: string; title: string }>(sql`
      select url, title from stock_search, websearch_to_tsquery('english', ${query}) as query
      where words @@ query order by ts_rank(words, query) desc, id limit ${TOP}`);
}
