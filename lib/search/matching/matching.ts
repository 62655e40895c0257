import { and, or, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { prepared } from "@/db/prepared";
import { content, reviews, searchDocuments, searchReviews } from "@/db/schema";
import { isReviewed } from "@/lib/index/content/item";
import { reviewIsPublished } from "@/lib/index/content/visible";
import { WITH_SOURCE } from "../lists/conditions";
import { placeIn, termList } from "@/lib/index/terms/term-list";
import { eitherOf, type Phrase, type Query, type Want } from "../query/query";
import { sequenceOf, type Term } from "@/lib/analysis/text/terms";

/** Where a search looks: `where` keeps the posts that are visible at `now` and pass the filters. */
export interface Scope {
  tx: Transaction;
  where: SQL;
  now: Date;
  check?: Check;
}

/** A query's phrases and exclusions. No index settles those, so they are tested a post at a time. */
export interface Check {
  passes: SQL;
  /** How many posts one statement may test, or `django -the` would read the whole index. */
  most: number;
}

/** For single words. Each phrase of several costs about as much again. */
const MOST_CHECKED = 2500;
/** A look for some posts, rather than for all, tests this many for each that it wants. */
const CHECKED_FOR_EACH = 6;
const FULLY_CHECKED_INDEX = 200_000;
const LEAST_CHECKED_SHARE = 0.2;
const SOME_DOCUMENTS = 3000;

const setPlanner = prepared(
  () => sql`set local enable_seqscan = off; set local max_parallel_workers_per_gather = 0`,
);

/**
 * The planner takes a test of a long array to be as cheap as a comparison of two numbers, and would
 * read every document for it. Scans by index also find the same rows each time, which paging needs.
 */
export function searching<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return db().transaction(async (tx) => {
    // Not waited for, so that it travels with the first query.
    const [, result] = await Promise.all([setPlanner({}, tx), work(tx)]);
    return result;
  });
}

/** The ids of up to `count` posts in scope that meet the condition. */
export async function idsWhere(scope: Omit<Scope, "now">, condition: SQL, count: number): Promise<number[]> {
  return (await lookFor(checkingFor(scope, count), condition, count)).ids;
}

/** The same scope, with no more checking than this many posts are worth. */
export function checkingFor<Within extends Pick<Scope, "check">>(scope: Within, count: number): Within {
  const { check } = scope;
  return { ...scope, check: check && { ...check, most: Math.min(check.most, count * CHECKED_FOR_EACH) } };
}

/** A very large index is read from disk, and a filter's posts lie further apart in it, so a check gives up sooner. */
export function checkWithin(indexSize: number, check?: Check): Check | undefined {
  const share = Math.max(LEAST_CHECKED_SHARE, Math.min(1, FULLY_CHECKED_INDEX / indexSize));
  return check && { ...check, most: Math.ceil(check.most * share) };
}

/** Such ids, and whether there may be more. */
export async function lookFor(
  { tx, where, check }: Omit<Scope, "now">,
  condition: SQL,
  count: number,
): Promise<{ ids: number[]; capped: boolean }> {
  const found = sql`select ${content.id}, ${content.reviewedFrom} from ${WITH_SOURCE} where ${where} and ${condition}`;
  const rows = await tx.execute<{ id: number; isStop?: boolean }>(
    sql`${check ? checked(found, check) : found} limit ${count}`,
  );
  const ids = rows.flatMap(({ id, isStop }) => (isStop ? [] : id));
  return { ids, capped: ids.length === count || ids.length < rows.length };
}

/** A check that also asks for this. */
export function alsoChecking(check: Check | undefined, passes: SQL): Check {
  return check ? { ...check, passes: sql`(${check.passes} and ${passes})` } : { passes, most: Infinity };
}

/** Keeps the rows that pass. Where it gives up, the first row that it has not tested comes last, as `isStop`. */
export function checked(rows: SQL, { passes, most }: Check): SQL {
  // Materialized, so that the plan suits reading them all, as it must when few of them pass.
  return sql`
    select * from (
      with unchecked as materialized (${rows} limit ${most + 1})
      select *, row_number() over () > ${most} as "isStop" from unchecked
    ) as ${content} where "isStop" or ${passes}`;
}

export function hasAll(terms: SQLWrapper, wants: Want[]): SQL {
  return all(wants.map((want) => hasAny(terms, [want])));
}

export function hasAny(terms: SQLWrapper, wants: Want[]): SQL {
  return sql`${terms} && ${termList(wants.flatMap(eitherOf))}`;
}

/** The post itself has every word. Whether it has them as quoted is for the scope's check to say. */
export function matches(query: Query): SQL {
  return inDocument(hasWords(query));
}

