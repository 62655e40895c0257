// A signature is one name in one source, whatever bylines it is in. It is the least that an admin can move.
import { and, eq, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { authorNames, authorSlugs, credits, sources, type Author } from "@/db/schema";
import { aboutAuthor, aboutSource, recordAudit } from "@/lib/people/audit-log";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { MAX_AUTHOR_CHARS } from "@/lib/reading/limits";
import { nameKey, nameSlug } from "@/lib/reading/names";
import { field } from "@/lib/reading/typed-input";
import { writingContent } from "../content/lock";
import { createAuthor, findAuthor } from "./create";
import { changingAuthor, typedName } from "./edit";

/** How a form names one. */
export const signature: SQL<string> = sql`${credits.sourceId} || ':' || ${credits.key}`;

const naming = z.object({
  sourceId: field.id,
  /** The name in the source's bylines. Empty for the posts that name nobody. */
  signed: field.line(MAX_AUTHOR_CHARS * 3),
  /** A name or a slug. Empty for nobody. */
  name: field.optional(typedName),
});

/** Says whose a source's posts are, past and future, where they name nobody or only a handle. */
export const nameAuthor = privileged("admin", naming, ({ sourceId, signed, name }, caller) =>
  writingContent(async (tx): Promise<Result<Author | undefined>> => {
    const [source] = await tx.select().from(sources).where(eq(sources.id, sourceId));
    if (!source) return fail("not_found", "That source has been deleted.");
    // So that its author can be named before its first post is stored.
    const unsigned = { sourceId, byline: "", position: 0, name: "", key: "" };
    if (!signed) await tx.insert(credits).values(unsigned).onConflictDoNothing();
    const which = and(eq(credits.sourceId, sourceId), eq(credits.key, nameKey(signed)));
    if ((await tx.$count(credits, which)) === 0)
      return failField("signed", `No post of this source is signed “${signed}”.`);

    const author = name ? ((await findAuthor(tx, name)) ?? (await createAuthor(tx, name))) : undefined;
    await tx
      .update(credits)
      .set({ authorId: author?.id ?? null })
      .where(which);
    const posts = signed ? `Posts signed “${signed}”` : "Posts that name nobody";
    const whose = author ? `are by “${author.name}” (${author.slug})` : "are on no author’s page";
    await recordAudit(tx, caller, "source.name_author", aboutSource(source), `${posts} ${whose}.`);
    return ok(author);
  }),
);

const splitting = z.object({
  id: field.id,
  signatures: field.list(field.line(1000)).refine(({ length }) => length > 0, "Tick what is someone else’s."),
  name: typedName,
});

/** Gives some of an author's signatures to a new author: a namesake, or someone who was merged in by mistake. */
export const splitAuthor = privileged("admin", splitting, ({ id, signatures, name }, caller) =>
  changingAuthor(id, async (tx, author): Promise<Result<Author>> => {
    const [isOwn, isLeaving] = [eq(credits.authorId, id), among(signature, signatures)];
    const own = await tx
      .select({ key: credits.key, leaves: sql<boolean>`${isLeaving}` })
      .from(credits)
      .where(isOwn);
    const staying = own.filter(({ leaves }) => !leaves).map(({ key }) => key);
    if (staying.length === own.length)
      return failField("signatures", "That is no longer theirs. Load the page again.");
    if (staying.length === 0) return failField("signatures", "That is all they have. Rename them instead.");

    const gone = own
      .map(({ key }) => key)
      .filter((key) => !staying.includes(key) && key !== nameKey(author.name));
    const other = await takeOverNames(tx, author, gone, name);
    await tx.update(credits).set({ authorId: other.id }).where(and(isOwn, isLeaving));
    await recordAudit(
      tx,
      caller,
      "author.split",
      aboutAuthor(other),
      `Split from “${author.name}” (${author.slug}).`,
    );
    return ok(other);
  }),
);

/** Makes an author whom these keys now mean. One who had been merged in gets their old address back too. */
async function takeOverNames(tx: Transaction, from: Author, keys: string[], name: string): Promise<Author> {
  const slug = nameSlug(name);
  if (keys.includes(nameKey(name)) && slug !== from.slug)
    await tx.delete(authorSlugs).where(and(eq(authorSlugs.authorId, from.id), eq(authorSlugs.slug, slug)));
  const author = await createAuthor(tx, name);
  const taken = await tx
    .delete(authorNames)
    .where(and(eq(authorNames.authorId, from.id), among(authorNames.key, keys)))
    .returning();
  for (const { key } of taken)
    await tx.insert(authorNames).values({ key, authorId: author.id }).onConflictDoNothing();
  return author;
}
