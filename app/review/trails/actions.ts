"use server";

import { submit } from "@/app/_lib/forms";
import { goTo } from "@/app/_lib/notice";
import type { FormAction, FormValues } from "@/components/forms/state";
import { createTrail, deleteTrail, editTrail } from "@/lib/curation/trails/edit";
import { addStep, moveStep, removeStep } from "@/lib/curation/trails/steps";
import type { Caller } from "@/lib/people/permissions";
import { ok, type Result } from "@/lib/platform/result";

/** Every button of the editor saves what has been typed, before it moves or removes a step. */
async function editThenArrange(caller: Caller, values: FormValues): Promise<Result<string>> {
  const { trailId, up, down, remove } = values;
  const saved = await editTrail(caller, values);
  if (!saved.ok) return saved;
  const arranged = remove
    ? await removeStep(caller, { trailId, contentId: remove })
    : (up || down) &&
      (await moveStep(caller, { trailId, contentId: up ?? down, direction: up ? "up" : "down" }));
  if (!arranged) return ok(saved.value ? "Saved the trail and its notes." : "Nothing had changed.");
  return arranged.ok && saved.value ? ok(`${arranged.value} Your other changes are saved.`) : arranged;
}

export const create: FormAction = async (_, data) =>
  submit(createTrail, data, ({ id }) =>
    goTo(`/review/trails/${id}`, "Started a draft, which no reader sees yet."),
  );
export const edit: FormAction = async (_, data) => submit(editThenArrange, data, String);
export const discard: FormAction = async (_, data) =>
  submit(deleteTrail, data, (said) => goTo("/review/trails", said));
export const addToTrail: FormAction = async (_, data) => submit(addStep, data, String);
