import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/db/connection";
import { sources } from "@/db/schema";
import { fetchAll, withSite } from "@/tests/bench/cairn";
import { connected, dataSet, freshDatabase, USUAL_SIZE } from "@/tests/bench/data-set";
import { ENTRIES_PER_FEED, FEEDS, serveFeeds, subscribe } from "@/tests/bench/feeds";
import { latencies, p95, timed } from "@/tests/bench/load";
import { MAX_MEMORY_MB, megabytes, ms, seconds, type Figure } from "@/tests/bench/report";
import { ORDINARY_PAGES } from "@/tests/bench/requests";

const ALL_NEW = { fetched: FEEDS, added: FEEDS * ENTRIES_PER_FEED };
const FEWER_FEEDS = FEEDS / 4;
/** A reader's pace, so that the pages do not crowd out the fetch that they are measured against. */
const PAUSE_MS = 100;

export async function measureFetching(serverUrl: string): Promise<Figure[]> {
  const feeds = await serveFeeds();
  try {
    const oneByOne = async (): Promise<void> => {
      for (const url of feeds.urls) await (await fetch(url)).arrayBuffer();
    };
    const downloading = (await timed(oneByOne)) / 1000;
    const subscribed = async (count: number): Promise<string> => {
      const url = await freshDatabase(serverUrl, "fetching");
      await connected(url, () => subscribe(feeds.urls.slice(0, count)));
      return url;
    };
    const fewer = await fetchAll(await subscribed(FEWER_FEEDS), {
      fetched: FEWER_FEEDS,
      added: FEWER_FEEDS * ENTRIES_PER_FEED,
    });
    const url = await subscribed(FEEDS);
    const first = await fetchAll(url, ALL_NEW);
    const again = await fetchAll(url, { fetched: FEEDS, added: 0 });

    const share = (work: string, taken: number, most: number): Figure => ({
      work,
      result: `${seconds(taken)} (${(taken / downloading).toFixed(2)})`,
      baseline: `${seconds(downloading)} downloading in turn`,
      target: `at most ${most} of it`,
      met: taken <= downloading * most,
    });
    return [
      share(`first fetch of ${FEEDS} feeds of ${ENTRIES_PER_FEED}`, first.seconds, 0.4),
      share("the same feeds, unchanged", again.seconds, 0.1),
      {
        work: "memory of that first fetch",
        result: megabytes(first.peakMb),
        baseline: `${megabytes(fewer.peakMb)} for ${FEWER_FEEDS} feeds`,
        target: `at most ${MAX_MEMORY_MB} MB`,
        met: first.peakMb <= MAX_MEMORY_MB,
      },
    ];
  } finally {
    await feeds.close();
  }
}

/** Pages from a copy of the large data set, at rest and while that first fetch writes into it. */
export async function measureBusySite(serverUrl: string): Promise<Figure[]> {
  const { name } = await dataSet(serverUrl, USUAL_SIZE);
  const url = await freshDatabase(serverUrl, "busy", name);
  const feeds = await serveFeeds();
  await connected(url, async () => {
    await db().update(sources).set({ paused: true });
    await subscribe(feeds.urls);
  });
  const paths = ORDINARY_PAGES;

  return withSite(
    url,
    async ({ origin, peakMb }) => {
      const readUntil = async (end: Promise<unknown>): Promise<number> => {
        const times = [];
        const ended = end.then(() => true);
        while (!(await Promise.race([ended, sleep(PAUSE_MS, false)]))) {
          times.push(...(await latencies(origin, [paths[times.length % paths.length]!], 1)));
        }
        return p95(times);
      };
      await latencies(origin, paths, 20);
      const idle = await readUntil(sleep(15_000));
      const fetching = fetchAll(url, ALL_NEW);
      const busy = await readUntil(fetching);
      const memory = [peakMb(), (await fetching).peakMb] as const;
      return [
        {
          work: "pages during that fetch, p95",
          result: ms(busy),
          baseline: `${ms(idle)} idle`,
          target: "at most 3 times idle",
          met: busy <= 3 * idle,
        },
        {
          work: "memory of the site and the fetch, without the model",
          result: `${megabytes(memory[0] + memory[1])} (${memory.map(Math.round).join(" + ")})`,
          target: `at most ${MAX_MEMORY_MB} MB`,
          met: memory[0] + memory[1] <= MAX_MEMORY_MB,
        },
      ];
    },
    { CAIRN_MODEL: "off" },
  ).finally(feeds.close);
}
