import type { InngestFunction } from "inngest";
import type { JobName } from "@/lib/operations/jobs/names";
import { recordJobFailure } from "@/lib/operations/jobs/record";
import { runJob } from "@/lib/operations/jobs/run";
import { inngest } from "./client";
import { embedPosts } from "./embed";
import { fetchOneSource, findDueSources } from "./fetch";
import { checkHostLinks, findDueLinks } from "./recheck";

/** A job that talks to one host at most, and bounds its own work, needs no fan-out. */
function wholeJob(name: JobName, cron: string): InngestFunction.Like {
  return inngest.createFunction(
    {
      id: name,
      triggers: [{ cron }],
      retries: 2,
      concurrency: [{ limit: 1 }],
      onFailure: ({ error }) => recordJobFailure(name, error, new Date()),
    },
    ({ step }) => step.run(name, () => runJob(name, new Date())),
  );
}

export const functions = [
  findDueSources,
  fetchOneSource,
  findDueLinks,
  checkHostLinks,
  embedPosts,
  wholeJob("archive", "* * * * *"),
  wholeJob("mail", "* * * * *"),
  wholeJob("reanalyse", "*/5 * * * *"),
  wholeJob("upkeep", "17 * * * *"),
];
