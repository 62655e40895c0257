import { and, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { content, reviews, searchDocuments, searchReviews } from "@/db/schema";
import { isReviewed } from "../content/item";
import { reviewIsPublished } from "../content/visible";
import { WITH_SOURCE } from "./conditions";
import { termList } from "./term-list";
import { eitherOf, type Phrase, type Query, type Want } from "./text/query";
import { sequenceOf } from "./text/terms";

/** Where a search looks: `where` keeps the posts that are visible at `now` and pass the filters. */
export interface Scope {
  tx: Transaction;
  where: SQL;
  now: Date;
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

/** The ids of up to `count` posts in scope that meet the condition. */
export async function idsWhere(
  { tx, where }: Omit<Scope, "now">,
  condition: SQL,
  count: number,
): Promise<number[]> {
  const rows = await tx.execute<{ id: number }>(sql`
    select ${content.id} from ${WITH_SOURCE} where ${where} and ${condition}
    limit ${count}`);
  return rows.map(({ id }) => id);
}

export function hasAll(terms: SQLWrapper, wants: Want[]): SQL {
  return all(wants.map((want) => hasAny(terms, [want])));
}

export function hasAny(terms: SQLWrapper, wants: Want[]): SQL {
  return sql`${terms} && ${termList(wants.flatMap(eitherOf))}`;
}

/** The post itself has every word. */
export function matches({ wants, phrases, exclusions }: Query, now: Date): SQL {
  const has = [
    hasAll(searchDocuments.terms, wants),
    ...phrases.map((one) => hasPhrase(searchDocuments, one)),
  ];
  return all([inDocument(all(has)), ...exclusions.map((one) => lacks(one, now))]);
}

/** A published review has one of the words, and with the post it has them all. */
export function matchesWithReviews({ wants, phrases, exclusions }: Query, now: Date): SQL {
  const inEither = (test: (text: Text) => SQL): SQL =>
    sql`(${inReview(test(searchReviews), now)} or ${inOwnDocument(test(searchDocuments))})`;
  return all([
    isReviewed(now),
    inReview(hasAny(searchReviews.terms, wants), now),
    ...(wants.length > 1 ? wants.map((want) => inEither(({ terms }) => hasAny(terms, [want]))) : []),
    ...phrases.map((phrase) => inEither((text) => hasPhrase(text, phrase))),
    ...exclusions.map((phrase) => lacks(phrase, now)),
  ]);
}

/** What binds even a partial match: the quoted phrases and the exclusions. */
export function obeys({ phrases, exclusions }: Query, now: Date): SQL {
  return all([
    ...phrases.map((phrase) => inDocument(hasPhrase(searchDocuments, phrase))),
    ...exclusions.map((phrase) => lacks(phrase, now)),
  ]);
}

/** Leaves the planner free to start from the documents' index. */
export function inDocument(condition: SQL): SQL {
  return sql`${content.id} in (select ${searchDocuments.contentId} from ${searchDocuments} where ${condition})`;
}

/** Tests each post in turn, where the planner might otherwise gather every document that passes. */
export function inOwnDocument(condition: SQL): SQL {
  return sql`(select ${condition} from ${searchDocuments} where ${searchDocuments.contentId} = ${content.id})`;
}

export function inReview(condition: SQL, now: Date): SQL {
  return sql`exists (
    select from ${reviews} join ${searchReviews} on ${searchReviews.reviewId} = ${reviews.id}
    where ${reviews.contentId} = ${content.id} and ${reviewIsPublished(now)} and ${condition})`;
}

type Text = Record<"terms" | "sequence", SQLWrapper>;

function hasPhrase(text: Text, { terms, words }: Phrase): SQL {
  const inOrder = sql`position(${sequenceOf(words)}::bytea in ${text.sequence}) > 0`;
  return all([sql`${text.terms} @> ${termList(terms)}`, ...(words.length > 0 ? [inOrder] : [])]);
}

function lacks(phrase: Phrase, now: Date): SQL {
  const reviewHasIt = sql`${isReviewed(now)} and ${inReview(hasPhrase(searchReviews, phrase), now)}`;
  return sql`(${inOwnDocument(hasPhrase(searchDocuments, phrase))} or (${reviewHasIt})) is not true`;
}

function all(conditions: SQL[]): SQL {
  return and(...conditions) ?? sql`true`;
}
