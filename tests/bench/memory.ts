import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/db/connection";
import { sources } from "@/db/schema";
import { withSite } from "@/tests/bench/cairn";
import { connected, dataSet, freshDatabase, USUAL_SIZE } from "@/tests/bench/data-set";
import { serveFeeds, subscribe } from "@/tests/bench/feeds";
import { latencies } from "@/tests/bench/load";
import { megabytes, type Figure } from "@/tests/bench/report";
import { ORDINARY_PAGES, SEARCHES } from "@/tests/bench/requests";

const MAX_MB = 900;
const BUSY_MS = 40_000;

/** The site answers questions while its timer fetches 500 new feeds and embeds their posts. */
export async function measureMemory(serverUrl: string): Promise<Figure[]> {
  const { name } = await dataSet(serverUrl, USUAL_SIZE);
  const paths = [...ORDINARY_PAGES, ...SEARCHES["whole questions"]!];
  const peakWith = async (model: Record<string, string>): Promise<number> => {
    const url = await freshDatabase(serverUrl, "busy", name);
    const feeds = await serveFeeds();
    await connected(url, async () => {
      await db().update(sources).set({ paused: true });
      await subscribe(feeds.urls);
    });
    const use = async ({ origin, peakMb }: { origin: string; peakMb(): number }): Promise<number> => {
      for (const until = Date.now() + BUSY_MS; Date.now() < until; await sleep(500))
        await latencies(origin, paths, 1);
      return peakMb();
    };
    return withSite(url, use, { CAIRN_SCHEDULER: "auto", CAIRN_ARCHIVE: "off", ...model }).finally(
      feeds.close,
    );
  };
  const [withModel, without] = [await peakWith({}), await peakWith({ CAIRN_MODEL: "off" })];
  return [
    {
      work: "memory of the site and its jobs, with the model",
      result: megabytes(withModel),
      baseline: `${megabytes(without)} without`,
      target: `at most ${MAX_MB} MB`,
      met: withModel <= MAX_MB,
    },
  ];
}
