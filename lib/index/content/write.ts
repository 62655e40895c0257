import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { insertRecords } from "@/db/records";
import { content, contentTexts, type Content, type Corrections, type Source } from "@/db/schema";
import { readPost } from "@/lib/analysis/post";
import type { Analysis } from "@/lib/analysis/types";
import type { Body } from "@/lib/reading/types";
import { recordLinks } from "../citations/record";
import { digestOf } from "../meaning/passages";
import { queueForEmbedding } from "../meaning/queue";
import { searchDocumentOf, type SearchDocument } from "../terms/document";
import { writeDocuments } from "../terms/store";
import { countBacklog, countLater } from "./backlog";
import { findingsOf, type Analyser, type Findings } from "./findings";
import type { Draft } from "./revise";

export interface Material {
  draft: Draft;
  body: Body;
  tags: string[];
  corrections: Corrections;
  source: Pick<Source, "title" | "scope">;
}

/** A post with everything worked out, ready to be written. */
export interface Prepared extends Material {
  /** The columns that follow from the rest. */
  derived: Findings & Pick<Content, "analysisStamp" | "titleTerms" | "subjectTerms">;
  analysis: Analysis;
  document: SearchDocument;
  /** Of the words that the model is given. */
  digest: string;
}

export type Stored = Prepared & { id: number };

/** The slow, pure half of a write. */
export function prepare(material: Material, analyser: Analyser): Prepared {
  const { draft, body, tags, corrections, source } = material;
  const post = readPost({ ...draft, tags }, body);
  const analysis = analyser.analyse(post);
  const findings = findingsOf(analysis, corrections, source.scope);
  const document = searchDocumentOf(post, findings.topics, `${draft.author ?? ""} ${source.title}`);
  const { titleTerms, subjectTerms } = document;
  const derived = { ...findings, titleTerms, subjectTerms, analysisStamp: analyser.stamp };
  return { ...material, derived, analysis, document, digest: digestOf(post) };
}

export async function insertPosts(tx: Transaction, posts: Prepared[], now: Date): Promise<void> {
  await writePosts(tx, { added: posts, updated: [] }, now);
  await countBacklog(tx, now);
}

/** Writes posts that have been read, and leaves their spellings and citations to `countBacklog`. */
export async function writePosts(
  tx: Transaction,
  { added, updated }: { added: Prepared[]; updated: Stored[] },
  now: Date,
): Promise<void> {
  const inserted = added.length > 0 ? await insertRows(tx, added, now) : [];
  if (inserted.length + updated.length === 0) return;
  await Promise.all(
    updated.map(({ id, draft, derived }) =>
      tx
        .update(content)
        .set({ ...draft, ...derived })
        .where(eq(content.id, id)),
    ),
  );
  // Sent together, here and below, since the next writer waits out every round trip.
  await Promise.all([
    writeTexts(tx, [...inserted, ...updated]),
    writeIndex(tx, inserted, true),
    writeIndex(tx, updated, false),
  ]);
}

async function insertRows(tx: Transaction, posts: Prepared[], now: Date): Promise<Stored[]> {
  const records = posts.map(({ draft, derived }) =>
    Object.assign({ firstSeen: now, lastChecked: now }, draft, derived),
  );
  const rows = await tx.execute<{ id: number; urlKey: string }>(
    sql`${insertRecords(content, records)} returning id, url_key as "urlKey"`,
  );
  const ids = new Map(rows.map(({ id, urlKey }) => [urlKey, id]));
  return posts.map((post) => ({ ...post, id: ids.get(post.draft.urlKey) ?? 0 }));
}

/** For posts that have only been analysed again. Their texts stay as they are. */
export async function updateFindings(tx: Transaction, posts: Stored[], now: Date): Promise<void> {
  if (posts.length === 0) return;
  await Promise.all(
    posts.flatMap(({ id, derived, analysis }) => [
      tx.update(content).set(derived).where(eq(content.id, id)),
      tx
        .update(contentTexts)
        .set({ analysis })
        .where(sql`content_id = ${id} and analysis <> ${sql.param(analysis, contentTexts.analysis)}::jsonb`),
    ]),
  );
  await writeIndex(tx, posts, false);
  await countBacklog(tx, now);
}

function writeTexts(tx: Transaction, posts: Stored[]): Promise<unknown> {
  const rows = posts.map(({ id, body: { sections, links }, tags, analysis }) => {
    return { contentId: id, sections, links, tags, analysis };
  });
  return tx.execute(sql`${insertRecords(contentTexts, rows)} on conflict (content_id) do update
    set sections = excluded.sections, links = excluded.links, tags = excluded.tags, analysis = excluded.analysis`);
}

/** Each of these leaves alone what has not changed. */
async function writeIndex(tx: Transaction, posts: Stored[], areNew: boolean): Promise<void> {
  if (posts.length === 0) return;
  const linking = posts.map(({ id, body }) => ({ id, links: body.links }));
  const [targets] = await Promise.all([
    recordLinks(tx, linking),
    writeDocuments(tx, posts),
    queueForEmbedding(tx, posts),
  ]);
  await countLater(tx, { posts, areNew, targets });
}
