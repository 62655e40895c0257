"use server";

import { submitAsVisitor } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import { askForPageToGo } from "@/lib/curation/authors/page-requests";

export const askToGo: FormAction = async (_, data) =>
  submitAsVisitor(
    askForPageToGo,
    data,
    "Thank you. An admin will look at it, and you will be mailed the outcome.",
  );
