import { hasStalePosts } from "@/lib/index/content/reanalyse";
import { areAdvisoriesDue } from "@/lib/intake/advisories/download";
import { dueArchives } from "@/lib/intake/archive/due";
import { arePyVideoTalksDue } from "@/lib/intake/imports/pyvideo-archive";
import { dueManuals } from "@/lib/intake/manuals/due";
import { arePackagesDue } from "@/lib/intake/package-index";
import { isMailDue } from "@/lib/people/mail/deliver";
import { canEmbedMore } from "./embed";
import type { JobName } from "./names";

/** The jobs that a run does only a part of, each with a quick way to ask whether it has more to do. */
export const HAS_WORK = {
  mail: isMailDue,
  archive: async (now) => (await dueArchives(now)).length > 0,
  manuals: async (now) => (await dueManuals(now)).length > 0,
  talks: arePyVideoTalksDue,
  advisories: areAdvisoriesDue,
  packages: arePackagesDue,
  reanalyse: hasStalePosts,
  embed: canEmbedMore,
} satisfies Partial<Record<JobName, (now: Date) => Promise<boolean>>>;

export type QueuedJob = keyof typeof HAS_WORK;

export const QUEUED_JOBS = Object.keys(HAS_WORK) as QueuedJob[];
