import { setImmediate } from "node:timers/promises";
import { eq, gt, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { content, contentTexts, sources } from "@/db/schema";
import { readPost } from "@/lib/analysis/post";
import { digestOf } from "../meaning/passages";
import { queueForEmbedding } from "../meaning/queue";
import { readTaxonomy } from "../taxonomy/read";
import { searchDocumentOf } from "../terms/document";
import { writeDocuments } from "../terms/store";
import { countBacklog, countLater } from "./backlog";
import { analyserFor } from "./findings";
import { refreshPosts } from "./reanalyse";

const BATCH = 200;

/** Within `writingContent`. Fills an empty search index for all content, analysing again only what is out of date. */
export async function reindexAll(
  tx: Transaction,
  now: Date,
  onProgress: (done: number) => void,
): Promise<void> {
  const { stamp } = analyserFor(await readTaxonomy(tx));
  let done = 0;
  for (let rows = await postsAfter(tx, 0), writing: Promise<unknown> | undefined; ;) {
    const current = rows.filter(({ analysisStamp }) => analysisStamp === stamp);
    const posts = [];
    for (const { id, topics, byline, body, ...details } of current) {
      const post = readPost(details, body);
      const document = searchDocumentOf(post, topics, byline);
      posts.push({ id, document, digest: digestOf(post) });
      // Lets the last batch go out, so that Postgres stores it while this one is worked out.
      await setImmediate();
    }
    await writing;
    const last = rows.at(-1);
    if (!last) return countBacklog(tx, now);
    const stale = rows.filter(({ analysisStamp }) => analysisStamp !== stamp).map(({ id }) => id);
    if (stale.length > 0) await refreshPosts(tx, stale, now);
    onProgress((done += rows.length));
    rows = await postsAfter(tx, last.id);

    const terms = posts.map(({ id, document: { titleTerms, subjectTerms } }) => ({
      id,
      title: titleTerms,
      subject: subjectTerms,
    }));
    writing = Promise.all([
      writeDocuments(tx, posts),
      queueForEmbedding(tx, posts),
      countLater(tx, { posts, areNew: true, targets: [] }),
      tx.execute(sql`update ${content} set title_terms = terms.title, subject_terms = terms.subject
        from json_to_recordset(${JSON.stringify(terms)}::text::json) as terms (id integer, title integer[], subject integer[])
        where ${content.id} = terms.id and (title_terms, subject_terms) <> (terms.title, terms.subject)`),
    ]);
    // It is awaited above. Until then, a failure must not count as unhandled.
    writing.catch(() => {});
  }
}

function postsAfter(tx: Transaction, after: number) {
  const { id, url, title, description, kind, posted, topics, analysisStamp } = content;
  const { sections, links, tags } = contentTexts;
  const byline = sql<string>`concat(${content.author}, ' ', ${sources.title})`;
  return tx
    .select({
      id,
      url,
      title,
      description,
      kind,
      posted,
      topics,
      analysisStamp,
      tags,
      byline,
      body: { sections, links },
    })
    .from(content)
    .innerJoin(contentTexts, eq(contentTexts.contentId, id))
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(sql`${gt(id, after)} and ${gt(contentTexts.contentId, after)}`)
    .orderBy(id)
    .limit(BATCH);
}
