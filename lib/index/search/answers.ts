import { sql } from "drizzle-orm";
import { searchDocuments } from "@/db/schema";
import type { View } from "../content/item";
import { readQuestion } from "../meaning/model/site-model";
import { closenessOf, meaningOf, nearestPosts, type Meaning } from "../meaning/nearest";
import { distinct } from "./candidates";
import { frequenciesOf } from "./frequencies";
import { hasAll, inOwnDocument, type Check, type Scope } from "./matching";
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
  { words, query: asked, matches, reading }: Understood,
  { lastId, lastPassage }: Bounds,
  view: View,
): Promise<Answers> {
  const { tx } = scope;
  const terms = asked.wants.map(({ term }) => term);
  const hasMatches = matches.seen.length > 0;
  // The model has nothing to add to a single word that posts have.
  const needsModel = lastPassage !== 0 && (terms.length > 1 || !hasMatches);
  const [question, frequencies] = await Promise.all([
    needsModel ? (reading ?? readQuestion(words)) : undefined,
    terms.length > 1 ? frequenciesOf(tx, terms, lastId) : new Map<number, number>(),
  ]);
  const meaning = question && (await meaningOf(tx, question, lastPassage));
  const query = { ...asked, concepts: conceptsOf(asked, frequencies, meaning && question?.toGlossary) };

  const enough = terms.length >= WORDS_OF_A_DESCRIPTION ? FEW_MATCHES : 1;
  const invited = !matches.capped && (query.isSentence || matches.seen.length < enough);
  const check = withCode(scope.check, query);
  const [nearest = [], ...others] = invited
    ? await Promise.all([
        meaning ? nearestPosts(tx, meaning, { where: scope.where, passes: check?.passes }, COMPARED) : [],
        terms.length > 1 ? partialMatches(scope, query, frequencies) : [],
        aboutConcepts({ ...scope, check }, query.concepts),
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
  const ranked = withoutWeakest(query, inScoreOrder(query, compared), matches.likely);
  const isPlainMatch = hasMatches && (terms.length < WORDS_OF_A_DESCRIPTION || query.phrases.length > 0);
  return {
    query,
    ranked,
    seemGood: isPlainMatch || seemAnswers(ranked),
    lastPassage: meaning?.lastPassage ?? 0,
  };
}

/** A post that is found without the words must still have any code. In a sentence, that may be only an example. */
function withCode(check: Check | undefined, { wants, isSentence }: Query): Check | undefined {
  const code = isSentence ? [] : wants.filter(({ isCode }) => isCode);
  if (code.length === 0) return check;
  const hasCode = inOwnDocument(hasAll(searchDocuments.terms, code));
  return check
    ? { ...check, passes: sql`(${check.passes} and ${hasCode})` }
    : { passes: hasCode, most: Infinity };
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

function withoutWeakest(query: Query, ranked: Ranked[], whole: number[]): Ranked[] {
  const kept = new Set(whole);
  const least = (ranked[0]?.rank ?? 0) * PARTIAL_SCORE;
  return ranked.filter(
    (post, at) =>
      kept.has(post.id) || (at < MAX_PARTIAL_MATCHES && post.rank >= least && isWorthShowing(query, post)),
  );
}
