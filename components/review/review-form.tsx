"use client";

import type { ReactNode } from "react";
import { Checkbox, Choices, TextArea, TextField } from "@/components/forms/fields";
import { Form, useFormResult } from "@/components/forms/form";
import type { FormAction } from "@/components/forms/state";
import { LEVEL_LABELS } from "@/components/labels";
import type { Review } from "@/db/schema";
import { isoDay } from "@/lib/platform/time";
import { VERDICT_LABELS } from "@/lib/platform/verdicts";

interface Props {
  action: FormAction;
  contentId?: number;
  review?: Review | null;
  /** The address of what the review says to read instead. */
  replacement?: string;
  /** The page to come back to after saving. */
  here?: string;
  /** The page to go on to after publishing, in the queue. */
  next?: string;
}

export function ReviewForm({ action, replacement, ...subject }: Props): ReactNode {
  const { review } = subject;
  return (
    // The page that the form was on may be closed to an expired sign-in; this one never is.
    <Form action={action} permalink="/unsaved-review">
      <Subject {...subject} />
      <Choices
        type="radio"
        name="level"
        label="Who is it for?"
        options={Object.entries(LEVEL_LABELS)}
        chosen={review ? [review.level] : []}
      />
      <div className="group space-y-4">
        <Choices
          type="radio"
          name="verdict"
          label="Verdict"
          options={Object.entries(VERDICT_LABELS)}
          chosen={[review?.verdict ?? "recommended"]}
        />
        <div className="group-has-[[value=recommended]:checked]:hidden">
          <TextField
            name="replacement"
            label="What to read instead (optional)"
            value={replacement}
            inputMode="url"
            hint="A link. If Cairn lacks it, saving adds it."
          />
        </div>
      </div>
      <Checkbox name="mustRead" label={<strong>Must-read</strong>} checked={review?.mustRead} />
      <TextArea
        name="review"
        label="Review"
        rows={4}
        value={review?.review}
        hint="Markdown, with code. Lists quote the first line or two."
      />
      <div className="max-w-56">
        <TextField
          name="publishDate"
          type="date"
          label="Publish date"
          value={review?.publishDate && isoDay(review.publishDate)}
          hint="Empty means at once."
        />
      </div>
      <div className="row">
        <button name="published" value="1" className="button">
          {subject.next ? "Publish and next" : "Publish"}
        </button>
        <button name="published" value="0" className="button quiet">
          {review?.published ? "Unpublish, keep as draft" : "Save draft"}
        </button>
      </div>
    </Form>
  );
}

/** Which review this is. After a refusal that comes from the answer, which is all that `/unsaved-review` has. */
function Subject({ contentId, review, here, next }: Omit<Props, "action">): ReactNode {
  const values = useFormResult()?.values;
  const hidden = { contentId, userId: review?.userId, revision: review?.revision ?? 0, here, next };
  return (
    <>
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={values?.[name] ?? value ?? ""} />
      ))}
      {values?.newer !== undefined && (
        <div className="card bg-wash">
          <p className="font-semibold">
            The newer version. Saving again replaces it with what is in the form.
          </p>
          <p className="mt-1 whitespace-pre-wrap">{values.newer}</p>
        </div>
      )}
    </>
  );
}
