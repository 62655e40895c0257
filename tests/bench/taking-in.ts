import fs from "node:fs";
import path from "node:path";
import { inBothTrees } from "@/tests/bench/baseline";
import { fetchAll, runCommand, subscribe } from "@/tests/bench/cairn";
import { freshDatabase } from "@/tests/bench/data-set";
import { ENTRIES_PER_FEED, FEEDS, serveFeeds } from "@/tests/bench/feeds";
import { compare, type Figure } from "@/tests/bench/report";
import { WORST_FEEDS } from "@/tests/bench/worst-feeds";
import { temporaryFolder } from "@/tests/support/postgres";
import { startWebServer } from "@/tests/support/web";
import { listPage, postOf, sitemapOf, teaserFeed } from "@/tests/support/whole-blog";

const ENTRIES = 80_000;
const PAGES = 10_000;
const MEMORY = { limit: 500 };

async function inFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = temporaryFolder("cairn-bench-");
  return work(folder).finally(() => fs.rmSync(folder, { recursive: true }));
}

export async function measureFetching(serverUrl: string): Promise<Figure[]> {
  const feeds = await serveFeeds();
  const runs = await inBothTrees(async (tree) => {
    const site = { tree, url: await freshDatabase(serverUrl, "fetching") };
    await subscribe(site, feeds.urls);
    const first = await fetchAll(site, { fetched: FEEDS, added: FEEDS * ENTRIES_PER_FEED });
    return { first, again: await fetchAll(site, { fetched: FEEDS, added: 0 }) };
  }).finally(feeds.close);
  return [
    compare(
      `first fetch of ${FEEDS} feeds of ${ENTRIES_PER_FEED}`,
      "s",
      runs.map(({ first }) => first.seconds),
    ),
    compare(
      "the same feeds, unchanged",
      "s",
      runs.map(({ again }) => again.seconds),
    ),
    compare(
      "memory of that first fetch",
      "MB",
      runs.map(({ first }) => first.peakMb),
      MEMORY,
    ),
  ];
}

export async function measureStoring(serverUrl: string): Promise<Figure[]> {
  const count = ENTRIES / ENTRIES_PER_FEED;
  const feeds = await serveFeeds({ count, latencyMs: 0 });
  const seconds = await inBothTrees(async (tree) => {
    const site = { tree, url: await freshDatabase(serverUrl, "storing") };
    await subscribe(site, feeds.urls);
    return (await fetchAll(site, { fetched: count, added: ENTRIES })).seconds;
  }).finally(feeds.close);
  return [compare("storing 80,000 entries, no latency", "s", seconds, { most: 0.75 })];
}

export async function measureRestoring(serverUrl: string): Promise<Figure[]> {
  const feeds = await serveFeeds({ latencyMs: 0 });
  const seconds = await inBothTrees((tree) =>
    inFolder(async (folder) => {
      const [site, backup] = [
        { tree, url: await freshDatabase(serverUrl, "storing") },
        path.join(folder, "backup"),
      ];
      await subscribe(site, feeds.urls);
      await fetchAll(site, { fetched: FEEDS, added: FEEDS * ENTRIES_PER_FEED });
      await runCommand(site, ["export", backup]);
      await freshDatabase(serverUrl, "storing");
      return (await runCommand(site, ["restore", backup])).seconds;
    }),
  ).finally(feeds.close);
  return [compare("restoring a backup of 20,000 entries", "s", seconds)];
}

export async function measureWorstFeed(serverUrl: string): Promise<Figure[]> {
  const peaks = await inBothTrees((tree) =>
    inFolder(async (folder) => {
      let most = 0;
      for (const write of Object.values(WORST_FEEDS)) {
        const [site, file] = [
          { tree, url: await freshDatabase(serverUrl, "worst") },
          path.join(folder, "feed.xml"),
        ];
        fs.writeFileSync(file, write());
        most = Math.max(most, (await runCommand(site, ["import", file])).peakMb);
      }
      return most;
    }),
  );
  return [compare("memory for the costliest 15 MiB feed", "MB", peaks, MEMORY)];
}

export async function measureArchive(serverUrl: string): Promise<Figure[]> {
  const { origin, routes, close } = await startWebServer();
  const posts = Array.from({ length: PAGES }, (_, n) => postOf(PAGES - n));
  // Pages of a usual size, most of which is markup.
  const more = '<span class="a b">A <em>few</em> more words.</span> '.repeat(400);
  for (const post of posts) routes[post.path] = post.page({ more });
  routes["/"] = listPage(posts.slice(0, 3));
  routes["/feed.xml"] = teaserFeed(origin, posts.slice(0, 3));
  routes["/sitemap.xml"] = sitemapOf(
    origin,
    posts.map((post) => post.path),
  );
  const runs = await inBothTrees(async (tree) => {
    const site = { tree, url: await freshDatabase(serverUrl, "archive") };
    await subscribe(site, [`${origin}/feed.xml`]);
    await fetchAll(site, { fetched: 1, added: 3 });
    const run = await runCommand(site, ["archive"]);
    if (run.result.added !== PAGES - 3) throw new Error(`The archive gave ${JSON.stringify(run.result)}`);
    return run;
  }).finally(close);
  return [
    compare(
      "reading a blog of 10,000 pages",
      "s",
      runs.map(({ seconds }) => seconds),
    ),
    compare(
      "memory of that",
      "MB",
      runs.map(({ peakMb }) => peakMb),
      MEMORY,
    ),
  ];
}
