import { eq, inArray, or } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { content, contentAliases, type Content } from "@/db/schema";
import { addressKey } from "@/lib/reading/addresses";

/** The row that has this address, in any spelling, or had it once. */
export async function findByAddress(tx: Queryable, url: string): Promise<Content | undefined> {
  const key = addressKey(url);
  const aliases = await tx.select().from(contentAliases).where(eq(contentAliases.urlKey, key));
  const formerly = aliases.map(({ contentId }) => contentId);
  const [row] = await tx
    .select()
    .from(content)
    .where(or(eq(content.urlKey, key), inArray(content.id, formerly)));
  return row;
}

/** Call it when a row takes a new address, so that the old one still leads to it. */
export async function rememberAddress(
  tx: Queryable,
  row: Pick<Content, "id" | "urlKey">,
  newKey: string,
): Promise<void> {
  if (newKey === row.urlKey) return;
  await tx.delete(contentAliases).where(eq(contentAliases.urlKey, newKey));
  await tx.insert(contentAliases).values({ urlKey: row.urlKey, contentId: row.id }).onConflictDoNothing();
}
