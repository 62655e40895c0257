import { and, eq, ne, not, sql } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/connection";
import { authorNames, authors, authorSlugs, credits, pageRequests, type Author } from "@/db/schema";
import { aboutAuthor, recordAudit } from "@/lib/people/audit-log";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged, type Permitted } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { MAX_AUTHOR_CHARS } from "@/lib/reading/limits";
import { nameKey, nameSlug } from "@/lib/reading/names";
import { field } from "@/lib/reading/typed-input";
import { writingContent } from "../content/lock";
import { firstFree } from "../slug";
import { findAuthor, hasSigned, takenSlugs } from "./create";

const whichAuthor = z.object({ id: field.id });
export const typedName = field
  .line(MAX_AUTHOR_CHARS)
  .refine(nameSlug, "Give a name, with at least one letter.");

export function changingAuthor<T>(
  id: number,
  change: (tx: Transaction, author: Author) => Promise<Result<T>>,
): Promise<Result<T>> {
  return writingContent(async (tx) => {
    const [author] = await tx.select().from(authors).where(eq(authors.id, id));
    return author ? change(tx, author) : fail("not_found", "That author has been merged into another.");
  });
}

/**
 * Their address follows the name. The old name still means them, and the old address leads to the new.
 * It says when someone else has the new name, since a merge may have been meant.
 */
export const renameAuthor = privileged(
  "admin",
  whichAuthor.extend({ name: typedName, was: wasField }),
  ({ id, name, was }, caller) =>
    changingAuthor(id, async (tx, author): Promise<Result<{ hasNamesake: boolean }>> => {
      const changes = ownChanges(author, { name }, was);
      if (!changes.ok) return changes;
      if (!changes.value.name) return ok({ hasNamesake: false });
      const keepsSlug = nameSlug(name) === nameSlug(author.name);
      const slug = keepsSlug ? author.slug : firstFree(nameSlug(name), await takenSlugs(tx, [name], id));
      await tx.update(authors).set({ name, slug, edited: true }).where(eq(authors.id, id));
      await tx.insert(authorSlugs).values({ slug, authorId: id }).onConflictDoNothing();
      await giveBackName(tx, author);
      await tx
        .insert(authorNames)
        .values({ key: nameKey(name), authorId: id })
        .onConflictDoNothing();
      await recordAudit(
        tx,
        caller,
        "author.rename",
        aboutAuthor({ id, name }),
        describeChanges(author, { name, slug }),
      );
      return ok({ hasNamesake: await isShared(tx, nameKey(name), id) });
    }),
);

async function isShared(tx: Transaction, key: string, id: number): Promise<boolean> {
  return (await tx.$count(authorNames, and(eq(authorNames.key, key), ne(authorNames.authorId, id)))) > 0;
}

/** Someone else's name, given by mistake, must not go on meaning them. */
async function giveBackName(tx: Transaction, { id, name }: Author): Promise<void> {
  const key = nameKey(name);
  if (!(await isShared(tx, key, id))) return;
  await tx
    .delete(authorNames)
    .where(and(eq(authorNames.authorId, id), eq(authorNames.key, key), not(hasSigned(id, key))));
}

export const setAuthorHidden = privileged(
  "admin",
  whichAuthor.extend({ hidden: field.flag }),
  ({ id, hidden }, caller) =>
    changingAuthor(id, async (tx, author) => ok(await switchHidden(tx, caller, author, hidden))),
);

export async function switchHidden(
  tx: Transaction,
  caller: Permitted,
  author: Author,
  hidden: boolean,
): Promise<void> {
  if (author.hidden === hidden) return;
  await tx.update(authors).set({ hidden }).where(eq(authors.id, author.id));
  await recordAudit(tx, caller, hidden ? "author.hide" : "author.show", aboutAuthor(author));
}

/** `into` is a name or a slug. That author takes over all that was this one's, a wish to have no page included. */
export const mergeAuthors = privileged(
  "admin",
  whichAuthor.extend({ into: field.requiredLine(MAX_AUTHOR_CHARS, "Say whom to merge them into.") }),
  ({ id, into }, caller) =>
    changingAuthor(id, async (tx, author): Promise<Result<Author>> => {
      const kept = await findAuthor(tx, into, id);
      if (!kept) return failField("into", `No other author has the name or the slug “${into}”.`);
      await tx.execute(sql`insert into ${authorNames} (key, author_id)
        select key, ${kept.id} from ${authorNames} where author_id = ${id} on conflict do nothing`);
      for (const table of [credits, authorSlugs, pageRequests])
        await tx.update(table).set({ authorId: kept.id }).where(eq(table.authorId, id));
      await tx.delete(authors).where(eq(authors.id, id));
      await recordAudit(
        tx,
        caller,
        "author.merge",
        aboutAuthor(kept),
        `Took in “${author.name}” (${author.slug}).`,
      );
      if (author.hidden) await switchHidden(tx, caller, kept, true);
      return ok(kept);
    }),
);
