"use server";

import { submit } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import {
  approveManual,
  approveMostUsedManuals,
  deleteManual,
  readManualAgain,
} from "@/lib/intake/manuals/manage";
import { counted } from "@/lib/platform/plurals";

const SOON = "Reading starts shortly.";

export const approve: FormAction = async (_, data) => submit(approveManual, data, `Approved. ${SOON}`);
export const approveMostUsed: FormAction = async (_, data) =>
  submit(approveMostUsedManuals, data, ({ length }) =>
    length > 0 ? `Approved ${counted(length, "manual")}. ${SOON}` : "All of them were approved already.",
  );
export const readAgain: FormAction = async (_, data) => submit(readManualAgain, data, SOON);
export const remove: FormAction = async (_, data) => submit(deleteManual, data, "Removed.");
