import { sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { among } from "@/db/operators";
import { content, searchDocuments, searchReviews } from "@/db/schema";
import { versionRank } from "@/lib/analysis/version-order";
import { isMustRead, isReviewed, type View } from "@/lib/index/content/item";
import { isWarnedAgainst } from "@/lib/index/content/verdict";
import { eraWeight } from "@/lib/index/taxonomy/era";
import { currentRank } from "@/lib/index/taxonomy/support-status";
import { comparePlaces, type Place } from "../cursor";
import { inReview } from "../matching/matching";
import { placeIn, termList } from "@/lib/index/terms/term-list";
import { FULL_WEIGHT } from "@/lib/index/terms/document";
import { fuse, type Candidate } from "./fusion";
import { scoredTerms, type Query } from "../query/query";
import { scoreOf, type Evidence, type Frequencies, TELLING_TERMS } from "./score";
import type { Term } from "@/lib/analysis/text/terms";

/** What a reviewer's use of a word adds to its weight in the post. */
const REVIEW_WEIGHT = 0.2;
/** A score is kept as a whole number, which a cursor can hold exactly. */
const SCORE_SCALE = 1e6;
/** A post with no date is ranked as neither new nor ancient. */
const UNDATED_AGE_YEARS = 5;
const YEAR_MS = 365.25 * 24 * 60 * 60 * 1000;

type Row = Omit<Evidence, "weightOf" | "ageYears"> & {
  id: number;
  posted: number;
  undated: boolean;
  weights: (number | null)[];
  inReviews: Term[] | null;
};

export interface Scored extends Candidate {
  id: number;
  posted: number;
}

export type Ranked = Scored & Place;

/** These posts with their places, the best answer first. */
export function inScoreOrder(query: Query, posts: Scored[]): Ranked[] {
  return posts
    .map((post) => ({ ...post, part: 0, rank: Math.round(fuse(query, post) * SCORE_SCALE) }))
    .sort(comparePlaces);
}

/** How well the words of each of these posts answer the query, and what else counts for or against it. */
export async function scorePosts(
  tx: Transaction,
  ids: number[],
  query: Query,
  frequencies: Frequencies,
  { now, taxonomy, release }: View,
): Promise<Scored[]> {
  if (ids.length === 0) return [];
  const terms = [...new Set([...scoredTerms(query), ...TELLING_TERMS])];
  const django = release ? versionRank(release.version) : currentRank(taxonomy.django, now);
  const rows = await tx.execute<Row>(sql`
    select ${content.id}, ${content.kind}, ${content.undated}, ${content.citedBy} as "citedBy",
      (extract(epoch from ${content.posted}) * 1000)::float8 as posted,
      ${isReviewed(now)} is true as reviewed, ${isMustRead(now)} is true as "mustRead",
      (${isReviewed(now)} and ${isWarnedAgainst(now)}) is true as warned,
      (${content.brokenFrom} <= ${django} or ${content.retiredPackages} <> '{}') is true as outdated,
      ${content.news} is not null as "isNews",
      (${content.news} = 'release' or 'releases' = any(${content.topics})) is true as "isReleaseNews",
      to_json(${content.titleTerms}) as "titleTerms", length,
      to_json(array(
        select get_byte(weights, ${placeIn(sql`terms`, sql`term`)} - 1) from unnest(${termList(terms)}) as term
      )) as weights,
      case when ${isReviewed(now)} then to_json(array(
        select term from unnest(${termList(terms)}) as term
        where ${inReview(sql`term = any(${searchReviews.terms})`, now)})) end as "inReviews"
    from ${content}, lateral (
      -- Copied, so that a long post's terms are fetched once and not once for each word.
      select terms || '{}'::integer[] as terms, weights || ''::bytea as weights, octet_length(sequence) / 2 as length
      from ${searchDocuments}
      where content_id = ${content.id} offset 0) as document
    where ${among(content.id, ids)}`);

  const column = new Map(terms.map((term, at) => [term, at]));
  return rows.map((row) => {
    const weightOf = (term: Term): number =>
      (row.weights[column.get(term) ?? -1] ?? 0) / FULL_WEIGHT +
      (row.inReviews?.includes(term) ? REVIEW_WEIGHT : 0);
    const ageYears = row.undated ? UNDATED_AGE_YEARS : (now.getTime() - row.posted) / YEAR_MS;
    const score = scoreOf(query, frequencies, { ...row, weightOf, ageYears });
    const era = release && row.kind !== "docs" ? eraWeight(release, now.getTime() - ageYears * YEAR_MS) : 1;
    return { id: row.id, posted: row.posted, ...score, suitability: score.suitability * era };
  });
}
