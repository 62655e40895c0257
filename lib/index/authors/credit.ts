import { eq, sql, type SQL } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { insertRecords } from "@/db/records";
import { authors, content, credits, type Credit } from "@/db/schema";
import { betterSpelling, isFullName, nameKey, namesIn } from "@/lib/reading/names";
import { writingContent } from "../content/lock";
import { creditsPost, postByline } from "./bylines";
import { authorsCalled, createAuthors } from "./create";

type Byline = Pick<Credit, "sourceId" | "byline">;

const inSource = ({ sourceId, key }: Pick<Credit, "sourceId" | "key">): string => `${sourceId} ${key}`;

/** Within `writingContent`. Reads those bylines of these posts that are new to their source. */
export async function creditPosts(tx: Transaction, which: SQL): Promise<void> {
  const bylines = await tx.execute<Byline>(sql`
    select ${content.sourceId} as "sourceId", ${postByline} as byline from ${content}
    where ${which} and not exists (select from ${credits} where ${creditsPost})
    group by 1, 2 order by min(${content.id})`);
  if (bylines.length === 0) return;
  const added = bylines.flatMap(creditsIn);

  // What a name means in its source is settled once, and may be an admin's word.
  const sourceIds = [...new Set(added.map(({ sourceId }) => sourceId))];
  const earlier = await tx.select().from(credits).where(among(credits.sourceId, sourceIds));
  const owners = new Map(earlier.map((credit) => [inSource(credit), credit.authorId]));
  const fullNames = added.filter((credit) => !owners.has(inSource(credit)) && isFullName(credit.name));
  const byKey = await findOrCreate(tx, fullNames);
  for (const credit of fullNames) owners.set(inSource(credit), byKey.get(credit.key) ?? null);

  const rows = added.map((credit) => ({ ...credit, authorId: owners.get(inSource(credit)) ?? null }));
  await tx.execute(insertRecords(credits, rows));
  await respell(tx, rows);
}

/** Every stored post has a credit, so posts without any are from a release that had no authors. */
export async function creditOlderPosts(): Promise<void> {
  const older = await db().execute(
    sql`select where exists (select from ${content}) and not exists (select from ${credits})`,
  );
  if (older.length > 0) await writingContent((tx) => creditPosts(tx, sql`true`));
}

function creditsIn({ sourceId, byline }: Byline): Omit<Credit, "authorId">[] {
  const [first = "", ...others] = namesIn(byline);
  return [first, ...others].map((name, position) => ({
    sourceId,
    byline,
    position,
    name,
    key: nameKey(name),
  }));
}

/** The author of each name, by its key. */
async function findOrCreate(
  tx: Transaction,
  names: Pick<Credit, "key" | "name">[],
): Promise<Map<string, number>> {
  const spellings = new Map(names.map(({ key, name }) => [key, name]));
  const known = await authorsCalled(tx, [...spellings.keys()]);
  const unknown = [...spellings].filter(([key]) => !known.has(key)).map(([, name]) => name);
  for (const { id, name } of await createAuthors(tx, unknown)) known.set(nameKey(name), id);
  return known;
}

/** "Raphael" gives way to "Raphaël", whichever came first. */
async function respell(tx: Transaction, added: Credit[]): Promise<void> {
  const spellings = new Map<number, Credit[]>();
  for (const credit of added)
    if (credit.authorId) spellings.set(credit.authorId, [...(spellings.get(credit.authorId) ?? []), credit]);
  if (spellings.size === 0) return;
  const credited = await tx
    .select()
    .from(authors)
    .where(sql`${among(authors.id, [...spellings.keys()])} and not ${authors.edited}`);
  for (const author of credited) {
    const own = spellings.get(author.id)?.filter(({ key }) => key === nameKey(author.name)) ?? [];
    const name = own.map((credit) => credit.name).reduce(betterSpelling, author.name);
    if (name !== author.name) await tx.update(authors).set({ name }).where(eq(authors.id, author.id));
  }
}
