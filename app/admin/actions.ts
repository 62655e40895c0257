"use server";

import { setTimeout as sleep } from "node:timers/promises";
import { after } from "next/server";
import { submit, submitAsVisitor } from "@/app/_lib/forms";
import { goTo } from "@/app/_lib/notice";
import type { FormAction } from "@/components/forms/state";
import type { Source } from "@/db/schema";
import { approveSources, declineSources } from "@/lib/curation/moderation/decide";
import { suggestSource } from "@/lib/curation/moderation/suggest";
import { removePerson } from "@/lib/curation/reviews/removed-reviewers";
import { addTopic, editTopic, mergeTopics } from "@/lib/index/taxonomy/edit";
import { deletePackage, savePackage } from "@/lib/index/taxonomy/edit-package";
import { deleteRelease, saveRelease } from "@/lib/index/taxonomy/edit-release";
import { fetchDueSources } from "@/lib/intake/fetching/fetch-due";
import { recheckLink, settleLink } from "@/lib/intake/links/problems";
import { addPerson } from "@/lib/people/accounts/people";
import { retryUnsentMail } from "@/lib/people/mail/outbox";
import { log } from "@/lib/platform/log";
import { counted } from "@/lib/platform/plurals";
import { SECOND } from "@/lib/platform/time";

const FETCH_PATIENCE_MS = 4 * SECOND;
const REANALYSING = "Stored content is reanalysed in the background.";

/** Starts fetching at once, and says how it went if that takes only a moment. */
async function fetchApproved(sources: Source[]): Promise<string> {
  const approved = `Approved ${counted(sources.length, "source")}.`;
  const ids = sources.filter(({ type }) => type === "feed").map(({ id }) => id);
  if (ids.length === 0) return approved;
  const fetching = fetchDueSources(new Date(), { ids }).catch((error) => log.error("fetch.failed", error));
  after(fetching);
  const run = await Promise.race([fetching, sleep(FETCH_PATIENCE_MS)]);
  if (!run || run.fetched + run.failures.length === 0)
    return `${approved} Fetching goes on in the background.`;
  const failed =
    run.failures.length > 0
      ? ` ${counted(run.failures.length, "feed")} failed, and will be tried again.`
      : "";
  return `${approved} ${counted(run.added, "post")} came in.${failed}`;
}

export const decide: FormAction = async (_, data) =>
  data.get("decision") === "approve"
    ? submit(approveSources, data, fetchApproved)
    : submit(declineSources, data, (sources) => `Declined ${counted(sources.length, "source")}.`);

export const suggestCited: FormAction = async (_, data) =>
  submitAsVisitor(
    (visitor, values) => suggestSource(visitor, { ...values, anyway: true }),
    data,
    (_, { title }) => goTo("/admin", `${String(title)} is now among the suggestions.`),
  );

export const settle: FormAction = async (_, data) =>
  submit(settleLink, data, (_, { verdict }) =>
    verdict === "dead" ? "Marked the link as dead. It is out of the lists." : "Marked the link as working.",
  );
export const recheck: FormAction = async (_, data) => submit(recheckLink, data, String);

export const invite: FormAction = async (_, data) =>
  submit(addPerson, data, "The invitation is in the outbox.");
export const changeRole: FormAction = async (_, data) =>
  submit(addPerson, data, (_, { email, role }) => `${String(email)} now has the role ${String(role)}.`);
export const dismiss: FormAction = async (_, data) =>
  submit(removePerson, data, (unscheduled, { email }) => {
    const drafts =
      unscheduled > 0 ? ` ${counted(unscheduled, "scheduled review")} will not be published.` : "";
    return `Removed ${String(email)}.${drafts}`;
  });
export const retryMail: FormAction = async (_, data) => submit(retryUnsentMail, data, "Sending now.");

export const createTopic: FormAction = async (_, data) => submit(addTopic, data, `Added. ${REANALYSING}`);
export const saveTopic: FormAction = async (_, data) => submit(editTopic, data, `Saved. ${REANALYSING}`);
export const merge: FormAction = async (_, data) =>
  submit(mergeTopics, data, () => goTo("/admin/topics", "Merged the two topics."));
export const addPackage: FormAction = async (_, data) => submit(savePackage, data, `Saved. ${REANALYSING}`);
export const addRelease: FormAction = async (_, data) => submit(saveRelease, data, `Saved. ${REANALYSING}`);
export const removePackage: FormAction = async (_, data) =>
  submit(deletePackage, data, () => goTo("/admin/packages", "Deleted the package."));
export const removeRelease: FormAction = async (_, data) =>
  submit(deleteRelease, data, () => goTo("/admin/releases", "Deleted the release."));
