import { sql, type SQL } from "drizzle-orm";
import { authors, authorSlugs, content, credits } from "@/db/schema";

/** One name in a post's byline. */
export interface Credited {
  name: string;
  /** Null for someone who has no page. */
  slug: string | null;
}

export interface NamedAuthor extends Credited {
  slug: string;
}

export const isLinked = (credit: Credited): credit is NamedAuthor => credit.slug !== null;

/** A post's byline as text, with its authors under the names that their pages have. */
export function namesOf({ author, credits }: { author: string | null; credits: Credited[] }): string | null {
  return credits.some(isLinked) ? credits.map(({ name }) => name).join(", ") : author;
}

export const postByline = sql<string>`coalesce(${content.author}, '')`;

/** Joins `credits` to the posts that they are for. */
export const creditsPost = sql`${credits.sourceId} = ${content.sourceId} and ${credits.byline} = ${postByline}`;

/** A post's names in order, for a query on `content`. Two that were merged into one author count once. */
export const creditedNames = sql<Credited[]>`(
  select coalesce(json_agg(json_build_object('name', name, 'slug', slug) order by position), '[]') from (
    select coalesce(${authors.name}, ${credits.name}) as name, ${authors.slug}, min(${credits.position}) as position
    from ${credits} left join ${authors} on ${authors.id} = ${credits.authorId} and not ${authors.hidden}
    where ${creditsPost} group by 1, 2) as credited
  where name <> '')`;

/** The id of the author who has or had this slug, unless they are hidden. */
export function authorAt(slug: string): SQL {
  return sql`(select ${authors.id} from ${authorSlugs} join ${authors} on ${authors.id} = ${authorSlugs.authorId}
    where ${authorSlugs.slug} = ${slug} and not ${authors.hidden})`;
}

/** As a list of ids, or the planner would walk all posts in order for the few that are theirs. */
export function isBy(slug: string): SQL {
  return sql`${content.id} = any(array(
    select ${content.id} from ${credits} join ${content} on ${creditsPost} where ${credits.authorId} = ${authorAt(slug)}))`;
}
