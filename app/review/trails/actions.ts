"use server";

import { redirect } from "next/navigation";
import { submit } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import { createTrail, deleteTrail, editTrail } from "@/lib/curation/trails/edit";
import { addStep, editStep, moveStep, removeStep } from "@/lib/curation/trails/steps";

export const create: FormAction = async (_, data) =>
  submit(createTrail, data, ({ id }) => redirect(`/review/trails/${id}`));
export const edit: FormAction = async (_, data) => submit(editTrail, data, "Saved.");
export const discard: FormAction = async (_, data) =>
  submit(deleteTrail, data, () => redirect("/review/trails"));

export const addToTrail: FormAction = async (_, data) =>
  submit(addStep, data, ({ title }) => `Added to “${title}”.`);
export const saveNote: FormAction = async (_, data) => submit(editStep, data, "Saved.");
export const move: FormAction = async (_, data) => submit(moveStep, data);
export const remove: FormAction = async (_, data) => submit(removeStep, data);
