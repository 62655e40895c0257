import { asc, sql } from "drizzle-orm";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { content, reviews } from "@/db/schema";
import { storeEntries } from "@/lib/index/content/store";
import { obtainModel } from "@/lib/index/meaning/model/site-model";
import { indexReviews } from "@/lib/index/terms/store";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import { ENTRIES_PER_FEED, writeFeed } from "@/tests/bench/feeds";
import { inventVectors } from "@/tests/bench/vectors";
import { coinWords } from "@/tests/bench/vocabulary";
import { makeCaller, makeSource, unwrap } from "@/tests/support/factories";

export const USUAL_SIZE = 100_000;
/** This many posts go through the real pipeline. The rest are copies, with other dates, sources, addresses and a few words of their own. */
export const ORIGINALS = 10_000;
const SOURCES = 1000;
const ONE_REVIEW_IN = 100;
const MAX_REVIEWS = 3000;
const COPIED_TABLES = ["content", "content_texts", "content_links", "search_documents"];

const run = (statement: string) => db().$client.unsafe(statement);

function urlOfDatabase(serverUrl: string, name: string): string {
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

export async function connected<T>(url: string, work: () => Promise<T>): Promise<T> {
  connect(url, { connections: 1 });
  try {
    return await work();
  } finally {
    await disconnect();
  }
}

/** A new database of that name, which is empty or a copy of another. */
export async function freshDatabase(
  serverUrl: string,
  name: string,
  template = "template0",
): Promise<string> {
  await connected(serverUrl, async () => {
    await run(`drop database if exists ${name} with (force)`);
    await run(`create database ${name} encoding 'UTF8' template ${template} strategy file_copy`);
  });
  const url = urlOfDatabase(serverUrl, name);
  await migrate(url);
  await connected(url, seedTaxonomy);
  return url;
}

/** A database of that many entries, which is built unless an earlier run has left it. */
export async function dataSet(serverUrl: string, entries: number): Promise<{ name: string; url: string }> {
  const name = `entries_${entries}`;
  const [built] = await connected(serverUrl, () => run(`select from pg_database where datname = '${name}'`));
  if (!built) {
    console.error(`Building ${entries} entries…`);
    await connected(await freshDatabase(serverUrl, "building"), async () => {
      await storeOriginals();
      await multiply(entries / ORIGINALS);
      await reviewSome(entries);
      const model = await obtainModel();
      if (model.ok) await inventVectors(model.value, entries);
      else console.error(`${model.message} Searches are timed by words alone.`);
      await run("vacuum (analyze, freeze)");
      await run("checkpoint");
    });
    await connected(serverUrl, () => run(`alter database building rename to ${name}`));
  }
  return { name, url: urlOfDatabase(serverUrl, name) };
}

async function storeOriginals(): Promise<void> {
  const originOf = (feed: number): string => `https://blog-${feed}.example`;
  for (let feed = 0; feed < SOURCES; feed++) {
    const url = `${originOf(feed)}/feed.xml`;
    const kind = feed % 50 === 7 ? "podcast" : feed % 10 === 3 ? "talk" : "article";
    const source = await makeSource({
      url,
      siteUrl: originOf(feed),
      title: `Blog ${feed}`,
      kind,
      scope: "filter",
    });
    if (feed >= ORIGINALS / ENTRIES_PER_FEED) continue;
    const { entries } = unwrap(await readFeed({ bytes: writeFeed(feed, originOf), url }));
    await storeEntries(source, entries, new Date());
  }
}

async function multiply(times: number): Promise<void> {
  const tables = `('${COPIED_TABLES.join("', '")}')`;
  // Building an index at the end is many times quicker than growing it.
  const indexes = await run(`
    select indexname, indexdef from pg_indexes
    where tablename in ${tables} and indexname not in (select conname from pg_constraint)`);
  await run("set maintenance_work_mem = '1GB'; set session_replication_role = replica");
  for (const { indexname } of indexes) await run(`drop index ${indexname}`);

  await coinWords(ORIGINALS, times * ORIGINALS);
  const newId = (column: string): string => `${column} + copy * ${ORIGINALS}`;
  const changed: Record<string, string> = {
    id: newId("id"),
    content_id: newId("content_id"),
    source_id: `(source_id + copy * 50 - 1) % ${SOURCES} + 1`,
    subject_terms: "subject_terms || added[:2]",
    terms: "grown.terms",
    weights: "grown.weights",
    url: "url || copy",
    url_key: "url_key || '/' || copy",
    target_key: "target_key || '/' || copy",
    posted: `posted - (hashint4(${newId("id")}) & 1048575) * interval '1 minute'`,
  };
  for (const table of COPIED_TABLES) {
    const columns = await run(`
      select column_name as name from information_schema.columns
      where table_name = '${table}' and is_generated = 'NEVER'`);
    const names = columns.map(({ name }) => `"${name}"`);
    const values = columns.map(({ name }) => changed[name] ?? `"${name}"`);
    const newWords = `join new_words on post = ${newId(table === "content" ? "id" : "content_id")}`;
    const growing =
      table === "search_documents"
        ? ", pg_temp.with_terms(original.terms, original.weights, added) as grown"
        : "";
    await run(`
      create temporary table originals as select * from ${table};
      insert into ${table} (${names}) select ${values}
      from generate_series(1, ${times - 1}) as copy cross join lateral (select * from originals where copy > 0 offset 0) as original
      ${newWords} ${growing};
      drop table originals`);
  }
  await run("select setval(pg_get_serial_sequence('content', 'id'), max(id)) from content");
  for (const { indexdef } of indexes) await run(indexdef);
}

async function reviewSome(entries: number): Promise<void> {
  const { actor } = await makeCaller("reviewer");
  const chosen = await db()
    .select({ id: content.id, posted: content.posted, description: content.description })
    .from(content)
    .orderBy(asc(sql`hashint4(${content.id})`))
    .limit(Math.min(entries / ONE_REVIEW_IN, MAX_REVIEWS));
  await db().transaction(async (tx) => {
    for (const [number, { id, posted, description }] of chosen.entries()) {
      const mustRead = number % 5 === 0;
      const level = (["beginner", "intermediate", "expert", "all"] as const)[number % 4]!;
      const dates = { publishDate: posted, created: posted, updated: posted };
      await tx.insert(reviews).values({
        contentId: id,
        userId: actor.id,
        review: description,
        mustRead,
        level,
        published: true,
        ...dates,
      });
      await tx
        .update(content)
        .set({ reviewedFrom: posted, mustReadFrom: mustRead ? posted : null })
        .where(sql`id = ${id}`);
      await indexReviews(tx, id);
    }
  });
}
