import { and, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { content, reviews, searchDocuments, searchReviews } from "@/db/schema";
import { eitherOf, type Phrase, type Query, type Want } from "@/lib/analysis/search/query";
import { sequenceOf } from "@/lib/analysis/search/terms";
import { isReviewed } from "@/lib/content/item";
import { reviewIsPublished } from "@/lib/content/visible";
import { WITH_SOURCE } from "./conditions";
import { termList } from "./term-list";

export const WITH_DOCUMENT = sql`${WITH_SOURCE} join ${searchDocuments} on ${searchDocuments.contentId} = ${content.id}`;

/** Where a search looks: `where` keeps the posts that are visible at `now` and pass the filters. */
export interface Scope {
  tx: Transaction;
  where: SQL;
  now: Date;
}

interface Text {
  terms: SQLWrapper;
  sequence: SQLWrapper;
}

/**
 * The planner takes a test of a long array to be as cheap as a comparison of two numbers, and would
 * read every document for it. Scans by index also find the same rows each time, which paging needs.
 */
export function searching<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return db().transaction(async (tx) => {
    await tx.execute(sql`set local enable_seqscan = off; set local max_parallel_workers_per_gather = 0`);
    return work(tx);
  });
}

export function hasAll(column: SQLWrapper, wants: Want[]): SQL {
  return all(wants.map((want) => hasAny(column, [want])));
}

export function hasAny(column: SQLWrapper, wants: Want[]): SQL {
  return sql`${column} && ${termList(wants.flatMap(eitherOf))}`;
}

/** What binds even a partial match: the quoted phrases and the exclusions. */
export function obeys({ phrases, exclusions }: Query, now: Date): SQL {
  return all([
    ...phrases.map((phrase) => hasPhrase(searchDocuments, phrase)),
    ...exclusions.map((phrase) => sql`${hasPhraseAnywhere(phrase, now)} is not true`),
  ]);
}

/** For a query that asks for no word: whatever its exclusions leave, or nothing if it has none. */
export function leftBy(query: Query, now: Date): SQL {
  if (query.exclusions.length === 0) return sql`false`;
  return sql`(select ${obeys(query, now)} from ${searchDocuments} where content_id = ${content.id})`;
}

/** The post itself has every word. */
export function matches(query: Query, now: Date): SQL {
  return sql`${hasAll(searchDocuments.terms, query.wants)} and ${obeys(query, now)}`;
}

/** A published review has a word that the post lacks, and between them they have every word. */
export function matchesWithReviews({ wants, phrases, exclusions }: Query, now: Date): SQL {
  const inReview = (condition: SQL): SQL => sql`exists (${ownReviews(now)} and ${condition})`;
  return all([
    isReviewed(now),
    inReview(hasAny(searchReviews.terms, wants)),
    ...wants.map(
      (want) =>
        sql`(${hasAny(searchDocuments.terms, [want])} or ${inReview(hasAny(searchReviews.terms, [want]))})`,
    ),
    ...phrases.map((phrase) => hasPhraseAnywhere(phrase, now)),
    ...exclusions.map((phrase) => sql`${hasPhraseAnywhere(phrase, now)} is not true`),
  ]);
}

export function ownReviews(now: Date, columns: SQLWrapper = sql`1`): SQL {
  return sql`select ${columns} from ${reviews} join ${searchReviews} on ${searchReviews.reviewId} = ${reviews.id}
    where ${reviews.contentId} = ${content.id} and ${reviewIsPublished(now)}`;
}

/** The ids of up to `count` posts in scope that meet the condition. */
export async function idsWhere(
  { tx, where }: Scope,
  condition: SQL,
  count: number,
  order?: SQL,
): Promise<number[]> {
  const rows = await tx.execute<{ id: number }>(sql`
    select ${content.id} from ${WITH_DOCUMENT} where ${where} and ${condition}
    ${order && sql`order by ${order}`} limit ${count}`);
  return rows.map(({ id }) => id);
}

function hasPhrase(text: Text, { terms, words }: Phrase): SQL {
  const inOrder =
    words.length > 0 ? sql`and position(${sequenceOf(words)}::bytea in ${text.sequence}) > 0` : undefined;
  return sql`(${text.terms} @> ${termList(terms)} ${inOrder})`;
}

function hasPhraseAnywhere(phrase: Phrase, now: Date): SQL {
  return sql`(${hasPhrase(searchDocuments, phrase)}
    or (${isReviewed(now)} and exists (${ownReviews(now)} and ${hasPhrase(searchReviews, phrase)})))`;
}

function all(conditions: SQL[]): SQL {
  return and(...conditions) ?? sql`true`;
}