/** The same, of a row of `search_documents`. */
export function hasWords({ wants, phrases }: Query): SQL {
  const { terms } = searchDocuments;
  const quoted = phrases.flatMap((phrase) => phrase.terms);
  return all([hasAll(terms, wants), ...(quoted.length > 0 ? [sql`${terms} @> ${termList(quoted)}`] : [])]);
}

/** A published review has one of the words, and with the post it has them all. */
export function matchesWithReviews({ wants, phrases, exclusions }: Query, now: Date): SQL {
  const hasPhrases = phrases.map(
    (phrase) =>
      sql`(${inOwnDocument(hasPhrase(searchDocuments, phrase))} or ${inReview(hasPhrase(searchReviews, phrase), now)})`,
  );
  return all([
    isReviewed(now),
    inReview(hasAny(searchReviews.terms, wants), now),
    ...(wants.length > 1 ? [hasAllWithReviews(wants, now)] : []),
    ...hasPhrases,
    obeys([], exclusions, now),
  ]);
}

function hasAllWithReviews(wants: Want[], now: Date): SQL {
  const has = (term: Term): SQL =>
    sql`${placeIn(sql`own`, sql`${term}::integer`)} is not null or ${term}::integer = any(reviewed)`;
  // Copied, so that a long post's terms are fetched once and not once for each word.
  return sql`(
    select ${all(wants.map((want) => any(eitherOf(want).map(has))))} from (
      select terms || '{}'::integer[] as own, array(
        select unnest(${searchReviews.terms}) from ${publishedReviews(now)}) as reviewed
      from ${searchDocuments} where content_id = ${content.id} offset 0) as post)`;
}

/** What binds even a partial match: the quoted phrases and the exclusions. */
export function checkOf({ phrases, exclusions }: Query, now: Date): Check | undefined {
  if (phrases.length + exclusions.length === 0) return undefined;
  const sequences = [...phrases, ...exclusions].filter(({ words }) => words.length > 0).length;
  return {
    passes: obeys(phrases, exclusions, now),
    most: Math.round(MOST_CHECKED / (1 + sequences)),
  };
}

function obeys(phrases: Phrase[], exclusions: Phrase[], now: Date): SQL {
  if (phrases.length + exclusions.length === 0) return sql`true`;
  const own = inOwnDocument(
    all([
      ...phrases.map((phrase) => hasPhrase(searchDocuments, phrase)),
      sql`not ${hasOneOf(searchDocuments, exclusions)}`,
    ]),
  );
  if (exclusions.length === 0) return own;
  return sql`(${own} and (${isReviewed(now)} and ${inReview(hasOneOf(searchReviews, exclusions), now)}) is not true)`;
}

/** Leaves the planner free to start from the documents' index. */
export function inDocument(condition: SQL): SQL {
  return sql`${content.id} in (select ${searchDocuments.contentId} from ${searchDocuments} where ${condition})`;
}

/**
 * Some of those posts, always found by that index. Given a limit to stop at, the planner takes a few rare terms
 * to be common together, and reads every document in search of them.
 */
export function inSomeDocuments(condition: SQL): SQL {
  return sql`${content.id} = any(array(
    with found as materialized (select ${searchDocuments.contentId} from ${searchDocuments} where ${condition})
    select * from found limit ${SOME_DOCUMENTS}))`;
}

/** Tests each post in turn, where the planner might otherwise gather every document that passes. */
export function inOwnDocument(condition: SQL): SQL {
  return sql`(select ${condition} from ${searchDocuments} where ${searchDocuments.contentId} = ${content.id})`;
}

export function inReview(condition: SQL, now: Date): SQL {
  return sql`exists (select from ${publishedReviews(now)} and ${condition})`;
}

function publishedReviews(now: Date): SQL {
  return sql`${reviews} join ${searchReviews} on ${searchReviews.reviewId} = ${reviews.id}
    where ${reviews.contentId} = ${content.id} and ${reviewIsPublished(now)}`;
}

type Text = Record<"terms" | "sequence", SQLWrapper>;

function hasPhrase(text: Text, { terms, words }: Phrase): SQL {
  const inOrder = sql`position(${sequenceOf(words)}::bytea in ${text.sequence}) > 0`;
  return all([...(words.length > 0 ? [inOrder] : []), sql`${text.terms} @> ${termList(terms)}`]);
}

/** Single words are looked for together, since each test fetches a long post's terms anew. */
function hasOneOf(text: Text, phrases: Phrase[]): SQL {
  const single = phrases.flatMap(({ terms }) => (terms.length === 1 ? terms : []));
  return any([
    ...(single.length > 0 ? [sql`${text.terms} && ${termList(single)}`] : []),
    ...phrases.filter(({ terms }) => terms.length > 1).map((phrase) => hasPhrase(text, phrase)),
  ]);
}

function any(conditions: SQL[]): SQL {
  return sql`(${or(...conditions) ?? sql`false`})`;
}

function all(conditions: SQL[]): SQL {
  return and(...conditions) ?? sql`true`;
}
