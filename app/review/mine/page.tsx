import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { Older } from "@/app/_lib/older";
import { currentMember, currentQuery, load } from "@/app/_lib/request";
import { MarkdownLine } from "@/components/content/markdown";
import { LevelBadge, MustRead } from "@/components/content/marks";
import { Day } from "@/components/dates";
import { Empty, PageTitle } from "@/components/layout/page";
import { ReviewState } from "@/components/review/review-state";
import { WarningBadge } from "@/components/review/verdict";
import { DESK_PAGE, listEditableReviews } from "@/lib/curation/reviews/desk";

export const metadata = privatePage("Reviews");

export default async function Reviews(): Promise<ReactNode> {
  const [rows, member] = await Promise.all([
    load(listEditableReviews, await currentQuery()),
    currentMember(),
  ]);
  return (
    <>
      <PageTitle title={member?.role === "admin" ? "Everyone’s reviews" : "Your reviews"} />
      {rows.length === 0 && (
        <Empty title="No reviews yet">
          <a href="/review">The desk</a> has shortlists to pick from.
        </Empty>
      )}
      <ul className="rows empty:hidden">
        {rows.map(({ review, reviewer, title }) => (
          <li key={review.id}>
            <a href={`/review/${review.contentId}?by=${review.userId}`} className="headline">
              {title}
            </a>
            <p className="line-clamp-1 text-base">
              <MarkdownLine text={review.review} />
            </p>
            <p className="marks text-muted">
              <ReviewState review={review} now={new Date()} />
              <WarningBadge verdict={review.verdict} />
              {review.mustRead && <MustRead />}
              <LevelBadge level={review.level} />
              <span>
                {reviewer}, written <Day date={review.created} />, updated <Day date={review.updated} />
              </span>
            </p>
          </li>
        ))}
      </ul>
      <Older rows={rows.map(({ review }) => review)} pageSize={DESK_PAGE} />
    </>
  );
}
