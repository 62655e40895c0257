import { and, eq, gt, not, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { among, mentions } from "@/db/operators";
import { prepared, type Moment } from "@/db/prepared";
import { authorNames, authors, content, credits, sources } from "@/db/schema";
import { nameKey } from "@/lib/reading/names";
import { visible } from "../content/visible";
import { authorAt, creditsPost, type NamedAuthor } from "./bylines";

const MOST_WORDS_IN_NAME = 6;
/** A longer search is a question or an error, whatever names it has. */
const MOST_WORDS_IN_SEARCH = 12;
const MOST_OFFERED = 3;
const NEWEST_POSTS = 500;

export interface ShownAuthor extends NamedAuthor {
  id: number;
  posts: number;
}

// Named in full, because Drizzle leaves the table's name off where a query has no join.
const ownId = sql`${authors}.id`;

const ownPosts = (now: Moment): SQL => sql`
  from ${credits} join ${content} on ${creditsPost} join ${sources} on ${sources.id} = ${content.sourceId}
  where ${credits.authorId} = ${ownId} and ${visible(now)}`;

/** An author has a page while readers can see something of theirs. */
const hasAuthorPage = (now: Moment): SQL =>
  // The offset keeps the planner from joining all posts to all authors for the sake of a few.
  sql`(${not(authors.hidden)} and exists (select ${ownPosts(now)} offset 0))`;

const postCount = (now: Moment): SQL<number> =>
  sql`(select count(distinct ${content.id})::int ${ownPosts(now)})`;

function selectShown(which: SQL | undefined, now: Date, limit: number): Promise<ShownAuthor[]> {
  return db().execute<ShownAuthor & Record<string, unknown>>(sql`
    select id, slug, name, ${postCount(now)} as posts from (
      select * from ${authors} where ${and(which, hasAuthorPage(now))} order by slug limit ${limit}) as ${authors}
    order by slug`);
}

/** The author who has this slug, or once had it. */
export async function shownAuthor(slug: string, now: Date): Promise<ShownAuthor | undefined> {
  return (await selectShown(eq(authors.id, authorAt(slug)), now, 1))[0];
}

/** Whether any name that they go by has this in it. */
export function goesBy(text: string): SQL {
  const key = nameKey(text) || text;
  return sql`${ownId} in (select author_id from ${authorNames} where ${mentions(authorNames.key, key)})`;
}

/** By slug, which is also the cursor. */
export async function shownAuthors(
  { q, after, limit }: { q?: string; after?: string; limit: number },
  now: Date,
): Promise<{ items: ShownAuthor[]; next: string | null }> {
  const which = and(q ? goesBy(q) : undefined, after ? gt(authors.slug, after) : undefined);
  const rows = await selectShown(which, now, limit + 1);
  return { items: rows.slice(0, limit), next: rows.length > limit ? (rows[limit - 1]?.slug ?? null) : null };
}

/** The authors of the newest posts, the latest first. */
export async function latestAuthors(limit: number, now: Date): Promise<ShownAuthor[]> {
  const latest = await db().execute<{ id: number }>(sql`
    select ${authors.id} from (
      select ${content.sourceId}, ${content.author}, ${content.posted}
      from ${content} join ${sources} on ${sources.id} = ${content.sourceId}
      where ${visible(now)} and not ${content.undated} order by ${content.posted} desc limit ${NEWEST_POSTS}) as ${content}
    join ${credits} on ${creditsPost} join ${authors} on ${authors.id} = ${credits.authorId} and not ${authors.hidden}
    group by 1 order by max(${content.posted}) desc, 1 limit ${limit}`);
  const ids = latest.map(({ id }) => id);
  const shown = await selectShown(among(authors.id, ids), now, limit);
  return shown.toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

export async function allAuthorSlugs(now: Date): Promise<string[]> {
  const rows = await db().execute<{ slug: string }>(
    sql`select slug from ${authors} where ${hasAuthorPage(now)} order by slug`,
  );
  return rows.map(({ slug }) => slug);
}

const findNames = prepared<{ keys: string[] }, { id: number }>(
  (value) => sql`select author_id as id from ${authorNames} where key = any(${value("keys")}::text[])`,
  { keepPlan: true },
);

/** Those whose name a search is, or has in it, as "talks by Ann Lee" does. */
export async function authorsNamedIn(q: string, now: Date): Promise<ShownAuthor[]> {
  const words = nameKey(q.replace(/['’]s\b/g, "")).split(" ");
  if (!words[0] || words.length > MOST_WORDS_IN_SEARCH) return [];
  // A name of one word may be any word, so it counts only as the whole search.
  const runs = words.flatMap((_, start) =>
    Array.from({ length: MOST_WORDS_IN_NAME - 1 }, (_, extra) => words.slice(start, start + 2 + extra)),
  );
  const keys = [words, ...runs.filter((run) => run.length > 1)].map((run) => run.join(" "));
  const ids = (await findNames({ keys: [...new Set(keys)] })).map(({ id }) => id);
  return ids.length > 0 ? selectShown(among(authors.id, ids), now, MOST_OFFERED) : [];
}
