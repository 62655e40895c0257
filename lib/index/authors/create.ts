import { and, desc, ne, or, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { insertRecords } from "@/db/records";
import { authorNames, authors, authorSlugs, credits, type Author } from "@/db/schema";
import { nameKey, nameSlug } from "@/lib/reading/names";
import { firstFree } from "../slug";

/** Whether a byline gives them that name, and not only an admin. */
export function hasSigned(authorId: SQLWrapper | number, key: SQLWrapper | string): SQL {
  return sql`exists (select from ${credits} where ${credits.authorId} = ${authorId} and ${credits.key} = ${key})`;
}

/** The id of the author whom each of these keys means, where there is one. Of namesakes, the first who has signed it. */
export async function authorsCalled(tx: Transaction, keys: string[]): Promise<Map<string, number>> {
  if (keys.length === 0) return new Map();
  const rows = await tx
    .selectDistinctOn([authorNames.key], { key: authorNames.key, id: authorNames.authorId })
    .from(authorNames)
    .where(among(authorNames.key, keys))
    .orderBy(authorNames.key, desc(hasSigned(authorNames.authorId, authorNames.key)), authorNames.authorId);
  return new Map(rows.map(({ key, id }) => [key, id]));
}

/** Within `writingContent`. Makes an author of each name, even of one that someone else has. */
export async function createAuthors(tx: Transaction, names: string[], edited = false): Promise<Author[]> {
  if (names.length === 0) return [];
  const taken = await takenSlugs(tx, names);
  const rows = names.map((name) => {
    const slug = firstFree(nameSlug(name), taken);
    taken.add(slug);
    return { name, slug, edited };
  });
  const created = await tx.execute<Author>(sql`${insertRecords(authors, rows)} returning *`);
  const keys = created.map(({ id, name }) => ({ key: nameKey(name), authorId: id }));
  const slugs = created.map(({ id, slug }) => ({ slug, authorId: id }));
  await Promise.all([
    tx.execute(insertRecords(authorNames, keys)),
    tx.execute(insertRecords(authorSlugs, slugs)),
  ]);
  return created;
}

/** The slugs that stand in the way of these names: their own, and any numbered one. Those of `owner` do not. */
export async function takenSlugs(tx: Transaction, names: string[], owner?: number): Promise<Set<string>> {
  const rows = await tx
    .select()
    .from(authorSlugs)
    .where(sql`${among(authorSlugs.slug, names.map(nameSlug))} or ${authorSlugs.slug} ~ '-[0-9]+$'`);
  return new Set(rows.filter(({ authorId }) => authorId !== owner).map(({ slug }) => slug));
}

/** For a name that an admin has typed. */
export async function createAuthor(tx: Transaction, name: string): Promise<Author> {
  const [author] = await createAuthors(tx, [name], true);
  if (!author) throw new Error("The new author was not returned.");
  return author;
}

/** Whom an admin means by a slug, or else by a name. */
export async function findAuthor(tx: Transaction, typed: string, except = 0): Promise<Author | undefined> {
  const bySlug = sql`${authors.id} in (select author_id from ${authorSlugs} where slug = ${typed})`;
  const byName = sql`${authors.id} in (select author_id from ${authorNames} where key = ${nameKey(typed)})`;
  const [author] = await tx
    .select()
    .from(authors)
    .where(and(or(bySlug, byName), ne(authors.id, except)))
    .orderBy(desc(bySlug), desc(hasSigned(authors.id, nameKey(typed))), authors.id)
    .limit(1);
  return author;
}
