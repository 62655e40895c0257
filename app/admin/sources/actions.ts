"use server";

import { submit } from "@/app/_lib/forms";
import { goTo } from "@/app/_lib/notice";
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
  submit(addSource, data, ({ source, created, objection }) => {
    const said = created ? "Added and approved." : `That source was known already, and is ${source.status}.`;
    return goTo(
      `/admin/sources/${source.id}`,
      objection ? "It waits for your approval: see the warning." : said,
    );
  });
export const edit: FormAction = async (_, data) => submit(editSource, data, "Saved.");
export const reopen: FormAction = async (_, data) =>
  submit(reopenSource, data, "Reopened. It waits for a decision.");
export const setActive: FormAction = async (_, data) =>
  submit(setSourceActive, data, (_, { active }) =>
    active === "1"
      ? "Reactivated. Its posts are back."
      : "Deactivated. Its posts are off the site, however they came in.",
  );
export const setPaused: FormAction = async (_, data) =>
  submit(setSourcePaused, data, (_, { paused }) =>
    paused === "1" ? "Fetching is paused." : "Fetching goes on.",
  );
export const setArchive: FormAction = async (_, data) =>
  submit(setArchiveRead, data, (_, { read }) =>
    read === "1"
      ? "Its pages will be read again."
      : "Its pages are no longer read, and their finds are hidden.",
  );
export const release: FormAction = async (_, data) =>
  submit(releaseHold, data, (tally) => `Accepted the change. ${describeTally(tally)}`);
export const forgetContact: FormAction = async (_, data) =>
  submit(deleteContact, data, "Deleted the contact.");
export const destroy: FormAction = async (_, data) =>
  submit(deleteSource, data, () =>
    goTo("/admin/sources", "Deleted the source, its posts and their reviews."),
  );

export const fetchNow: FormAction = async (_, data) => submit(fetchSourceNow, data, describeTally);

export const uploadOpml: FormAction = async (_, data) => {
  const file = data.get("bytes");
  const bytes = file instanceof File && file.name ? new Uint8Array(await file.arrayBuffer()) : undefined;
  return submit(
    (caller) => importOpml(caller, { bytes }),
    data,
    ({ added, unchanged, skipped }) =>
      [
        `Added ${counted(added, "source")}; ${unchanged} known already; ${skipped.length} skipped.`,
        ...skipped.slice(0, 5),
      ].join(" "),
  );
};
