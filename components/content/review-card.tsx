import type { ReactNode } from "react";
import { Day } from "@/components/dates";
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
        <strong>{review.reviewer}</strong>
        <span className="fine mr-auto">
          <Day date={review.published} />
        </span>
        {review.mustRead && <MustRead />}
        <LevelBadge level={review.level} />
      </p>
      {review.text && <Markdown text={review.text} />}
    </article>
  );
}
