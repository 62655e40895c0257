"use server";

import { redirect } from "next/navigation";
import type { Refusal } from "@/components/project/file-form";
import { noteOnRequest } from "@/lib/platform/serving";
import { queryOf } from "@/lib/publishing/project/address";
import { readProject } from "@/lib/publishing/project/report";
import { withoutAddresses } from "@/lib/reading/dependencies/addresses";
import { giveReceipt } from "./receipt";

/** More than anyone types. */
const MAX_RETURNED_CHARS = 100_000;

export async function checkProject(_: Refusal | null, form: FormData): Promise<Refusal> {
  const [upload, pasted] = [form.get("file"), form.get("text")];
  const text = typeof pasted === "string" ? pasted : "";
  const isUploaded = upload instanceof File && (upload.size > 0 || !text.trim());
  const file = readProject(isUploaded ? new Uint8Array(await upload.arrayBuffer()) : Buffer.from(text));
  if (!file.ok) {
    noteOnRequest({ isInvalid: true });
    return { message: file.message, text: text.length <= MAX_RETURNED_CHARS ? withoutAddresses(text) : "" };
  }
  await giveReceipt(file.value.project, file.value.unused);
  redirect(`/project?${queryOf(file.value.project)}`);
}
