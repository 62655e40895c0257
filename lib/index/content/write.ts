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
import { indexContent } from "../terms/store";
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
  if (posts.length === 0) return;
  const records = posts.map(({ draft, derived }) => ({
    ...draft,
    ...derived,
    firstSeen: now,
    lastChecked: now,
  }));
  const rows = await tx.execute<{ id: number; urlKey: string }>(
    sql`${insertRecords(content, records)} returning id, url_key as "urlKey"`,
  );
  const ids = new Map(rows.map(({ id, urlKey }) => [urlKey, id]));
  const stored = posts.map((post) => ({ ...post, id: ids.get(post.draft.urlKey) ?? 0 }));
  // Sent together, here and below, since the next writer waits out every round trip.
  await Promise.all([writeTexts(tx, stored), writeIndex(tx, stored, now)]);
}

/** For posts that have been read again. */
export async function updatePosts(tx: Transaction, posts: Stored[], now: Date): Promise<void> {
  if (posts.length === 0) return;
  await Promise.all(
    posts.map(({ id, draft, derived }) =>
      tx
        .update(content)
        .set({ ...draft, ...derived })
        .where(eq(content.id, id)),
    ),
  );
  await Promise.all([writeTexts(tx, posts), writeIndex(tx, posts, now)]);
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
  await writeIndex(tx, posts, now);
}

function writeTexts(tx: Transaction, posts: Stored[]): Promise<unknown> {
  return tx
    .insert(contentTexts)
    .values(
      posts.map(({ id, body: { sections, links }, tags, analysis }) => {
        return { contentId: id, sections, links, tags, analysis };
      }),
    )
    .onConflictDoUpdate({
      target: contentTexts.contentId,
      set: {
        sections: sql`excluded.sections`,
        links: sql`excluded.links`,
        tags: sql`excluded.tags`,
        analysis: sql`excluded.analysis`,
      },
    });
}

/** Each of these leaves alone what has not changed. */
function writeIndex(tx: Transaction, posts: Stored[], now: Date): Promise<unknown> {
  const linking = posts.map(({ id, body }) => ({ id, links: body.links }));
  return Promise.all([indexContent(tx, posts), queueForEmbedding(tx, posts), recordLinks(tx, linking, now)]);
}
