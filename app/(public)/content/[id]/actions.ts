"use server";

import { submitAsVisitor } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import { reportProblem } from "@/lib/curation/moderation/reports";

export const report: FormAction = async (_, data) =>
  submitAsVisitor(reportProblem, data, (_, { reason }) =>
    reason === "nominate"
      ? "Thank you. It is on the reviewers’ shortlist."
      : "Thank you. An admin will look at it.",
  );
