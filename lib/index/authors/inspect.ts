import { and, desc, eq, gt, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { authors, authorSlugs, content, credits, sources, type Author } from "@/db/schema";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { likenessOf } from "@/lib/reading/names";
import { field } from "@/lib/reading/typed-input";
import { creditsPost } from "./bylines";
import { goesBy, shownAuthor } from "./shown";
import { signature } from "./signatures";

export const AUTHOR_STATES = ["all", "alike", "hidden"] as const;
const PAGE = 100;

const listing = z.object({
  q: field.line(200),
  state: z.enum(AUTHOR_STATES).catch("all"),
  cursor: field.line(200),
});

/** By slug, which is also the cursor. "alike" is those who may be one person, each group together. */
export const listAuthors = privileged("admin", listing, async ({ q, state, cursor }) => {
  const isWanted = q ? goesBy(q) : undefined;
  if (state === "alike") return ok({ items: (await alikeGroups(isWanted)).flat(), next: null });
  const items = await db()
    .select()
    .from(authors)
    .where(and(isWanted, gt(authors.slug, cursor), state === "hidden" ? authors.hidden : undefined))
    .orderBy(authors.slug)
    .limit(PAGE);
  return ok({ items, next: items[PAGE - 1]?.slug ?? null });
});

async function alikeGroups(which?: SQL): Promise<Author[][]> {
  const groups = new Map<string, Author[]>();
  for (const author of await db().select().from(authors).where(which).orderBy(authors.slug)) {
    const likeness = likenessOf(author.name);
    groups.set(likeness, [...(groups.get(likeness) ?? []), author]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

export const inspectAuthor = privileged("admin", z.object({ id: field.id }), async ({ id }, { now }) => {
  const [author] = await db().select().from(authors).where(eq(authors.id, id));
  if (!author) return fail("not_found", "There is no such author.");
  const [signatures, slugs, groups, shown] = await Promise.all([
    signaturesWhere(eq(credits.authorId, id)),
    db().select().from(authorSlugs).where(eq(authorSlugs.authorId, id)).orderBy(authorSlugs.slug),
    alikeGroups(),
    shownAuthor(author.slug, now),
  ]);
  const group = groups.find((alike) => alike.some((one) => one.id === id)) ?? [];
  return ok({
    ...author,
    signatures,
    formerSlugs: slugs.map(({ slug }) => slug).filter((slug) => slug !== author.slug),
    alike: group.filter((other) => other.id !== id),
    hasPage: shown !== undefined,
  });
});

export const listSignatures = privileged("admin", z.object({ sourceId: field.id }), async ({ sourceId }) =>
  ok(await signaturesWhere(eq(credits.sourceId, sourceId))),
);

/** With how many stored posts each has, the most first. */
function signaturesWhere(which: SQL) {
  const posts = sql<number>`count(${content.id})::int`;
  return db()
    .select({
      signature,
      signed: sql<string>`min(${credits.name})`,
      source: { id: sources.id, title: sources.title },
      author: { id: authors.id, name: authors.name },
      posts,
    })
    .from(credits)
    .innerJoin(sources, eq(sources.id, credits.sourceId))
    .leftJoin(authors, eq(authors.id, credits.authorId))
    .leftJoin(content, creditsPost)
    .where(which)
    .groupBy(credits.sourceId, credits.key, sources.id, authors.id)
    .orderBy(desc(posts), sources.title, credits.key);
}
