"use server";

import { redirect } from "next/navigation";
import { submit } from "@/app/_lib/forms";
import type { FormAction } from "@/components/forms/state";
import { editContent, hideContent, restoreContent } from "@/lib/index/content/edit";
import { addContent } from "@/lib/intake/imports/add-link";

export const add: FormAction = async (_, data) =>
  submit(addContent, data, ({ id }) => redirect(`/admin/content/${id}`));
export const edit: FormAction = async (_, data) =>
  submit(editContent, data, "Saved. No fetch will undo your changes.");
export const hide: FormAction = async (_, data) => submit(hideContent, data);
export const restore: FormAction = async (_, data) => submit(restoreContent, data);
