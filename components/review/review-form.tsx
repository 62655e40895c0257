"use client";

import type { ReactNode } from "react";
import { Checkbox, Choices, DateField, TextArea, TextField, TitleIfUnread } from "@/components/forms/fields";
import { Form, useFormResult } from "@/components/forms/form";
import type { FormAction } from "@/components/forms/state";
import { LEVEL_LABELS } from "@/components/labels";
import type { Review } from "@/db/schema";
import { VERDICT_LABELS } from "@/lib/platform/verdicts";

interface Props {
  action: FormAction;
  contentId?: number;
  review?: Review | null;
  /** The address of what the review says to read instead. */
  replacement?: string | null;
  /** The page to come back to after saving. */
  here?: string;
  /** The page to go on to after publishing, in the queue. */
  next?: string;
}

export function ReviewForm({ action, replacement, ...subject }: Props): ReactNode {
  const { review } = subject;
  return (
    // The page that the form was on may be closed to an expired sign-in; this one never is.
    <Form action={action} permalink="/unsaved-review" enter={["enter", "1"]} leaves={Boolean(subject.next)}>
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
        <div className="space-y-4 group-has-[[value=recommended]:checked]:hidden">
          <TextField
            name="replacement"
            label="What to read instead (optional)"
            value={replacement}
            inputMode="url"
            hint="A link. If Cairn lacks it, publishing or scheduling the review adds it."
          />
          <TitleIfUnread name="replacementTitle" value={review?.replacementTitle} />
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
        <DateField
          name="publishDate"
          label="Publish date"
          date={review?.publishDate}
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
        <SkipButton next={subject.next} />
      </div>
    </Form>
  );
}

/** In the form, so that the server can tell whether skipping would drop anything. */
function SkipButton({ next }: Pick<Props, "next">): ReactNode {
  const result = useFormResult();
  if (!next && !result?.values?.next) return null;
  const isWarned = result?.code === "typed";
  return (
    <button id="skip" name="skip" value={isWarned ? "anyway" : "1"} className="button quiet">
      {isWarned ? "Skip anyway" : "Skip"}
    </button>
  );
}

/** Which review this is. After a refusal that comes from the answer, which is all that `/unsaved-review` has. */
function Subject({ contentId, review, here, next }: Omit<Props, "action">): ReactNode {
  const values = useFormResult()?.values;
  const hidden = {
    contentId,
    userId: review?.userId,
    revision: review?.revision ?? 0,
    wasPublished: review?.published ? 1 : 0,
    here,
    next,
  };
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
