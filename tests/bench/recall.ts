import fc from "fast-check";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { manualSections, searchPassages } from "@/db/schema";
import { filePassages } from "@/lib/index/meaning/cells";
import { readQuestion } from "@/lib/index/meaning/model/site-model";
import { blend, fromBytes, similarity, type Vector } from "@/lib/index/meaning/vector";
import { batches } from "@/lib/platform/batches";
import { nearestPassages } from "@/lib/search/matching/nearest";
import { connected, keptDatabase, run } from "@/tests/bench/data-set";
import { compare, type Figure } from "@/tests/bench/report";
import { askedQuestions } from "@/tests/eval/questions";
import { withRealIndex } from "@/tests/eval/search-corpus";

const DIMENSIONS = 384;
const LARGE = 200_000;
/** A made-up passage is a real one, moved this far towards another. */
const MOVED = 0.4;
const NEAREST = 10;

/** How many of a real question's ten nearest passages are among those that a search takes from the cells. */
export async function measureRecall(serverUrl: string, dataFolder: string): Promise<Figure[]> {
  const { real, questions } = await withRealIndex(dataFolder, async () => {
    const ofPosts = await db()
      .select({ bytes: searchPassages.vector })
      .from(searchPassages)
      .orderBy(searchPassages.id);
    const ofManuals = await db()
      .select({ bytes: manualSections.vectors })
      .from(manualSections)
      .orderBy(manualSections.id);
    const questions = [];
    for (const { q } of [...askedQuestions("tuning"), ...askedQuestions("held-out")])
      questions.push((await readQuestion(q))!.vector);
    return { questions, real: [...ofPosts, ...ofManuals].flatMap(({ bytes }) => vectorsIn(bytes!)) };
  });
  const any = fc.nat(real.length - 1).map((at) => real[at]);
  const pairs = fc.sample(fc.tuple(any, any), { numRuns: LARGE - real.length, seed: 1, unbiased: true });
  const madeUp = pairs.map(([one, other]) =>
    blend([
      { vector: one, share: 1 - MOVED },
      { vector: other, share: MOVED },
    ]),
  );

  const figures = [];
  for (const [vectors, kind] of [
    [real, "real vectors"],
    [[...real, ...madeUp], "real vectors and blends"],
  ] as const) {
    const { url } = await keptDatabase(serverUrl, `vectors_${vectors.length}`, "template0", () =>
      file([...vectors]),
    );
    const found = await connected(url, () =>
      Promise.all(questions.map((question) => foundOfNearest(question, vectors))),
    );
    const mean = found.reduce((sum, count) => sum + count) / found.length;
    const work = `nearest passages found among ${vectors.length.toLocaleString("en")} ${kind}`;
    figures.push(compare(work, "of 10", [mean, NEAREST], { least: 0.9 }));
  }
  return figures;
}

function vectorsIn(bytes: Uint8Array): Vector[] {
  return Array.from({ length: bytes.length / DIMENSIONS }, (_, at) =>
    fromBytes(bytes.subarray(at * DIMENSIONS, (at + 1) * DIMENSIONS)),
  );
}

/** Through the product's own filing, each as a post of its own, so that its id tells which it is. */
async function file(vectors: Vector[]): Promise<void> {
  const passages = vectors.map((vector, contentId) => ({
    contentId,
    vector,
    section: 0,
    start: 0,
    length: 0,
    input: "",
  }));
  for (const [at, batch] of batches(passages, 100).entries()) {
    await db().transaction(async (tx) => {
      await tx.execute(sql`set local session_replication_role = replica`);
      await filePassages(tx, batch);
    });
    if (at % 200 === 10) await run("analyze");
  }
}

async function foundOfNearest(vector: Vector, all: readonly Vector[]): Promise<number> {
  const rows = await db().execute<{ content_id: number }>(
    nearestPassages({ vector, lastPassage: all.length }),
  );
  const similarities = Float32Array.from(all, (other) => similarity(vector, other));
  const least = similarities.toSorted().at(-NEAREST)!;
  return Math.min(NEAREST, rows.filter((row) => similarities[row.content_id] >= least).length);
}
