"use server";

import { submit } from "@/app/_lib/forms";
import { goTo } from "@/app/_lib/notice";
import type { FormAction } from "@/components/forms/state";
import { editContent, hideContent, restoreContent } from "@/lib/index/content/edit";
import { addContent } from "@/lib/intake/imports/add-link";

export const add: FormAction = async (_, data) =>
  submit(addContent, data, ({ id }) => goTo(`/admin/content/${id}`, "Added it to the index."));
export const edit: FormAction = async (_, data) =>
  submit(editContent, data, "Saved. No fetch will undo your changes.");
export const hide: FormAction = async (_, data) => submit(hideContent, data, "It is hidden from readers.");
export const restore: FormAction = async (_, data) => submit(restoreContent, data, "It is no longer hidden.");
