import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery, currentView } from "@/app/_lib/request";
import { ReviewCard } from "@/components/content/review-card";
import { Empty, NextPage, PageTitle } from "@/components/layout/page";
import { publishedReviews, REVIEWS_PER_PAGE } from "@/lib/curation/reviews/published";
import { field } from "@/lib/reading/typed-input";

export const metadata = publicPage({ title: "Latest reviews", path: "/reviews", feedQuery: "?reviewed=1" });

export default async function Reviews(): Promise<ReactNode> {
  const [{ cursor }, { now }] = await Promise.all([currentQuery(), currentView()]);
  const reviews = await publishedReviews({ after: field.id.safeParse(cursor).data }, now);
  const last = reviews[REVIEWS_PER_PAGE - 1];
  return (
    <div className="max-w-3xl space-y-4">
      <PageTitle title="Latest reviews" />
      {reviews.length === 0 && (
        <Empty title="No reviews here yet">
          Everything is <a href="/browse">searchable</a> in the meantime, with estimated levels.
        </Empty>
      )}
      {reviews.map((review) => (
        <ReviewCard key={review.id} review={review}>
          <div className="flex items-baseline justify-between gap-4">
            <h2 dir="auto" className="min-w-0 text-base">
              <a href={review.content.url} className="headline">
                {review.content.title}
              </a>
            </h2>
            <a
              href={`/content/${review.content.id}`}
              aria-label={`Details of ${review.content.title}`}
              className="text-sm"
            >
              Details
            </a>
          </div>
        </ReviewCard>
      ))}
      <NextPage href={last ? `/reviews?cursor=${last.id}` : null} label="Older reviews" />
    </div>
  );
}
