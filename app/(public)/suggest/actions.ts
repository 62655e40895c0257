"use server";

import { redirect } from "next/navigation";
import { submitAsVisitor } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import { askAboutSource } from "@/lib/curation/authors/ask";
import { suggestSource } from "@/lib/curation/moderation/suggest";

export const suggest: FormAction = async (_, data) =>
  submitAsVisitor(suggestSource, data, (token, { about }) =>
    redirect(`/suggest/${token}${about ? "#ask" : ""}`),
  );

export const ask: FormAction = async (_, data) =>
  submitAsVisitor(askAboutSource, data, "Sent. An admin will decide, and you will get an email.");
