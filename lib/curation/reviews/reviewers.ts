import { and, count, eq, isNotNull, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, reviews, sources, users } from "@/db/schema";
import { hasPage, reviewIsPublished } from "@/lib/index/content/visible";
import { slugify } from "@/lib/index/slug";

export interface Reviewer {
  id: string;
  name: string;
  slug: string;
  reviewCount: number;
}

/** By account. A slug follows the display name, and where two are alike the older account has the plain one. */
export async function reviewerSlugs(): Promise<Map<string, string>> {
  const named = await db()
    .select({ id: users.id, name: sql<string>`${users.name}` })
    .from(users)
    .where(isNotNull(users.name))
    .orderBy(users.createdAt, users.id);
  const owners = new Map<string, string>();
  for (const { id, name } of named) {
    const wanted = slugify(name) || "reviewer";
    let slug = wanted;
    for (let suffix = 2; owners.has(slug); suffix++) slug = `${wanted}-${suffix}`;
    owners.set(slug, id);
  }
  return new Map([...owners].map(([slug, id]) => [id, slug]));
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
  return rows.map((row) => ({ ...row, slug: slugs.get(row.id) ?? "" }));
}
