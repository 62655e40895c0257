"use server";

import { submit } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import { decideRequest } from "@/lib/curation/authors/decide";
import { closeReport } from "@/lib/curation/moderation/close-report";

export const close: FormAction = async (_, data) => submit(closeReport, data, String);
export const answerRequest: FormAction = async (_, data) => submit(decideRequest, data, String);
