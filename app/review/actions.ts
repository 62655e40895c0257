"use server";

import { redirect } from "next/navigation";
import { outcome, refusal, submit } from "@/app/_lib/forms";
import { currentCaller } from "@/app/_lib/request";
import { valuesOf, type FormAction } from "@/components/forms/state";
import { LEVEL_LABELS } from "@/components/labels";
import { pasteLink } from "@/lib/curation/pasted/find-item";
import { deleteReview, findReview, saveReview } from "@/lib/curation/reviews/save";
import { setSkipped } from "@/lib/curation/reviews/skips";
import { correctTags, setOnTopic, setWarningDismissed } from "@/lib/index/content/correct";
import { localPath } from "@/lib/platform/local-path";
import { VERDICT_LABELS } from "@/lib/platform/verdicts";

export const save: FormAction = async (_, data) => {
  const [values, caller] = [valuesOf(data), await currentCaller()];
  const saved = await saveReview(caller, values);
  const current = !saved.ok && saved.code === "stale" ? await findReview(caller, values) : undefined;
  if (!saved.ok && current?.ok && current.value) {
    // Having been shown the newer version, the reviewer may replace it.
    const { review, verdict, level, mustRead, revision } = current.value;
    const newer = `${LEVEL_LABELS[level]}, ${mustRead ? "must-read" : VERDICT_LABELS[verdict].toLowerCase()}\n\n${review}`;
    return refusal(saved, { ...values, newer, revision: String(revision) });
  }
  const { published, next, here, contentId } = values;
  const onward = published === "1" && next ? notingPublished(String(next), String(contentId)) : here;
  return outcome(saved, values, () => redirect(localPath(onward, "/review")));
};

function notingPublished(next: string, contentId: string): string {
  return `${next}${next.includes("?") ? "&" : "?"}published=${contentId}`;
}

export const skip: FormAction = async (_, data) =>
  submit(setSkipped, data, () => (data.get("next") ? redirect(localPath(data.get("next"), "/review")) : ""));
export const paste: FormAction = async (_, data) =>
  submit(pasteLink, data, ({ id }) => redirect(`/review/${id}`));

export const discard: FormAction = async (_, data) =>
  submit(deleteReview, data, () => redirect("/review/mine"));
export const retag: FormAction = async (_, data) => submit(correctTags, data, "Saved.");
export const dismissWarning: FormAction = async (_, data) => submit(setWarningDismissed, data);
export const overruleFilter: FormAction = async (_, data) => submit(setOnTopic, data);

/** The item's public page goes with it, so this moves on to the one that reviewers still have. */
export const markOffTopic: FormAction = async (_, data) =>
  submit(setOnTopic, data, () => redirect(localPath(data.get("onward"), "/review/filtered")));
