"use server";

import { redirect } from "next/navigation";
import { outcome } from "@/app/_lib/forms";
import { currentVisitor } from "@/app/_lib/request";
import { valuesOf, type FormAction } from "@/components/forms/state";
import { askAboutSource } from "@/lib/curation/authors/ask";
import { suggestSource } from "@/lib/curation/moderation/suggest";

export const suggest: FormAction = async (_, data) => {
  const values = valuesOf(data);
  return outcome(await suggestSource(currentVisitor(), values), values, (token) =>
    redirect(`/suggest/${token}`),
  );
};

export const ask: FormAction = async (_, data) => {
  const values = valuesOf(data);
  return outcome(
    await askAboutSource(currentVisitor(), values),
    values,
    "Sent. An admin will decide, and you will get an email.",
  );
};
