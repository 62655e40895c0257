import { sql, type SQL } from "drizzle-orm";
import { searchDocuments } from "@/db/schema";
import type { View } from "../content/item";
import { readQuestion } from "../meaning/model/site-model";
import { closenessOf, meaningOf, nearestPosts, type Meaning } from "../meaning/nearest";
import { distinct } from "./candidates";
import { frequenciesOf } from "./frequencies";
import { hasAll, inOwnDocument, obeys, type Scope } from "./matching";
import { aboutConcepts, partialMatches } from "./partial";
import { inScoreOrder, scorePosts, type Ranked, type Scored } from "./rank";
import { conceptsOf, WORDS_OF_A_DESCRIPTION } from "./text/concepts";
import { guessCloseness, isWorthShowing, seemAnswers } from "./text/fusion";
import type { Query } from "./text/query";
import type { Understood } from "./understand";

const MAX_PARTIAL_MATCHES = 50;
/** A partial match is shown when it scores at least this share of the best. */
const PARTIAL_SCORE = 0.4;
const FEW_MATCHES = 25;
/** The model compares this many of the nearest posts, and as many of the best by their words. */
const COMPARED = 50;

export interface Answers {
  query: Query;
  ranked: Ranked[];
  seemGood: boolean;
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
  { words, query: asked, matches }: Understood,
  { lastId, lastPassage }: Bounds,
  view: View,
): Promise<Answers> {
  const { tx } = scope;
  const terms = asked.wants.map(({ term }) => term);
  const hasMatches = matches.seen.length > 0;
  // The model has nothing to add to a single word that posts have.
  const needsModel = lastPassage !== 0 && (terms.length > 1 || !hasMatches);
  const [question, frequencies] = await Promise.all([
    needsModel ? readQuestion(words) : undefined,
    terms.length > 1 ? frequenciesOf(tx, terms, lastId) : new Map<number, number>(),
  ]);
  const meaning = question && (await meaningOf(tx, question, lastPassage));
  const query = { ...asked, concepts: conceptsOf(asked, frequencies, meaning && question?.toGlossary) };

  const enough = terms.length >= WORDS_OF_A_DESCRIPTION ? FEW_MATCHES : 1;
  const invited = !matches.capped && (query.isSentence || matches.seen.length < enough);
  const exact = { ...scope, where: sql`${scope.where} and ${exactParts(query, scope.now)}` };
  const [nearest = [], ...others] = invited
    ? await Promise.all([
        meaning ? nearestPosts(tx, meaning, exact.where, COMPARED) : [],
        terms.length > 1 ? partialMatches(scope, query, frequencies) : [],
        aboutConcepts(exact, query.concepts),
      ])
    : [];
  const scored = await scorePosts(
    tx,
    distinct([matches.likely, nearest, ...others]),
    query,
    frequencies,
    view,
  );
  const compared = meaning ? await compare(scope, query, scored, nearest, meaning) : scored;
  const ranked = withoutWeakest(inScoreOrder(query, compared), matches.likely);
  const isPlainMatch = hasMatches && (terms.length < WORDS_OF_A_DESCRIPTION || query.phrases.length > 0);
  return {
    query,
    ranked,
    seemGood: isPlainMatch || seemAnswers(ranked),
    lastPassage: meaning?.lastPassage ?? 0,
  };
}

/** What binds a post that is found without its words. Code in a sentence may be only the asker's example. */
function exactParts(query: Query, now: Date): SQL {
  const code = query.isSentence ? [] : query.wants.filter(({ isCode }) => isCode);
  if (code.length === 0) return obeys(query, now);
  return sql`${obeys(query, now)} and ${inOwnDocument(hasAll(searchDocuments.terms, code))}`;
}

async function compare(
  { tx }: Scope,
  query: Query,
  posts: Scored[],
  nearest: number[],
  meaning: Meaning,
): Promise<Scored[]> {
  const byWords = inScoreOrder(query, posts).slice(0, COMPARED);
  const ids = distinct([nearest, byWords.map(({ id }) => id)]);
  const closeness = await closenessOf(tx, meaning, ids);
  return posts.map((post) =>
    ids.includes(post.id) ? { ...post, closeness: closeness.get(post.id) ?? guessCloseness(post) } : post,
  );
}

function withoutWeakest(ranked: Ranked[], whole: number[]): Ranked[] {
  const kept = new Set(whole);
  const least = (ranked[0]?.rank ?? 0) * PARTIAL_SCORE;
  return ranked.filter(
    (post, at) =>
      kept.has(post.id) || (at < MAX_PARTIAL_MATCHES && post.rank >= least && isWorthShowing(post)),
  );
}
