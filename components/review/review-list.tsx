import type { ReactNode } from "react";
import { ReviewCard } from "@/components/content/review-card";
import { Title } from "@/components/content/title";
import type { PublishedReview } from "@/lib/curation/reviews/published";

/** Reviews of different items, each under its item's title. */
export function ReviewList({ reviews }: { reviews: PublishedReview[] }): ReactNode {
  return reviews.map((review) => (
    <ReviewCard key={review.id} review={review}>
      <div className="flex items-baseline justify-between gap-4">
        <h2 dir="auto" className="min-w-0 text-base">
          <a href={review.content.url} className="headline">
            <Title text={review.content.title} />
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
  ));
}
