"use server";

import { redirect } from "next/navigation";
import { outcome, submit } from "@/app/_lib/forms";
import { currentCaller } from "@/app/_lib/request";
import type { FormAction } from "@/components/forms/state";
import { reopenSource } from "@/lib/curation/moderation/decide";
import { setArchiveRead } from "@/lib/intake/archive/manage";
import { releaseHold } from "@/lib/intake/fetching/release-hold";
import { describeTally } from "@/lib/intake/fetching/tally";
import { importOpml } from "@/lib/intake/imports/feed";
import { addSource } from "@/lib/intake/sources/add";
import {
  deleteContact,
  deleteSource,
  editSource,
  fetchSourceNow,
  setSourceActive,
  setSourcePaused,
} from "@/lib/intake/sources/manage";
import { counted } from "@/lib/platform/plurals";

export const add: FormAction = async (_, data) =>
  submit(addSource, data, ({ source }) => redirect(`/admin/sources/${source.id}`));
export const edit: FormAction = async (_, data) => submit(editSource, data, "Saved.");
export const reopen: FormAction = async (_, data) => submit(reopenSource, data);
export const setActive: FormAction = async (_, data) => submit(setSourceActive, data);
export const setPaused: FormAction = async (_, data) => submit(setSourcePaused, data);
export const setArchive: FormAction = async (_, data) => submit(setArchiveRead, data);
export const release: FormAction = async (_, data) => submit(releaseHold, data);
export const forgetContact: FormAction = async (_, data) => submit(deleteContact, data);
export const destroy: FormAction = async (_, data) =>
  submit(deleteSource, data, () => redirect("/admin/sources"));

export const fetchNow: FormAction = async (_, data) => submit(fetchSourceNow, data, describeTally);

export const uploadOpml: FormAction = async (_, data) => {
  const file = data.get("bytes");
  const bytes = file instanceof File && file.name ? new Uint8Array(await file.arrayBuffer()) : undefined;
  return outcome(await importOpml(await currentCaller(), { bytes }), {}, ({ added, unchanged, skipped }) =>
    [
      `Added ${counted(added, "source")}; ${unchanged} known already; ${skipped.length} skipped.`,
      ...skipped.slice(0, 5),
    ].join(" "),
  );
};
