import { sql, type SQL } from "drizzle-orm";
import { content, searchDocuments } from "@/db/schema";
import { distinct } from "./candidates";
import { hasAll, hasAny, idsWhere, inDocument, type Scope } from "./matching";
import type { Concept, Query, Want } from "./text/query";
import { rarityOf, type Frequencies } from "./text/score";

/** How many of a question's words, the rarest first, are each used to look for partial matches. */
const MAX_LEADS = 4;
/** How many posts each look takes. */
const PICKS = 40;
const MAX_MENTIONS = 120;

const { titleTerms, subjectTerms } = content;

/** Posts that have the rarer words of a query, if not all of them. */
export async function partialMatches(
  scope: Scope,
  query: Query,
  frequencies: Frequencies,
): Promise<number[]> {
  const wants = query.wants
    .map((want) => ({ ...want, standIns: [...want.standIns, ...want.neighbours] }))
    .sort((a, b) => rarityOf(b, frequencies) - rarityOf(a, frequencies));
  const about = await aboutAny(scope, wants.slice(0, MAX_LEADS));
  if (about.length >= PICKS) return about;
  const mentionsAny = inDocument(hasAny(searchDocuments.terms, wants));
  return distinct([about, await idsWhere(scope, mentionsAny, MAX_MENTIONS)]);
}

/** Some posts about each of these words, and above all those about two of them. */
export async function aboutAny(scope: Scope, leads: Want[]): Promise<number[]> {
  const find = (conditions: SQL[], count: number): Promise<number[]> =>
    idsWhere(scope, sql.join(conditions, sql` and `), count);
  const aboutOne = await Promise.all(leads.map((lead) => find([hasAny(subjectTerms, [lead])], PICKS)));
  const crowded = leads.filter((_, at) => aboutOne[at]?.length === PICKS);
  const aboutTwo = crowded
    .slice(0, -1)
    .map((lead, at) =>
      find([hasAny(subjectTerms, [lead]), hasAny(subjectTerms, crowded.slice(at + 1))], PICKS),
    );
  const titled = crowded.map((lead) => find([hasAny(titleTerms, [lead])], PICKS));
  return distinct([...aboutOne, ...(await Promise.all([...aboutTwo, ...titled]))]);
}

/** Some posts about each of the things that a query describes, and above all those with it in their title. */
export async function aboutConcepts(scope: Scope, concepts: Concept[]): Promise<number[]> {
  const looks = concepts.flatMap(({ names }) =>
    [titleTerms, subjectTerms].map((terms) => {
      const named = names.map((name) => hasAll(terms, name));
      return idsWhere(scope, sql`(${sql.join(named, sql` or `)})`, PICKS);
    }),
  );
  return distinct(await Promise.all(looks));
}
