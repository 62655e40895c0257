import { count, eq, isNotNull, isNull, lt, sql, type SQL } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { exclusively, takeTurn } from "@/db/locks";
import { prepared } from "@/db/prepared";
import {
  content,
  installation,
  manuals,
  manualSections,
  searchCells,
  searchEmbeddings,
  searchPassages,
} from "@/db/schema";
import { lockContent } from "../content/lock";
import { PASSAGES_VERSION } from "./passages";

/** How much of a post has been through the model. */
export const STAGE = { nothing: 0, headline: 1, whole: 2 };

const STAMP_KEY = "embedding_model";
const stampOf = (model: string): string => `${model} ${PASSAGES_VERSION}`;

export const isWaiting = lt(searchEmbeddings.stage, sql.raw(String(STAGE.whole)));

const enqueue = prepared<{ ids: number[]; digests: string[] }>(
  (value) => sql`
    insert into ${searchEmbeddings} (content_id, digest)
    select * from unnest(${value("ids")}::integer[], ${value("digests")}::text[])
    on conflict (content_id) do update set stage = ${STAGE.nothing}, digest = excluded.digest
    where ${searchEmbeddings.digest} is distinct from excluded.digest`,
);

/** Has the job embed those of these posts whose words are new. Their old vectors serve until it does. */
export async function queueForEmbedding(
  tx: Transaction,
  posts: { id: number; digest: string }[],
): Promise<void> {
  await enqueue({ ids: posts.map(({ id }) => id), digests: posts.map(({ digest }) => digest) }, tx);
}

/** Whether the stored vectors are this model's. */
export function storedBy(model: string): SQL {
  return sql`exists (select from ${installation} where key = ${STAMP_KEY} and value = ${stampOf(model)})`;
}

/** Writers of vectors take turns, in any process. One that is killed gives up its turn at once. */
export function writingVectors<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return exclusively("vectors", work);
}

export async function isAdopted(model: string, from: Queryable = db()): Promise<boolean> {
  return (await from.execute(sql`select where ${storedBy(model)}`)).length > 0;
}

/** The checksum of the model that the stored vectors are from. */
export async function adoptedModel(): Promise<string | undefined> {
  const [stamp] = await db().select().from(installation).where(eq(installation.key, STAMP_KEY));
  return stamp?.value.split(" ")[0];
}

/** Makes it the model of the stored vectors. If it was not, they are dropped and everything waits again. */
export function adoptModel(model: string): Promise<void> {
  return writingVectors(async (tx) => {
    if (await isAdopted(model, tx)) return;
    await lockContent(tx);
    await tx.execute(sql`set local statement_timeout = 0`);
    await tx.execute(sql`truncate ${searchEmbeddings}, ${searchPassages}, ${searchCells}`);
    await tx.execute(sql`insert into ${searchEmbeddings} (content_id) select id from ${content}`);
    await takeTurn(tx, "manuals");
    await tx.update(manualSections).set({ vectors: null }).where(isNotNull(manualSections.vectors));
    await tx.update(manuals).set({ revision: sql`revision + 1` });
    await tx.delete(installation).where(eq(installation.key, STAMP_KEY));
    await tx.insert(installation).values({ key: STAMP_KEY, value: stampOf(model) });
  });
}

export async function isAnyWaiting(): Promise<boolean> {
  const waiting = await db().execute(sql`
    select where exists (select from ${searchEmbeddings} where ${isWaiting})
      or exists (select from ${manualSections} where ${isNull(manualSections.vectors)})`);
  return waiting.length > 0;
}

export async function countWaiting(): Promise<number> {
  const [row] = await db().select({ posts: count() }).from(searchEmbeddings).where(isWaiting);
  return row?.posts ?? 0;
}

export function countWaitingSections(): Promise<number> {
  return db().$count(manualSections, isNull(manualSections.vectors));
}
