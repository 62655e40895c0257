import { desc, eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, contentTexts, searchEmbeddings, searchPassages } from "@/db/schema";
import { clockFrom } from "@/lib/platform/time";
import { writingContent } from "../content/lock";
import { refreshPosts } from "../content/reanalyse";
import { filePassages, type EmbeddedPassage } from "./cells";
import { Embedder } from "./model/embedder";
import { checksumOf, DEFAULT_WEIGHTS_CHECKSUM, type ModelFiles } from "./model/files";
import { digestOf, headlineOf, passagesOf, type Embeddable, type Passage } from "./passages";
import { adoptModel, isAdopted, isAnyWaiting, isWaiting, STAGE, storedBy, writingVectors } from "./queue";

/** A second or two of work, which is all that is lost when the job is killed. */
const POSTS_PER_BATCH = 50;
const PASSAGES_PER_BATCH = 50;

export interface EmbedOptions {
  /** How many copies of the model to run. */
  processes?: number;
  /** Asked between batches. */
  shouldStop?: () => boolean;
  onProgress?: (tally: EmbedTally) => void;
}

export interface EmbedTally {
  /** Titles with their summaries. */
  headlines: number;
  passages: number;
  /** Posts that it has finished with. */
  posts: number;
}

export const NOTHING_EMBEDDED: Readonly<EmbedTally> = { headlines: 0, passages: 0, posts: 0 };

interface Step {
  contentId: number;
  revision: number;
  /** Whether its old vectors go. */
  replaces: boolean;
  passages: Passage[];
  stage: number;
  digest: string | null;
  /** Whether it now has vectors that its analysis has not seen. It stays waiting until that is done. */
  needsAnalysis?: boolean;
}

/** Puts waiting posts through the model: every title and summary first, and then the passages. */
export async function embedWaiting(
  files: ModelFiles,
  now: Date,
  options: EmbedOptions = {},
): Promise<EmbedTally> {
  const { processes = 1, shouldStop, onProgress } = options;
  const clock = clockFrom(now);
  const model = await checksumOf(files.weights);
  const tally = { ...NOTHING_EMBEDDED };
  if ((await isAdopted(model)) && !(await isAnyWaiting())) return tally;

  const embedders = Array.from({ length: processes }, () => new Embedder(files, "low"));
  try {
    // A model that does not work must not cost the vectors of the one before it.
    await embedders[0]?.embed("");
    await adoptModel(model);
    while (!shouldStop?.()) {
      const steps = await writingVectors((tx) => embedBatch(tx, model, embedders));
      if (!steps) break;
      const ready = steps.flatMap(({ contentId, needsAnalysis }) => (needsAnalysis ? contentId : []));
      if (ready.length > 0) await writingContent((tx) => refreshPosts(tx, ready, clock()));
      for (const { replaces, passages, stage } of steps) {
        tally[replaces ? "headlines" : "passages"] += passages.length;
        if (stage === STAGE.whole) tally.posts += 1;
      }
      onProgress?.(tally);
    }
  } finally {
    for (const embedder of embedders) embedder.close();
  }
  return tally;
}

/** Gives the steps that it stored, or nothing when no post is waiting. */
async function embedBatch(
  tx: Transaction,
  model: string,
  embedders: Embedder[],
): Promise<Step[] | undefined> {
  const steps = await nextSteps(tx, model);
  if (steps.length === 0) return undefined;
  const queue = steps.flatMap(({ contentId, passages }) => passages.map((one) => ({ contentId, ...one })));
  const embedded: EmbeddedPassage[] = [];
  const pending = queue.entries();
  await Promise.all(
    embedders.map(async (embedder) => {
      for (const [at, passage] of pending)
        embedded[at] = { ...passage, vector: await embedder.embed(passage.input) };
    }),
  );

  const stored = await advance(tx, steps);
  const replaced = stored.filter(({ replaces }) => replaces).map(({ contentId }) => contentId);
  await tx.delete(searchPassages).where(among(searchPassages.contentId, replaced));
  await filePassages(
    tx,
    embedded.filter((passage) => stored.some(({ contentId }) => contentId === passage.contentId)),
  );
  return stored;
}

async function nextSteps(tx: Transaction, model: string): Promise<Step[]> {
  const { contentId, revision, stage, digest } = searchEmbeddings;
  const { title, description } = content;
  const analysed = sql<string | null>`${contentTexts.analysis} ->> 'vectors'`;
  const posts = await tx
    .select({ contentId, revision, stage, digest, analysed, title, description, text: contentTexts.text })
    .from(searchEmbeddings)
    .innerJoin(content, eq(content.id, contentId))
    .innerJoin(contentTexts, eq(contentTexts.contentId, contentId))
    .where(sql`${isWaiting} and ${storedBy(model)}`)
    .orderBy(stage, desc(contentId))
    .limit(POSTS_PER_BATCH);
  const steps: Step[] = [];
  let size = 0;
  for (const post of posts) {
    if (size >= PASSAGES_PER_BATCH) break;
    const step = { contentId: post.contentId, revision: post.revision, ...stepFor(post) };
    const needsAnalysis =
      model === DEFAULT_WEIGHTS_CHECKSUM && step.stage === STAGE.whole && post.analysed !== step.digest;
    steps.push(needsAnalysis ? { ...step, stage: STAGE.headline, needsAnalysis } : step);
    size += step.passages.length;
  }
  return steps;
}

function stepFor(post: Embeddable & Pick<Step, "stage" | "digest">): Omit<Step, "contentId" | "revision"> {
  const digest = digestOf(post);
  const finished = { replaces: false, stage: STAGE.whole, digest };
  // Most rewrites, such as a new analysis, leave the words as they were.
  if (post.digest === digest) return { ...finished, passages: [] };
  if (post.stage === STAGE.headline) return { ...finished, passages: passagesOf(post) };
  return { replaces: true, passages: [headlineOf(post)], stage: STAGE.headline, digest: null };
}

/** Records the steps, but for posts that have been or are being rewritten since they were read. */
async function advance(tx: Transaction, steps: Step[]): Promise<Step[]> {
  const records = steps.map(({ contentId: id, revision, stage, digest }) => ({
    id,
    revision,
    stage,
    digest,
  }));
  const rows = await tx.execute<{ id: number }>(sql`
    with unchanged as (
      select step.* from json_to_recordset(${JSON.stringify(records)}::text::json)
        as step (id integer, revision integer, stage smallint, digest text)
      join ${searchEmbeddings} as waiting on content_id = step.id and waiting.revision = step.revision
      for update of waiting skip locked)
    update ${searchEmbeddings} set stage = unchanged.stage, digest = unchanged.digest
    from unchanged where content_id = unchanged.id returning unchanged.id`);
  return steps.filter(({ contentId }) => rows.some(({ id }) => id === contentId));
}
