import { and, asc, eq, isNotNull } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { among } from "@/db/operators";
import { searchEmbeddings, searchPassages } from "@/db/schema";
import { DEFAULT_WEIGHTS_CHECKSUM } from "./model/files";
import { storedBy } from "./queue";
import { fromBytes, type Vector } from "./vector";

const SAMPLED_PASSAGES = 4;

/** What a whole post means, for analysis, whose weights are fitted to the default model. */
export interface Gist {
  meaning: number[];
  /** Of the words that it comes from. */
  digest: string;
}

/** A few from all over the post. */
export function sampleOf<Passage>(passages: Passage[]): Passage[] {
  const count = Math.min(passages.length, SAMPLED_PASSAGES);
  return Array.from({ length: count }, (_, at) => passages[Math.floor((at * passages.length) / count)]!);
}

/** A direction of length 1, for which the headline counts as much as all the passages. */
export function meaningOfPost(headline: Vector, sample: Vector[]): number[] {
  const passages = sample.map((vector) => unit([...vector]));
  return unit(
    unit([...headline]).map((value, at) =>
      passages.reduce((sum, one) => sum + one[at]! / passages.length, value),
    ),
  );
}

function unit(values: number[]): number[] {
  const length = Math.hypot(...values) || 1;
  return values.map((value) => value / length);
}

/** Of those of these posts that have been through the default model whole. */
export async function readGists(from: Queryable, ids: number[]): Promise<Map<number, Gist>> {
  const { contentId, digest } = searchEmbeddings;
  const rows = await from
    .select({ id: contentId, digest, vector: searchPassages.vector })
    .from(searchEmbeddings)
    .innerJoin(searchPassages, eq(searchPassages.contentId, contentId))
    .where(and(among(contentId, ids), isNotNull(digest), storedBy(DEFAULT_WEIGHTS_CHECKSUM)))
    .orderBy(asc(searchPassages.start), asc(searchPassages.length));
  const gists = new Map<number, Gist>();
  for (const id of ids) {
    const [headline, ...passages] = rows.filter((row) => row.id === id);
    if (!headline?.digest) continue;
    const sample = sampleOf(passages).map(({ vector }) => fromBytes(vector));
    gists.set(id, { meaning: meaningOfPost(fromBytes(headline.vector), sample), digest: headline.digest });
  }
  return gists;
}
