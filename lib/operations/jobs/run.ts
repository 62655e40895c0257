import { reanalyseStale } from "@/lib/index/content/reanalyse";
import {
  describeAdvisories,
  downloadAdvisories,
  type AdvisoriesReport,
  type AdvisoryOptions,
} from "@/lib/intake/advisories/download";
import {
  describeArchives,
  readDueArchives,
  type ArchiveOptions,
  type ArchiveReport,
} from "@/lib/intake/archive/read-due";
import {
  describeFetch,
  fetchDueSources,
  type FetchDueOptions,
  type FetchReport,
} from "@/lib/intake/fetching/fetch-due";
import {
  describeTalks,
  readPyVideoIfDue,
  type TalksOptions,
  type TalksReport,
} from "@/lib/intake/imports/pyvideo-archive";
import type { RecheckReport } from "@/lib/intake/links/check";
import { describeRecheck, recheckDueLinks, type RecheckOptions } from "@/lib/intake/links/recheck-due";
import {
  describeManuals,
  readDueManuals,
  type ManualOptions,
  type ManualsReport,
} from "@/lib/intake/manuals/read-due";
import {
  askPackageIndex,
  describePackageIndex,
  type PackageIndexOptions,
  type PackageIndexReport,
} from "@/lib/intake/package-index";
import { commonestError } from "@/lib/intake/sources/totals";
import { deliverMail } from "@/lib/people/mail/deliver";
import { mailStatus } from "@/lib/people/mail/status";
import { log } from "@/lib/platform/log";
import { counted } from "@/lib/platform/plurals";
import { settings } from "@/lib/platform/settings";
import { embedForAWhile } from "./embed";
import type { JobName } from "./names";
import { recordingRun } from "./record";
import { upkeep } from "./upkeep";

const POSTS_PER_REANALYSIS = 500;

/** Runs a job once, as a scheduler would, and says what it did. */
export async function runJob(name: JobName, now: Date, signal?: AbortSignal): Promise<string> {
  if (name === "fetch") return describeFetch(await runFetch(now, { signal }));
  if (name === "recheck") return describeRecheck(await runRecheck(now, { signal, spread: true }));
  if (name === "archive") return describeArchives(await runArchive(now, { signal }));
  if (name === "manuals") return describeManuals(await runManuals(now, { signal }));
  if (name === "talks") return describeTalks(await runTalks(now, { signal }));
  if (name === "advisories") return describeAdvisories(await runAdvisories(now, { signal }));
  if (name === "packages") return describePackageIndex(await runPackageIndex(now, { signal }));
  if (name === "embed") return recordingRun(name, now, () => embedForAWhile(signal), String);
  return recordingRun(name, now, () => ({ mail, reanalyse, upkeep })[name](now), String);
}

export async function runFetch(now: Date, options?: FetchDueOptions): Promise<FetchReport> {
  const report = await recordingRun("fetch", now, () => fetchDueSources(now, options), describeFetch);
  const { fetched, failures } = report;
  const cause = commonestError(failures.map(({ message }) => message));
  if (cause) log.error("fetch.feeds_failed", cause, { failed: failures.length, fetched });
  return report;
}

export function runRecheck(now: Date, options?: RecheckOptions): Promise<RecheckReport> {
  return recordingRun("recheck", now, () => recheckDueLinks(now, options), describeRecheck);
}

export function runArchive(now: Date, options?: ArchiveOptions): Promise<ArchiveReport> {
  return recordingRun("archive", now, () => readDueArchives(now, options), describeArchives);
}

export function runManuals(now: Date, options?: ManualOptions): Promise<ManualsReport> {
  return recordingRun("manuals", now, () => readDueManuals(now, options), describeManuals);
}

export function runTalks(now: Date, options?: TalksOptions): Promise<TalksReport> {
  return recordingRun("talks", now, () => readPyVideoIfDue(now, options), describeTalks);
}

export function runAdvisories(now: Date, options?: AdvisoryOptions): Promise<AdvisoriesReport> {
  return recordingRun("advisories", now, () => downloadAdvisories(now, options), describeAdvisories);
}

export function runPackageIndex(now: Date, options?: PackageIndexOptions): Promise<PackageIndexReport> {
  return recordingRun("packages", now, () => askPackageIndex(now, options), describePackageIndex);
}

async function mail(now: Date): Promise<string> {
  if (!settings().SMTP_URL) return "SMTP_URL is not set, so mail stays in the outbox.";
  const { sent, failed } = await deliverMail(now);
  const { waiting } = await mailStatus(now);
  if (sent + failed + waiting === 0) return "No mail is waiting.";
  return `Sent ${counted(sent, "mail")}; ${failed} failed, and ${waiting} still to go.`;
}

async function reanalyse(now: Date): Promise<string> {
  const done = await reanalyseStale(now, { most: POSTS_PER_REANALYSIS });
  return done === 0 ? "Every post has the current analysis." : `Analysed ${counted(done, "post")} again.`;
}
