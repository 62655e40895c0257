import os from "node:os";
import { sql } from "drizzle-orm";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { visible } from "@/lib/index/content/visible";
import { embedWaiting } from "@/lib/index/meaning/embed";
import { obtainModel, prepareModel } from "@/lib/index/meaning/model/site-model";
import { parseFilters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { addressKey } from "@/lib/reading/addresses";
import { readTable, splitOf, type Split } from "@/tests/eval/labels";
import { measure, type Measure } from "@/tests/eval/report";
import { importCorpus } from "@/tests/eval/search-corpus";
import { NOW, unwrap, viewAt } from "@/tests/support/factories";
import { createDatabase, startPostgres } from "@/tests/support/postgres";

const TOP = 3;
const KINDS = ["keywords", "question", "task", "error", "symptom"];
const QUESTION_FILES: Record<Split, string> = { tuning: "search-questions", "held-out": "search-held-out" };

type Engine = (query: string) => Promise<{ items: { url: string; title: string }[]; match?: string }>;

/** Loads the corpus into a throwaway database, and asks it the labelled queries without and with the model. */
export async function measureSearch(dataFolder: string, split: Split): Promise<Measure[]> {
  const server = await startPostgres();
  const database = await createDatabase(server.url);
  try {
    await migrate(database.url);
    connect(database.url);
    await importCorpus(dataFolder, NOW);
    await db().execute(sql`analyze`);
    const stock = await ask(await stockPostgres(), shortQueries(split));
    const byWords = await measureCairn(split, false);
    return [
      ...((await embedAll()) ? await measureCairn(split, true) : []),
      ...byWords,
      measure("websearch_to_tsquery with ts_rank: short queries", null, stock),
    ];
  } finally {
    await disconnect();
    await database.drop();
    await server.stop();
  }
}

async function embedAll(): Promise<boolean> {
  const model = await obtainModel();
  const trouble = model.ok ? await prepareModel() : model.message;
  if (!model.ok || trouble) {
    console.error(`${trouble} Only search by words is measured.`);
    return false;
  }
  const started = performance.now();
  const seconds = (): number => Math.round((performance.now() - started) / 1000);
  let firstPass = 0;
  const { headlines, passages } = await embedWaiting(model.value, {
    processes: os.availableParallelism(),
    onProgress: (tally) => (firstPass = tally.passages === 0 ? seconds() : firstPass),
  });
  console.log(
    `Embedded ${headlines} titles in ${firstPass} s, and ${passages} passages too in ${seconds()} s.`,
  );
  await db().execute(sql`analyze`);
  return true;
}

async function measureCairn(split: Split, withModel: boolean): Promise<Measure[]> {
  const view = await viewAt(NOW);
  const cairn: Engine = async (q) => {
    const filters = unwrap(parseFilters(new URLSearchParams({ q, limit: String(TOP) })));
    return unwrap(await findContent(filters, view));
  };
  const asked = await ask(cairn, readTable(QUESTION_FILES[split]));
  const ofKind = (wanted: string) => asked.filter(({ kind }) => kind === wanted);
  const answerable = KINDS.flatMap(ofKind);
  const mode = withModel ? "with the model" : "by words";
  return [
    measure(`${mode}: a good answer in the top 3`, withModel ? 88 : 75, answerable),
    ...KINDS.map((kind) => measure(`  ${kind}`, withModel ? 70 : null, ofKind(kind))),
    measure("  short queries", 90, await ask(cairn, shortQueries(split))),
    measure(
      "  unanswerable, and marked weak",
      75,
      ofKind("none").map((one) => ({ ...one, isRight: one.isWeak })),
    ),
    measure(
      "  well answered, and not marked weak",
      90,
      answerable.filter(({ isRight }) => isRight).map((one) => ({ ...one, isRight: !one.isWeak })),
    ),
  ];
}

function shortQueries(split: Split): string[][] {
  return readTable("search").filter(([query = ""]) => splitOf(query) === split);
}

/** Each row is a query, its kind, and its right answers joined by "|". */
async function ask(engine: Engine, rows: string[][]) {
  const cases = [];
  for (const [query = "", kind, answers = ""] of rows) {
    const right = new Set(answers.split("|").filter(Boolean).map(addressKey));
    const { items, match } = await engine(query.replaceAll("\\n", "\n"));
    cases.push({
      kind,
      isRight: items.some(({ url }) => right.has(addressKey(url))),
      isWeak: match === "weak",
      note: `${kind}: ${query} → ${items.map(({ title }) => title).join(" · ")}`,
    });
  }
  return cases;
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
  return async (query) => ({
    items: await db().execute<{ url: string; title: string }>(sql`
      select url, title from stock_search, websearch_to_tsquery('english', ${query}) as query
      where words @@ query order by ts_rank(words, query) desc, id limit ${TOP}`),
  });
}
