import type { ReactNode } from "react";
import { currentMember, load } from "@/app/_lib/request";
import { Form } from "@/components/forms/form";
import { ReviewForm } from "@/components/review/review-form";
import { ReviewState } from "@/components/review/review-state";
import { isShown } from "@/lib/curation/reviews/published";
import { findReview } from "@/lib/curation/reviews/save";
import { inspectContent } from "@/lib/index/content/inspect";
import { discard, save } from "./actions";
import { ItemTools } from "./item-tools";

interface Props {
  contentId: number;
  /** For an admin who is editing someone else's review. */
  userId?: string;
  here: string;
  next?: string;
}

/** Everything that a reviewer can do to one item. */
export async function ReviewerDesk({ contentId, userId, here, next }: Props): Promise<ReactNode> {
  const [review, member] = await Promise.all([load(findReview, { contentId, userId }), currentMember()]);
  const replacement = review?.replacementId
    ? await load(inspectContent, { id: review.replacementId })
    : undefined;
  const isAnothers = Boolean(userId && userId !== member?.id);
  return (
    <section className="card mt-6 space-y-4">
      <div className="row">
        <h2 className="mr-auto text-xl">{isAnothers ? "Their review" : "Your review"}</h2>
        {review && <ReviewState review={review} now={new Date()} />}
      </div>
      {!(await isShown(contentId, new Date())) && (
        <p className="note trouble text-base">
          This item is not shown to readers, so no reader sees a review of it.
        </p>
      )}
      {isAnothers && (
        <p className="note text-base">
          If you change it, readers see “edited by an admin” beside the reviewer’s name.
        </p>
      )}
      {review?.editedByAdmin && !isAnothers && (
        <p className="note text-base">
          An admin has edited this, and readers are told so until you save it yourself.
        </p>
      )}
      <ReviewForm
        key={`${contentId} ${review?.revision}`}
        action={save}
        contentId={contentId}
        review={review}
        here={here}
        next={next}
        replacement={replacement?.row.url ?? review?.replacementUrl}
      />
      <div key={contentId} className="border-t border-line pt-3">
        <ItemTools contentId={contentId} onward={next ?? `/review/${contentId}`} />
        {review && (
          <Form action={discard} hidden={{ contentId, userId }} leaves folded="Delete this review">
            <button className="button danger small">Delete it for good</button>
          </Form>
        )}
        {member?.role === "admin" && (
          <a href={`/admin/content/${contentId}`} className="inline-block py-1">
            Edit or hide this item
          </a>
        )}
      </div>
    </section>
  );
}
