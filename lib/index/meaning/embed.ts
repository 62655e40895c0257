import { desc, eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, contentTexts, searchEmbeddings, searchPassages } from "@/db/schema";
import { embedSections } from "../manuals/embed";
import { filePassages } from "./cells";
import { Embedder } from "./model/embedder";
import { checksumOf, type ModelFiles } from "./model/files";
import { digestOf, headlineOf, passagesOf, type Passage } from "./passages";
import { adoptModel, isAdopted, isAnyWaiting, isWaiting, STAGE, storedBy, writingVectors } from "./queue";
import type { Vector } from "./vector";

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
  /** Of manuals. */
  sections: number;
}

export const NOTHING_EMBEDDED: Readonly<EmbedTally> = { headlines: 0, passages: 0, posts: 0, sections: 0 };

/** What takes a post to its next stage. Its headline replaces all the vectors that it had. */
interface Step {
  contentId: number;
  /** Its digest in the queue when it was read, and that of what was read. */
  queued: string | null;
  digest: string;
  passages: Passage[];
  stage: number;
}

/** Puts waiting posts through the model: every title and summary first, and then the passages. Manuals take turns with them. */
export async function embedWaiting(files: ModelFiles, options: EmbedOptions = {}): Promise<EmbedTally> {
  const { processes = 1, shouldStop, onProgress } = options;
  const model = await checksumOf(files.weights);
  const tally = { ...NOTHING_EMBEDDED };
  if ((await isAdopted(model)) && !(await isAnyWaiting())) return tally;

  const embedders = Array.from({ length: processes }, () => new Embedder(files, "low"));
  const embed = (inputs: string[]): Promise<Vector[]> => embedAll(embedders, inputs);
  try {
    // A model that does not work must not cost the vectors of the one before it.
    await embedders[0]?.embed("");
    await adoptModel(model);
    while (!shouldStop?.()) {
      const steps = await writingVectors((tx) => embedBatch(tx, model, embed));
      const sections = await writingVectors(async (tx) =>
        (await isAdopted(model, tx)) ? embedSections(tx, embed) : 0,
      );
      if (!steps && sections === 0) break;
      tally.sections += sections;
      for (const { passages, stage } of steps ?? []) {
        tally[stage === STAGE.whole ? "passages" : "headlines"] += passages.length;
        if (stage === STAGE.whole) tally.posts += 1;
      }
      onProgress?.(tally);
    }
  } finally {
    for (const embedder of embedders) embedder.close();
  }
  return tally;
}

async function embedAll(embedders: Embedder[], inputs: string[]): Promise<Vector[]> {
  const vectors: Vector[] = [];
  const pending = inputs.entries();
  await Promise.all(
    embedders.map(async (embedder) => {
      for (const [at, input] of pending) vectors[at] = await embedder.embed(input);
    }),
  );
  return vectors;
}

/** Gives the steps that it stored, or nothing when no post is waiting. */
async function embedBatch(
  tx: Transaction,
  model: string,
  embed: (inputs: string[]) => Promise<Vector[]>,
): Promise<Step[] | undefined> {
  const steps = await nextSteps(tx, model);
  if (steps.length === 0) return undefined;
  const queue = steps.flatMap(({ contentId, passages }) => passages.map((one) => ({ contentId, ...one })));
  const vectors = await embed(queue.map(({ input }) => input));
  const embedded = queue.map((passage, at) => ({ ...passage, vector: vectors[at] ?? new Int8Array() }));

  const stored = await advance(tx, steps);
  const replaced = stored.filter(({ stage }) => stage === STAGE.headline).map(({ contentId }) => contentId);
  await tx.delete(searchPassages).where(among(searchPassages.contentId, replaced));
  await filePassages(
    tx,
    embedded.filter((passage) => stored.some(({ contentId }) => contentId === passage.contentId)),
  );
  return stored;
}

async function nextSteps(tx: Transaction, model: string): Promise<Step[]> {
  const { contentId, stage, digest: queued } = searchEmbeddings;
  const { title, description } = content;
  const posts = await tx
    .select({ contentId, stage, queued, title, description, sections: contentTexts.sections })
    .from(searchEmbeddings)
    .innerJoin(content, eq(content.id, contentId))
    .innerJoin(contentTexts, eq(contentTexts.contentId, contentId))
    .where(sql`${isWaiting} and ${storedBy(model)}`)
    .orderBy(stage, desc(contentId))
    .limit(POSTS_PER_BATCH);
  const steps: Step[] = [];
  let size = 0;
  for (const { contentId, queued, stage, ...post } of posts) {
    if (size >= PASSAGES_PER_BATCH) break;
    const passages = stage === STAGE.headline ? passagesOf(post) : [headlineOf(post)];
    steps.push({ contentId, queued, digest: digestOf(post), passages, stage: stage + 1 });
    size += passages.length;
  }
  return steps;
}

/** Records the steps, but for posts that have been or are being rewritten since they were read. */
async function advance(tx: Transaction, steps: Step[]): Promise<Step[]> {
  const records = steps.map(({ contentId: id, queued, stage, digest }) => ({ id, queued, stage, digest }));
  const rows = await tx.execute<{ id: number }>(sql`
    with unchanged as (
      select step.* from json_to_recordset(${JSON.stringify(records)}::text::json)
        as step (id integer, queued text, stage smallint, digest text)
      join ${searchEmbeddings} as waiting
        on content_id = step.id and waiting.digest is not distinct from queued and waiting.stage = step.stage - 1
      for update of waiting skip locked)
    update ${searchEmbeddings} set stage = unchanged.stage, digest = unchanged.digest
    from unchanged where content_id = unchanged.id returning unchanged.id`);
  return steps.filter(({ contentId }) => rows.some(({ id }) => id === contentId));
}
