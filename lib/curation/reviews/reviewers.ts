import { and, count, eq, isNotNull, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, reviews, sources, users } from "@/db/schema";
import { hasPage, reviewIsPublished } from "@/lib/index/content/visible";
import { asciiSlug, firstFree } from "@/lib/index/slug";
import { nameSlug } from "@/lib/reading/names";

export interface Reviewer extends Addresses {
  id: string;
  name: string;
  reviewCount: number;
}

interface Addresses {
  slug: string;
  /** What earlier releases gave them, which knew only the letters of ASCII. */
  formerSlug: string;
}

/** By account. A slug follows the display name, and where two are alike the older account has the plain one. */
export async function reviewerSlugs(): Promise<Map<string, Addresses>> {
  const named = await db()
    .select({ id: users.id, name: sql<string>`${users.name}` })
    .from(users)
    .where(isNotNull(users.name))
    .orderBy(users.createdAt, users.id);
  const taken = new Set<string>();
  const take = (wanted: string): string => {
    const slug = firstFree(wanted || "reviewer", taken);
    taken.add(slug);
    return slug;
  };
  // Every former slug is taken first, so that none comes to mean someone else.
  const former = named.map((user) => ({ ...user, formerSlug: take(asciiSlug(user.name)) }));
  return new Map(
    former.map(({ id, name, formerSlug }) => {
      const slug = nameSlug(name) === asciiSlug(name) ? formerSlug : take(nameSlug(name));
      return [id, { slug, formerSlug }];
    }),
  );
}

/** Those who have a review that readers can see, and so a page, by name. */
export async function publicReviewers(now: Date): Promise<Reviewer[]> {
  const [rows, slugs] = await Promise.all([
    db()
      .select({ id: users.id, name: sql<string>`${users.name}`, reviewCount: count() })
      .from(reviews)
      .innerJoin(users, eq(users.id, reviews.userId))
      .innerJoin(content, eq(content.id, reviews.contentId))
      .innerJoin(sources, eq(sources.id, content.sourceId))
      .where(and(reviewIsPublished(now), hasPage(now)))
      .groupBy(users.id)
      .orderBy(sql`lower(${users.name})`, users.createdAt),
    reviewerSlugs(),
  ]);
  return rows.map((row) => ({ ...row, slug: "", formerSlug: "", ...slugs.get(row.id) }));
}
