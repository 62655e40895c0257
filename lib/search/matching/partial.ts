import { sql, type SQL } from "drizzle-orm";
import { content } from "@/db/schema";
import { distinct } from "./candidates";
import { WITH_SOURCE } from "../lists/conditions";
import { checked, idsWhere, inDocument, inReview, inSomeDocuments, type Scope } from "./matching";
import { eitherOf, type Query, type Want } from "../query/query";
import { importanceOf, shareOf, type Frequencies } from "../ranking/score";
import type { Term } from "@/lib/analysis/text/terms";

/** How many of a question's words, the rarest first, are each used to look for partial matches. */
const MAX_LEADS = 4;
const MAX_PAIRED = 5;
const SOUGHT_IN_REVIEWS = 2;
/** Leads are taken until this many posts have them, of which about a tenth are about them. */
const POSTS_WITH_LEADS = 3000;
/** A look puts up to this many posts in a rough order, and takes the first. */
const SIFTED = 150;
const PICKS = { pairs: 30, leads: 30, mentions: 30, reviews: 10, cause: 15 };
/** A word is joined with the next rarest until only this many posts should have them all. */
const FEW_MENTIONS = 6;
/** Below this share of the posts, reading on until some have the words takes longer than listing all that do. */
const RARE_SHARE = 0.25;
/** Whatever their share, no more posts than this are listed. */
const MOST_LISTED = 25_000;

/** A word's term and then those that may stand for it, and what that is worth. */
interface Lead {
  terms: Term[];
  worth: number;
}

const termsOf = (words: Lead[]): Term[] => words.flatMap(({ terms }) => terms);

// These conditions are written as text, since a look has dozens and they hold nothing but integers.
const hasAny = (column: string, terms: Term[]): string => `${column} && '{${terms.join()}}'`;
const hasName = (column: string, wants: Want[]): string =>
  `(${wants.map((want) => hasAny(column, eitherOf(want))).join(" and ")})`;
const anyOf = (conditions: string[]): SQL => sql.raw(`(${conditions.join(" or ") || "false"})`);
const [TITLE, SUBJECTS] = ["title_terms", "subject_terms"];

/** Posts that have the rarer words of a query, if not all of them. */
export async function partialMatches(
  scope: Scope,
  query: Query,
  frequencies: Frequencies,
  indexSize: number,
): Promise<number[]> {
  const words = query.wants
    .map((want) => ({
      want,
      terms: [...eitherOf(want), ...want.neighbours],
      worth: importanceOf(want, frequencies),
      share: shareOf(want, frequencies),
    }))
    .sort((a, b) => b.worth - a.worth);
  let posts = 0;
  const leads = words
    .slice(0, MAX_LEADS)
    .filter(({ share }, at) => (posts += share * indexSize) <= POSTS_WITH_LEADS || at === 0);
  const rareTogether = words.slice(0, MAX_LEADS).flatMap((_, first) => {
    let expected = indexSize;
    const last = words.findIndex(({ share }, at) => at >= first && (expected *= share) <= FEW_MENTIONS);
    const wants = words.slice(first, last + 1).map(({ want }) => want);
    return wants.length > 0 ? hasName("terms", wants) : [];
  });
  const rarest = words.slice(0, SOUGHT_IN_REVIEWS).flatMap(({ want }) => eitherOf(want));
  const found = distinct(
    await Promise.all([
      aboutWords(scope, words, leads.length),
      rareTogether.length > 0 ? idsWhere(scope, inSomeDocuments(anyOf(rareTogether)), PICKS.mentions) : [],
      idsWhere(scope, inReview(anyOf([hasAny("terms", rarest)]), scope.now), PICKS.reviews),
    ]),
  );
  if (found.length >= PICKS.leads) return found;
  const mentionsAny = anyOf([hasAny("terms", termsOf(words))]);
  const shareOfAny = words.reduce((sum, { share }) => sum + share, 0);
  const isRare = shareOfAny < Math.min(RARE_SHARE, MOST_LISTED / indexSize);
  const mentioning = isRare ? inSomeDocuments(mentionsAny) : inDocument(mentionsAny);
  return distinct([found, await idsWhere(scope, mentioning, PICKS.mentions)]);
}

/** The posts that are most about these words, of those about one of the first few or about any two. */
export async function aboutWords(scope: Scope, words: Lead[], leads: number): Promise<number[]> {
  const paired = words.slice(0, MAX_PAIRED).map(({ terms }) => terms.slice(0, 1));
  const aboutTwo = paired
    .slice(0, -1)
    .map((terms, at) => `${hasAny(SUBJECTS, terms)} and ${hasAny(SUBJECTS, paired.slice(at + 1).flat())}`);
  const merit = words.map(
    ({ terms, worth }) =>
      `case when ${hasAny(TITLE, terms)} then ${Math.round(20 * worth)} when ${hasAny(SUBJECTS, terms)} then ${Math.round(10 * worth)} else 0 end`,
  );
  return distinct(
    await Promise.all([
      sift(scope, [hasAny(SUBJECTS, termsOf(words.slice(0, leads)))], merit, PICKS.leads),
      sift(scope, aboutTwo, merit, PICKS.pairs),
    ]),
  );
}

/** Some posts about each cause of an error, and above all those with it in their title. */
export async function aboutCauses(scope: Scope, { wants, causes = [] }: Query): Promise<number[]> {
  const looks = causes.map(({ names }) => {
    const named = (column: string): string[] => names.map((name) => hasName(column, name.wants));
    const merit = [
      ...named(TITLE).map((condition) => `2 * ${condition}::integer`),
      ...[...named(SUBJECTS), `(${hasAny(SUBJECTS, wants.flatMap(eitherOf))})`].map(
        (one) => `${one}::integer`,
      ),
    ];
    return sift(scope, named(SUBJECTS), merit, PICKS.cause);
  });
  return distinct(await Promise.all(looks));
}

/** Of some posts that meet any of the conditions, those for which `merit` adds up to the most. */
async function sift(
  { tx, where, check }: Scope,
  conditions: string[],
  merit: string[],
  count: number,
): Promise<number[]> {
  if (conditions.length === 0) return [];
  const found = sql`
    select ${content.id}, ${content.reviewedFrom}, ${sql.raw(merit.join(" + "))} as merit
    from ${WITH_SOURCE} where ${where} and ${anyOf(conditions)}`;
  const passing = check
    ? sql`(${checked(found, { ...check, most: Math.min(check.most, SIFTED) })}) as found where not "isStop"`
    : sql`(${found} limit ${SIFTED}) as found`;
  const rows = await tx.execute<{ id: number }>(
    sql`select id from ${passing} order by merit desc, reviewed_from is null, id desc limit ${count}`,
  );
  return rows.map(({ id }) => id);
}
