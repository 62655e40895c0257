import { RetryAfterError } from "inngest";
import { checkLinks } from "@/lib/intake/links/check";
import { nextLinks } from "@/lib/intake/links/due";
import { byHost } from "@/lib/platform/http/across-hosts";
import { counted } from "@/lib/platform/plurals";
import { MINUTE } from "@/lib/platform/time";
import { retriedAs, withoutFailing } from "./attempts";
import { inngest } from "./client";
import { fanOut, linksDue } from "./events";

const OFFLINE_RETRY_MS = 10 * MINUTE;

export async function handOutLinks(now: Date): Promise<string> {
  const links = await nextLinks(now);
  await fanOut(
    [...byHost(links)].map(([host, group]) => linksDue.create({ host, ids: group.map(({ id }) => id) })),
  );
  return `Handed ${counted(links.length, "link")} to Inngest.`;
}

export const checkHostLinks = inngest.createFunction(
  {
    id: "check-links",
    triggers: [linksDue],
    // One run makes as many requests at once as a host should get.
    concurrency: [{ key: "event.data.host", limit: 1 }],
    singleton: { key: "event.data.host", mode: "skip" },
    ...retriedAs("recheck"),
  },
  ({ event, attempt }) =>
    withoutFailing("recheck", attempt, async () => {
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
