import { RetryAfterError } from "inngest";
import { checkLinks } from "@/lib/intake/links/check";
import { nextLinks } from "@/lib/intake/links/due";
import { recordingRun, recordJobFailure } from "@/lib/operations/jobs/record";
import { byHost } from "@/lib/platform/http/across-hosts";
import { counted } from "@/lib/platform/plurals";
import { MINUTE } from "@/lib/platform/time";
import { inngest } from "./client";
import { fanOut, linksDue } from "./events";

const OFFLINE_RETRY_MS = 10 * MINUTE;

const onFailure = ({ error }: { error: Error }): Promise<void> =>
  recordJobFailure("recheck", error, new Date());

export const findDueLinks = inngest.createFunction(
  { id: "find-due-links", triggers: [{ cron: "*/5 * * * *" }], retries: 2, onFailure },
  async ({ step }) => {
    const hosts = await step.run("find", () => findLinks(new Date()));
    await fanOut(
      step,
      hosts.map((links) => linksDue.create(links)),
    );
    return { hosts: hosts.length };
  },
);

export const checkHostLinks = inngest.createFunction(
  {
    id: "check-links",
    triggers: [linksDue],
    retries: 2,
    // One run makes as many requests at once as a host should get.
    concurrency: [{ key: "event.data.host", limit: 1 }],
    singleton: { key: "event.data.host", mode: "skip" },
    onFailure,
  },
  ({ event, step }) =>
    step.run("check", async () => {
      const { ids, host } = event.data;
      const report = await checkLinks(
        ids.map((id) => ({ id, host })),
        new Date(),
      );
      if (report.offline)
        throw new RetryAfterError("Cairn's own network seems to be down.", OFFLINE_RETRY_MS);
      return report;
    }),
);

async function findLinks(now: Date): Promise<{ host: string; ids: number[] }[]> {
  const describe = (links: unknown[]): string => `Handed ${counted(links.length, "link")} to Inngest.`;
  const links = await recordingRun("recheck", now, () => nextLinks(now), describe);
  return [...byHost(links)].map(([host, group]) => ({ host, ids: group.map(({ id }) => id) }));
}
