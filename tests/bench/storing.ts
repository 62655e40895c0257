import fs from "node:fs";
import path from "node:path";
import { fetchAll, runCommand } from "@/tests/bench/cairn";
import { connected, freshDatabase } from "@/tests/bench/data-set";
import { ENTRIES_PER_FEED, serveFeeds, subscribe } from "@/tests/bench/feeds";
import { timed } from "@/tests/bench/load";
import { MAX_MEMORY_MB, megabytes, seconds, type Figure } from "@/tests/bench/report";
import { WORST_FEEDS } from "@/tests/bench/worst-feeds";
import { temporaryFolder } from "@/tests/support/postgres";
import { startWebServer } from "@/tests/support/web";
import { postOf, publishBlog } from "@/tests/support/whole-blog";

const ENTRIES = 80_000;

export async function measureStoring(serverUrl: string): Promise<Figure[]> {
  const count = ENTRIES / ENTRIES_PER_FEED;
  const feeds = await serveFeeds({ count, latencyMs: 0 });
  const folder = temporaryFolder("cairn-bench-");
  try {
    const downloading = await timed(async () => {
      for (const url of feeds.urls) await (await fetch(url)).arrayBuffer();
    });
    const url = await freshDatabase(serverUrl, "storing");
    await connected(url, () => subscribe(feeds.urls));
    const stored = await fetchAll(url, { fetched: count, added: ENTRIES });
    const backup = path.join(folder, "backup.jsonl.gz");
    await runCommand(["export", backup], url);
    const restored = await runCommand(["restore", backup], await freshDatabase(serverUrl, "storing"));
    return [
      {
        work: "storing 80,000 entries, no latency",
        result: seconds(stored.seconds),
        baseline: `${seconds(downloading / 1000)} downloading in turn`,
        target: "at most 70 s",
        met: stored.seconds <= 70,
      },
      {
        work: "restoring their backup",
        result: seconds(restored.seconds),
        baseline: `${seconds(stored.seconds)} storing them`,
        target: "no slower",
        met: restored.seconds <= stored.seconds,
      },
    ];
  } finally {
    await feeds.close();
    fs.rmSync(folder, { recursive: true });
  }
}

export async function measureWorstFeed(serverUrl: string): Promise<Figure[]> {
  const folder = temporaryFolder("cairn-bench-");
  const peaks = [];
  for (const [name, write] of Object.entries(WORST_FEEDS)) {
    const file = path.join(folder, "feed.xml");
    fs.writeFileSync(file, write());
    peaks.push({ name, ...(await runCommand(["import", file], await freshDatabase(serverUrl, "worst"))) });
  }
  fs.rmSync(folder, { recursive: true });
  peaks.sort((a, b) => b.peakMb - a.peakMb);
  const [worst, mildest] = [peaks[0]!, peaks.at(-1)!];
  return [
    {
      work: `memory for a 15 MiB feed with ${worst.name}`,
      result: megabytes(worst.peakMb),
      baseline: `${megabytes(mildest.peakMb)} with ${mildest.name}`,
      target: `at most ${MAX_MEMORY_MB} MB`,
      met: worst.peakMb <= MAX_MEMORY_MB,
    },
  ];
}

export async function measureArchive(serverUrl: string): Promise<Figure[]> {
  async function read(pages: number) {
    const server = await startWebServer();
    const url = await freshDatabase(serverUrl, "archive");
    await connected(url, () => publishBlog(server, pages));
    // Pages of a usual size, most of which is markup.
    const more = '<span class="a b">A <em>few</em> more words.</span> '.repeat(400);
    for (let n = 1; n <= pages; n++) server.routes[postOf(n).path] = postOf(n).page({ more });
    await fetchAll(url, { fetched: 1, added: 3 });
    const run = await runCommand(["archive"], url).finally(server.close);
    if (run.result.added !== pages - 3) throw new Error(`The archive gave ${JSON.stringify(run.result)}`);
    return run;
  }
  const [small, large] = [await read(1_000), await read(10_000)];
  return [
    {
      work: "memory to read a blog of 10,000 pages",
      result: `${megabytes(large.peakMb)} (${seconds(large.seconds)})`,
      baseline: `${megabytes(small.peakMb)} for 1,000 (${seconds(small.seconds)})`,
      target: "at most 1.25 times it",
      met: large.peakMb <= small.peakMb * 1.25,
    },
  ];
}
