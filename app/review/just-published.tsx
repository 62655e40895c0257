import type { ReactNode } from "react";
import { currentCaller, currentQuery } from "@/app/_lib/request";
import { Day } from "@/components/dates";
import { findReview } from "@/lib/curation/reviews/save";

/** What became of the review that was saved on the way to this page. */
export async function JustPublished(): Promise<ReactNode> {
  const [{ published: contentId }, caller] = await Promise.all([currentQuery(), currentCaller()]);
  const found = contentId ? await findReview(caller, { contentId }) : undefined;
  const review = found?.ok ? found.value : null;
  if (!review?.published || !review.publishDate) return null;
  return (
    <p role="status" className="note mb-4">
      {review.publishDate > caller.now ? (
        <>
          Scheduled. Your review will appear on <Day date={review.publishDate} />.
        </>
      ) : (
        "Published."
      )}{" "}
      <a href={`/review/${review.contentId}`}>Go back to that review</a>
    </p>
  );
}
