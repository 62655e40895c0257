import { setTimeout as sleep } from "node:timers/promises";
import { inBothTrees } from "@/tests/bench/baseline";
import { fetchAll, subscribe, withSite, type Installation } from "@/tests/bench/cairn";
import { connected, dataSet, freshDatabase, run } from "@/tests/bench/data-set";
import { ENTRIES_PER_FEED, FEEDS, serveFeeds } from "@/tests/bench/feeds";
import { flood, latencies, p95 } from "@/tests/bench/load";
import { compare, type Figure } from "@/tests/bench/report";
import { COSTLY_SEARCHES, ORDINARY_PAGES, SEARCHES } from "@/tests/bench/requests";

const FLOOD = { connections: 48, ms: 20_000 };
/** A reader's pace, so that the pages do not crowd out what they are measured against. */
const PAUSE_MS = 100;
const BUSY_MS = 40_000;

export async function readUntil(
  origin: string,
  end: Promise<unknown>,
  paths = ORDINARY_PAGES,
): Promise<number> {
  const times = [];
  const ended = end.then(() => true);
  while (!(await Promise.race([ended, sleep(PAUSE_MS, false)])))
    times.push(...(await latencies(origin, [paths[times.length % paths.length]], 1)));
  return p95(times);
}

/** A copy of a data set, in which only 500 new feeds are due. */
async function withNewFeeds<T>(
  serverUrl: string,
  tree: string,
  name: string,
  work: (site: Installation) => Promise<T>,
) {
  const site = { tree, url: await freshDatabase(serverUrl, "busy", name) };
  const feeds = await serveFeeds();
  await connected(site.url, () => run("update sources set paused = true"));
  await subscribe(site, feeds.urls);
  return work(site).finally(feeds.close);
}

export async function measureBusySite(serverUrl: string): Promise<Figure[]> {
  const times = await inBothTrees(async (tree) =>
    withNewFeeds(serverUrl, tree, (await dataSet(serverUrl, tree)).name, (site) =>
      withSite(site, async ({ origin }) => {
        await latencies(origin, ORDINARY_PAGES, 20);
        return readUntil(origin, fetchAll(site, { fetched: FEEDS, added: FEEDS * ENTRIES_PER_FEED }));
      }),
    ),
  );
  return [compare("pages during a first fetch, p95", "ms", times, { most: 1.1 })];
}

/** Reads ordinary pages while another client sends the costliest searches as fast as it can. */
export async function measureHostileClient(serverUrl: string): Promise<Figure[]> {
  const times = await inBothTrees(async (tree) =>
    withSite({ tree, ...(await dataSet(serverUrl, tree)) }, async ({ origin }) => {
      await latencies(origin, ORDINARY_PAGES, 20);
      const reading = readUntil(origin, sleep(FLOOD.ms));
      const statuses = new Set(await flood(origin, COSTLY_SEARCHES, FLOOD.connections, reading));
      if ([...statuses].sort().join() !== "200,429")
        throw new Error(`The flood was answered with ${[...statuses]}.`);
      return reading;
    }),
  );
  return [compare("pages during a flood of searches, p95", "ms", times, { most: 1.1 })];
}

/** The site answers questions while its timer fetches 500 new feeds and embeds their posts. */
export function peakWhileBusy(serverUrl: string, tree: string, database: string): Promise<number> {
  return withNewFeeds(serverUrl, tree, database, (site) =>
    withSite(
      { ...site, settings: { CAIRN_SCHEDULER: "auto", CAIRN_ARCHIVE: "off" } },
      async ({ origin, peakMb }) => {
        await readUntil(origin, sleep(BUSY_MS), [...ORDINARY_PAGES, ...SEARCHES["whole questions"]]);
        return peakMb();
      },
    ),
  );
}
