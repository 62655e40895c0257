import { modelTrouble } from "@/lib/index/meaning/model/site-model";
import { advisoriesTrouble } from "@/lib/intake/advisories/download";
import { pyVideoTrouble } from "@/lib/intake/imports/pyvideo-archive";
import { failingManuals } from "@/lib/intake/manuals/due";
import { titleOfManual } from "@/lib/intake/manuals/record";
import { packageIndexTrouble } from "@/lib/intake/package-index";
import { countFeeds, type FeedTotals } from "@/lib/intake/sources/totals";
import { mailStatus, type MailStatus } from "@/lib/people/mail/status";
import { OWN_FAULTS } from "@/lib/platform/own-fault";
import { counted } from "@/lib/platform/plurals";
import { jobStatuses, registrationError, type JobStatus } from "./jobs/status";
import { storageFault } from "./storage";

/** A few blogs are always down. With this many, and half of all, the fault is likely ours. */
const FEEDS_IN_AN_OUTAGE = 3;

export interface Problem {
  /** Fit for anyone to read. */
  what: string;
  /** For admins only: it may name hosts and people. */
  cause: string | null;
}

export interface Overview {
  problems: Problem[];
  jobs: JobStatus[];
  feeds: FeedTotals;
  mail: MailStatus;
}

/** All that is wrong with Cairn itself, for the health check and the top of /admin. */
export async function findProblems(now: Date): Promise<Overview> {
  const [jobs, feeds, mail, unregistered, storage] = await Promise.all([
    jobStatuses(now),
    countFeeds(),
    mailStatus(now),
    registrationError(),
    storageFault(),
  ]);
  const problems: Problem[] = OWN_FAULTS.filter(
    (fault) => fault === storage || jobs.some(({ error }) => error?.startsWith(fault)),
  ).map((what) => ({ what, cause: null }));
  if (unregistered) problems.push({ what: "Cairn could not register with Inngest.", cause: unregistered });
  for (const { name, error, stalled } of jobs) {
    if (error !== null) problems.push({ what: `The last run of the ${name} job failed.`, cause: error });
    else if (stalled) problems.push({ what: `The ${name} job has not run for too long.`, cause: null });
  }
  if (mail.trouble) problems.push({ what: "Outgoing mail cannot leave.", cause: mail.trouble });
  if (feeds.failing >= Math.max(FEEDS_IN_AN_OUTAGE, feeds.fetched / 2)) {
    problems.push({
      what: `${feeds.failing} of ${feeds.fetched} feeds are failing.`,
      cause: feeds.commonestError,
    });
  }
  const unread = await failingManuals();
  if (unread.length > 0) {
    const cause = unread.map((manual) => `${titleOfManual(manual)}: ${manual.lastError}`).join(" ");
    problems.push({ what: `${counted(unread.length, "manual")} could not be read.`, cause });
  }
  const withoutTalks = await pyVideoTrouble();
  if (withoutTalks) problems.push({ what: "PyVideo could not be read.", cause: withoutTalks });
  const withoutAdvisories = await advisoriesTrouble();
  if (withoutAdvisories)
    problems.push({ what: "The security advisories could not be loaded.", cause: withoutAdvisories });
  const withoutIndex = await packageIndexTrouble();
  if (withoutIndex) problems.push({ what: "The package index could not be read.", cause: withoutIndex });
  const withoutModel = modelTrouble();
  if (withoutModel) {
    problems.push({
      what: "The search model is not working, so search is by words alone.",
      cause: `${withoutModel} Cairn keeps trying.`,
    });
  }
  return { problems, jobs, feeds, mail };
}
