"use server";

import { submit } from "@/app/_lib/forms";
import { goTo } from "@/app/_lib/notice";
import { currentCaller } from "@/app/_lib/request";
import { writtenDay } from "@/lib/platform/time";
import { valuesOf, type FormAction } from "@/components/forms/state";
import { pasteLink } from "@/lib/curation/pasted/find-item";
import { deleteReview, findReview, saveReview, type SavedReview } from "@/lib/curation/reviews/save";
import { setSkipped } from "@/lib/curation/reviews/skips";
import { correctTags, setOnTopic, setWarningDismissed } from "@/lib/index/content/correct";
import { localPath } from "@/lib/platform/local-path";

const SKIPPED = "Skipped. You can put it back from the “Skipped” list.";

export const save: FormAction = async (state, data) => {
  if (data.has("skip")) return skipFromReview(state, data);
  // Enter saves a review as it stands: a draft stays one.
  const staysHere = data.has("enter");
  if (staysHere) data.set("published", data.get("wasPublished") ?? "");
  return submit(saveReview, data, (saved, { next, here }) =>
    saved.published && next && !staysHere
      ? goTo(localPath(next, "/review"), describeSaved(saved), [
          `/review/${saved.contentId}`,
          "Go back to that review",
        ])
      : goTo(localPath(here, "/review"), describeSaved(saved)),
  );
};

function describeSaved({ published, publishDate, isShown, successor }: SavedReview): string {
  const isScheduled = publishDate && publishDate > new Date();
  const outcome = isScheduled
    ? `Scheduled. The review will appear on ${writtenDay(publishDate)}.`
    : "Published.";
  return [
    published ? outcome : "Saved as a draft, which no reader sees.",
    published && !isShown && "But no reader sees it while the item itself is not shown.",
    successor && `A review warns against your replacement too, so readers are sent to “${successor.title}”.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const skipFromReview: FormAction = async (_, data) => {
  const values = valuesOf(data);
  const stored = await findReview(await currentCaller(), values);
  const bare = (text: unknown): string => (typeof text === "string" ? text.replace(/\s+/g, "") : "");
  const hasTyped =
    stored.ok &&
    (bare(values.review) !== bare(stored.value?.review) || (!stored.value && bare(values.replacement)));
  if (hasTyped && values.skip !== "anyway")
    return {
      ok: false,
      code: "typed",
      message: "What you wrote is not saved. Save it as a draft, or skip anyway.",
      values,
    };
  data.set("skipped", "1");
  return submit(setSkipped, data, () => goTo(localPath(values.next, "/review"), SKIPPED));
};

export const skip: FormAction = async (_, data) =>
  submit(setSkipped, data, (_, { skipped }) =>
    skipped === "1" ? SKIPPED : "It is back on your shortlists.",
  );
export const paste: FormAction = async (_, data) =>
  submit(pasteLink, data, ({ id }) => goTo(`/review/${id}`, "It is in the index, ready for your review."));

export const discard: FormAction = async (_, data) =>
  submit(deleteReview, data, () => goTo("/review/mine", "Deleted the review."));
export const retag: FormAction = async (_, data) =>
  submit(correctTags, data, "Saved the tags that you changed.");
export const dismissWarning: FormAction = async (_, data) =>
  submit(
    setWarningDismissed,
    data,
    (_, { api, dismissed }) =>
      `${dismissed === "1" ? "Dismissed" : "Restored"} the warning about ${String(api)}.`,
  );
export const overruleFilter: FormAction = async (_, data) =>
  submit(setOnTopic, data, "Marked it as on topic.");

/** The item's public page goes with it, so this moves on to the one that reviewers still have. */
export const markOffTopic: FormAction = async (_, data) =>
  submit(setOnTopic, data, (_, { onward }) =>
    goTo(localPath(onward, "/review/filtered"), "Marked it as off topic. Readers no longer see it."),
  );
