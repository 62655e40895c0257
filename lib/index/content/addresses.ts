import { and, eq, inArray, isNull, or } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { content, contentAliases, type Content, type ContentAlias } from "@/db/schema";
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
  reason: ContentAlias["reason"] = null,
): Promise<void> {
  if (newKey === row.urlKey) return;
  // One that stands for a merged row stays, so that the page of that row still redirects.
  await tx
    .delete(contentAliases)
    .where(and(eq(contentAliases.urlKey, newKey), isNull(contentAliases.formerId)));
  await tx
    .insert(contentAliases)
    .values({ urlKey: row.urlKey, contentId: row.id, reason })
    .onConflictDoUpdate({ target: contentAliases.urlKey, set: { reason } });
}
