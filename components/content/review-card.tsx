import type { ReactNode } from "react";
import { Day } from "@/components/dates";
import { ReadInstead, WarningBadge } from "@/components/review/verdict";
import type { PublishedReview } from "@/lib/curation/reviews/published";
import { Markdown } from "./markdown";
import { LevelBadge, MustRead } from "./marks";

/** `children` go above the review. */
export function ReviewCard({
  review,
  children,
}: {
  review: PublishedReview;
  children?: ReactNode;
}): ReactNode {
  return (
    <article className="card space-y-2">
      {children}
      <p className="row">
        <a href={`/reviewers/${review.reviewerSlug}`} className="font-semibold text-ink">
          {review.reviewer}
        </a>
        <span className="fine mr-auto">
          <Day date={review.published} />
        </span>
        <WarningBadge verdict={review.verdict} />
        {review.mustRead && <MustRead />}
        <LevelBadge level={review.level} />
      </p>
      {review.text && <Markdown text={review.text} />}
      <ReadInstead replacement={review.replacement} />
    </article>
  );
}
