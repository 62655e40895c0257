import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery, currentView } from "@/app/_lib/request";
import { Empty, NextPage, PageTitle } from "@/components/layout/page";
import { ReviewList } from "@/components/review/review-list";
import { publishedReviews, REVIEWS_PER_PAGE } from "@/lib/curation/reviews/published";
import { publicReviewers } from "@/lib/curation/reviews/reviewers";
import { field } from "@/lib/reading/typed-input";

export const metadata = publicPage({ title: "Latest reviews", path: "/reviews", feedQuery: "?reviewed=1" });

export default async function Reviews(): Promise<ReactNode> {
  const [{ cursor }, { now }] = await Promise.all([currentQuery(), currentView()]);
  const [reviews, reviewers] = await Promise.all([
    publishedReviews({ after: field.id.safeParse(cursor).data }, now),
    publicReviewers(now),
  ]);
  const last = reviews[REVIEWS_PER_PAGE - 1];
  return (
    <div className="max-w-3xl space-y-4">
      <PageTitle title="Latest reviews" />
      {reviewers.length > 0 && (
        <nav aria-label="Reviewers" className="row">
          {reviewers.map(({ slug, name, reviewCount }) => (
            <a key={slug} href={`/reviewers/${slug}`} className="chip">
              <span className="truncate">{name}</span> <small>{reviewCount}</small>
            </a>
          ))}
        </nav>
      )}
      {reviews.length === 0 && (
        <Empty title="No reviews here yet">
          Everything is <a href="/browse">searchable</a> in the meantime, with estimated levels.
        </Empty>
      )}
      <ReviewList reviews={reviews} />
      <NextPage href={last ? `/reviews?cursor=${last.id}` : null} label="Older reviews" />
    </div>
  );
}
