"use server";

import { outcome } from "@/app/_lib/forms";
import { currentVisitor } from "@/app/_lib/request";
import { valuesOf, type FormAction } from "@/components/forms/state";
import { reportProblem } from "@/lib/curation/moderation/reports";

export const report: FormAction = async (_, data) => {
  const values = valuesOf(data);
  return outcome(
    await reportProblem(currentVisitor(), values),
    values,
    values.reason === "nominate"
      ? "Thank you. It is on the reviewers’ shortlist."
      : "Thank you. An admin will look at it.",
  );
};
