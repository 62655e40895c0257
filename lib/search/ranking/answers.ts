import { sql } from "drizzle-orm";
import { among } from "@/db/operators";
import { searchDocuments } from "@/db/schema";
import type { View } from "@/lib/index/content/item";
import { readQuestion } from "@/lib/index/meaning/model/site-model";
import { closenessOf, meaningOf, nearestPosts, type Meaning } from "../matching/nearest";
import { distinct } from "../matching/candidates";
import { alsoChecking, hasAll, inOwnDocument, type Check, type Scope } from "../matching/matching";
import { aboutCauses, partialMatches } from "../matching/partial";
import { inScoreOrder, scorePosts, type Ranked, type Scored } from "./rank";
import { guessCloseness, isWorthShowing, promiseOf } from "./fusion";
import { proximityTo } from "./proximity";
import { isDescription, type Query } from "../query/query";
import type { Frequencies } from "./score";
import { textForModel, type Understood } from "../query/understand";

const MAX_PARTIAL_MATCHES = 50;
/** A partial match is shown when it scores at least this share of the best. */
const PARTIAL_SCORE = 0.4;
const FEW_MATCHES = 25;
/** The model compares this many of the nearest posts, and as many of the best by their words. */
const COMPARED = 35;
/** This many of the best are then read for how close together they have the words. */
const READ = 20;
const MAX_READ_BYTES = 20_000;

export interface Answers {
  query: Query;
  ranked: Ranked[];
  considered: Ranked[];
  isLiteralMatch: boolean;
  /** The newest passage that counted, or 0 if words alone did. */
  lastPassage: number;
}

/** The index as it was when a search's first page was made. */
export interface Bounds {
  lastId: number;
  lastPassage?: number;
}

/** Ranks the likely matches and, where the query invites them, posts that lack some or all of its words. */
export async function findAnswers(
  scope: Scope,
  understood: Understood,
  { lastId, lastPassage }: Bounds,
  view: View,
): Promise<Answers> {
  const { tx } = scope;
  const { matches, frequencies } = understood;
  const meaning = await interpret(scope, understood, lastPassage);
  const query = { ...understood.query, hasMeaning: meaning !== undefined };
  const check = withCode(scope.check, query);
  const [nearest = [], ...others] = invitesPartialMatches(understood)
    ? await Promise.all([
        meaning ? nearestPosts(tx, meaning, { where: scope.where, passes: check?.passes }, COMPARED) : [],
        query.wants.length > 1 ? partialMatches(scope, query, frequencies, lastId) : [],
        aboutCauses({ ...scope, check }, query),
      ])
    : [];
  let posts = await scorePosts(tx, distinct([matches.likely, nearest, ...others]), query, frequencies, view);
  if (meaning) posts = await withCloseness(scope, posts, nearest, meaning);
  if (isDescription(query)) posts = await withProximity(scope, query, posts, frequencies);
  const considered = inScoreOrder(query, posts);
  return {
    query,
    considered,
    ranked: withoutWeakest(query, considered, matches.likely),
    isLiteralMatch: isLiteralMatch(understood),
    lastPassage: meaning?.lastPassage ?? 0,
  };
}

export function invitesPartialMatches({ query, matches }: Understood): boolean {
  const enough = isDescription(query) ? FEW_MATCHES : 1;
  return query.isSentence || (!matches.capped && matches.seen.length < enough);
}

/** Whether the query names a thing, and posts have it as typed. */
export function isLiteralMatch({ query, matches }: Understood): boolean {
  const isLiteral =
    !isDescription(query) || query.phrases.length > 0 || query.wants.every(({ isCode }) => isCode);
  return isLiteral && matches.seen.length > 0;
}

/** What the query means, where the model and its vectors are at hand. */
async function interpret(
  { tx }: Scope,
  understood: Understood,
  lastPassage?: number,
): Promise<Meaning | undefined> {
  const { query, matches, reading } = understood;
  // The model has nothing to add to a single word that posts have.
  const needsModel =
    lastPassage !== 0 && (query.wants.length > 1 || isDescription(query) || matches.seen.length === 0);
  const question = needsModel ? await (reading ?? readQuestion(textForModel(understood))) : undefined;
  return question && meaningOf(tx, question, lastPassage);
}

/** A post that is found without the words must still have any code. In a sentence, that may be only an example. */
function withCode(check: Check | undefined, { wants, isSentence }: Query): Check | undefined {
  const code = isSentence ? [] : wants.filter(({ isCode }) => isCode);
  if (code.length === 0) return check;
  return alsoChecking(check, inOwnDocument(hasAll(searchDocuments.terms, code)));
}

function likeliest(posts: Scored[], count: number): number[] {
  const inOrder = posts.toSorted((a, b) => promiseOf(b) - promiseOf(a) || b.id - a.id);
  return inOrder.slice(0, count).map(({ id }) => id);
}

async function withCloseness(
  { tx }: Scope,
  posts: Scored[],
  nearest: number[],
  meaning: Meaning,
): Promise<Scored[]> {
  const ids = distinct([nearest, likeliest(posts, COMPARED)]);
  const closeness = await closenessOf(tx, meaning, ids);
  return posts.map((post) =>
    ids.includes(post.id) ? { ...post, closeness: closeness.get(post.id) ?? guessCloseness(post) } : post,
  );
}

async function withProximity(
  { tx }: Scope,
  query: Query,
  posts: Scored[],
  frequencies: Frequencies,
): Promise<Scored[]> {
  const { contentId, sequence } = searchDocuments;
  const rows = await tx.execute<{ id: number; sequence: Uint8Array }>(sql`
    select ${contentId} as id, substr(${sequence}, 1, ${MAX_READ_BYTES}) as sequence
    from ${searchDocuments} where ${among(contentId, likeliest(posts, READ))}`);
  const proximityIn = proximityTo(query, frequencies);
  const found = new Map(rows.map((row) => [row.id, proximityIn(row.sequence)]));
  return posts.map((post) => (found.has(post.id) ? { ...post, proximity: found.get(post.id) } : post));
}

function withoutWeakest(query: Query, ranked: Ranked[], whole: number[]): Ranked[] {
  const kept = new Set(whole);
  const least = (ranked[0]?.rank ?? 0) * PARTIAL_SCORE;
  return ranked.filter(
    (post, at) =>
      kept.has(post.id) || (at < MAX_PARTIAL_MATCHES && post.rank >= least && isWorthShowing(query, post)),
  );
}
