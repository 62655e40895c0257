import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { insertRecords } from "@/db/records";
import {
  content,
  contentTexts,
  type Content,
  type Corrections,
  type Source,
  type StoredAnalysis,
} from "@/db/schema";
import type { Body } from "@/lib/reading/types";
import { recordLinks } from "../citations/record";
import type { Gist } from "../meaning/gist";
import { indexContent, searchDocumentOf, type SearchDocument } from "../search/index-content";
import { findingsOf, type Analyser, type Findings } from "./findings";
import type { Draft } from "./revise";

/** A post with everything worked out, ready to be written. */
export interface Prepared {
  columns: Draft & Findings & Pick<Content, "analysisStamp" | "titleTerms" | "subjectTerms">;
  texts: Body & { tags: string[]; analysis: StoredAnalysis };
  document: SearchDocument;
}

export interface Material {
  draft: Draft;
  body: Body;
  tags: string[];
  corrections: Corrections;
  source: Pick<Source, "title" | "scope">;
  gist?: Gist;
}

/** The slow, pure half of a write. */
export function prepare(
  { draft, body, tags, corrections, source, gist }: Material,
  analyser: Analyser,
): Prepared {
  const { url, title, description, author, kind, posted } = draft;
  const { text, code, links } = body;
  const post = { url, title, description, kind, posted, text, code, links, tags, meaning: gist?.meaning };
  const analysis = analyser.analyse(post);
  const findings = findingsOf(analysis, corrections, source.scope);
  const { topics } = findings;
  const document = searchDocumentOf({
    title,
    description,
    author,
    text,
    code,
    tags,
    topics,
    source: source.title,
  });
  const { titleTerms, subjectTerms } = document;
  return {
    columns: { titleTerms, subjectTerms, analysisStamp: analyser.stamp, ...draft, ...findings },
    texts: { text, code, links, tags, analysis: { ...analysis, vectors: gist?.digest } },
    document,
  };
}

export async function insertPosts(tx: Transaction, posts: Prepared[], now: Date): Promise<void> {
  if (posts.length === 0) return;
  const records = posts.map(({ columns }) => ({ ...columns, firstSeen: now, lastChecked: now }));
  const rows = await tx.execute<{ id: number; urlKey: string }>(
    sql`${insertRecords(content, records)} returning id, url_key as "urlKey"`,
  );
  const byKey = new Map(posts.map((post) => [post.columns.urlKey, post]));
  await writeDependents(
    tx,
    rows.flatMap(({ id, urlKey }) => {
      const post = byKey.get(urlKey);
      return post ? { id, ...post } : [];
    }),
    now,
  );
}

export async function updatePosts(
  tx: Transaction,
  posts: (Prepared & { id: number })[],
  now: Date,
): Promise<void> {
  if (posts.length === 0) return;
  await Promise.all(
    posts.map(({ id, columns }) => tx.update(content).set(columns).where(eq(content.id, id))),
  );
  await writeDependents(tx, posts, now);
}

async function writeDependents(
  tx: Transaction,
  posts: (Prepared & { id: number })[],
  now: Date,
): Promise<void> {
  const writingTexts = tx
    .insert(contentTexts)
    .values(posts.map(({ id, texts }) => ({ contentId: id, ...texts })))
    .onConflictDoUpdate({
      target: contentTexts.contentId,
      set: {
        text: sql`excluded.text`,
        code: sql`excluded.code`,
        links: sql`excluded.links`,
        tags: sql`excluded.tags`,
        analysis: sql`excluded.analysis`,
      },
    });
  const linking = posts.map(({ id, texts }) => ({ id, links: texts.links }));
  // Sent together, since the next writer waits out every round trip.
  await Promise.all([writingTexts, indexContent(tx, posts), recordLinks(tx, linking, now)]);
}
