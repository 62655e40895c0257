"use server";

import { submit } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import { chooseForWeek } from "@/lib/curation/week-choices";

export const choose: FormAction = async (_, data) => submit(chooseForWeek, data, String);
