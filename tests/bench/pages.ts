import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { withSite } from "@/tests/bench/cairn";
import { connected, dataSet, USUAL_SIZE } from "@/tests/bench/data-set";
import { latencies, median, p95, requestsPerSecond } from "@/tests/bench/load";
import { slowestRandomSearch } from "@/tests/bench/random-searches";
import { MAX_MEMORY_MB, megabytes, ms, type Figure } from "@/tests/bench/report";
import { COSTLY_SEARCHES, listsOf, SEARCHES, type Workload } from "@/tests/bench/requests";
import { rankEveryMatch } from "@/tests/bench/stock-search";
import { sizeOfVectors } from "@/tests/bench/vectors";

const MILLION = 1_000_000;
const WARM_UP_ROUNDS = 8;
const ROUNDS = 20;
const COSTLY_ROUNDS = 5;
/** In milliseconds, by the kind of search. */
const SEARCH_TARGETS: Timings = { rare: 40, "whole questions": 120, "pasted errors": 120 };
const MAX_GROWTH = 2.5;
const STATIC_COPY = "static/front-page-copy.html";

/** The p95 of each kind of request. */
type Timings = Record<string, number>;

async function timePages(serverUrl: string, entries: number, verbose: boolean) {
  const { url } = await dataSet(serverUrl, entries);
  const lists = await connected(url, () => listsOf(entries));
  return withSite(url, async ({ origin, peakMb }) => {
    const time = async (workload: Workload): Promise<Timings> => {
      const timings: Timings = {};
      for (const [kind, paths] of Object.entries(workload)) {
        const times = await latencies(origin, paths, ROUNDS);
        timings[kind] = p95(times);
        if (!verbose) continue;
        paths.forEach((path, at) =>
          console.error(
            ms(p95(times.filter((_, n) => n % paths.length === at))).padStart(10),
            path.slice(0, 100),
          ),
        );
      }
      return timings;
    };
    await latencies(origin, [...Object.values(lists), ...Object.values(SEARCHES)].flat(), WARM_UP_ROUNDS);
    const health = p95(await latencies(origin, ["/api/health"], ROUNDS * 5));
    const timings = { lists: await time(lists), searches: await time(SEARCHES) };
    const costly = [];
    for (const path of COSTLY_SEARCHES) {
      const times = await latencies(origin, [path], COSTLY_ROUNDS);
      if (verbose) console.error(ms(median(times)).padStart(10), path);
      costly.push(median(times));
    }
    const random = await slowestRandomSearch(origin);
    if (verbose) console.error(ms(random.time).padStart(10), random.path);
    const vectorsMb = await connected(url, sizeOfVectors);
    return {
      url,
      health,
      ...timings,
      costliest: Math.max(...costly),
      slowestRandom: random.time,
      vectorsMb,
      peakMb: peakMb(),
    };
  });
}

export async function measurePages(
  serverUrl: string,
  { million = false, verbose = false },
): Promise<Figure[]> {
  const usual = await timePages(serverUrl, USUAL_SIZE, verbose);
  const stock = await connected(usual.url, () => rankEveryMatch(USUAL_SIZE));
  const common = usual.searches.common ?? NaN;
  const within = (timings: Timings, prefix: string, most: number): Figure[] =>
    Object.entries(timings).map(([kind, time]) => ({
      work: `${prefix}${kind}, p95`,
      result: ms(time),
      baseline: `${ms(usual.health)} /api/health`,
      target: `at most ${SEARCH_TARGETS[kind] ?? most} ms`,
      met: time <= (SEARCH_TARGETS[kind] ?? most),
    }));
  const memory = (work: string, peakMb: number): Figure => ({
    work,
    result: megabytes(peakMb),
    target: `at most ${MAX_MEMORY_MB} MB`,
    met: peakMb <= MAX_MEMORY_MB,
  });
  const figures = [
    ...within(usual.lists, "", 40),
    ...within(usual.searches, "search: ", 80),
    {
      work: "search: the costliest, median",
      result: ms(usual.costliest),
      baseline: `${ms(common)} a common word`,
      target: "at most 300 ms",
      met: usual.costliest <= 300,
    },
    {
      work: "search: the slowest of 300 at random",
      result: ms(usual.slowestRandom),
      baseline: `${ms(common)} a common word`,
      target: "at most 300 ms",
      met: usual.slowestRandom <= 300,
    },
    {
      work: "search: common, against ranking every match",
      result: `${(stock / common).toFixed(1)} times faster`,
      baseline: `${ms(stock)} ts_rank`,
      target: "5 times faster",
      met: stock >= 5 * common,
    },
    memory("memory of the site", usual.peakMb),
  ];
  if (!million) return figures;

  const large = await timePages(serverUrl, MILLION, verbose);
  const growth = (part: "lists" | "searches", prefix: string): Figure[] =>
    Object.entries(large[part]).map(([kind, time]) => ({
      work: `at 1,000,000: ${prefix}${kind}, p95`,
      result: ms(time),
      baseline: `${ms(usual[part][kind]!)} at 100,000`,
      target: `at most ${MAX_GROWTH} times it`,
      met: time <= MAX_GROWTH * usual[part][kind]!,
    }));
  return [
    ...figures,
    ...growth("lists", ""),
    ...growth("searches", "search: "),
    {
      work: "at 1,000,000: search: the costliest, median",
      result: ms(large.costliest),
      baseline: `${ms(usual.costliest)} at 100,000`,
      target: `at most ${MAX_GROWTH} times it`,
      met: large.costliest <= MAX_GROWTH * usual.costliest,
    },
    {
      work: "at 1,000,000: search: the slowest of 300 at random",
      result: ms(large.slowestRandom),
      baseline: `${ms(usual.slowestRandom)} at 100,000`,
      target: `at most ${MAX_GROWTH} times it`,
      met: large.slowestRandom <= MAX_GROWTH * usual.slowestRandom,
    },
    {
      work: "at 1,000,000: vectors on disk",
      result: megabytes(large.vectorsMb),
      baseline: `${megabytes(usual.vectorsMb)} at 100,000`,
      target: "",
      met: true,
    },
    memory("at 1,000,000: memory of the site", large.peakMb),
  ];
}

export async function measureFrontPage(serverUrl: string): Promise<Figure[]> {
  const { url } = await dataSet(serverUrl, USUAL_SIZE);
  const { html, scriptKb } = await withSite(url, async ({ origin }) => {
    const sizes = await Promise.all(
      ["/", "/browse?q=orm", "/content/17"].map((path) => scriptBytes(origin, path)),
    );
    return { html: await (await fetch(origin)).text(), scriptKb: Math.max(...sizes) / 1000 };
  });

  // Next.js lists its static files as it starts.
  fs.writeFileSync(`.next/${STATIC_COPY}`, html);
  const afresh = { connections: 8, cached: false };
  const [front, copy, list, api] = await withSite(url, async ({ origin }) => {
    const rateWhenWarm = async (path: string, options?: typeof afresh): Promise<number> => {
      await requestsPerSecond(origin + path, options);
      return requestsPerSecond(origin + path, options);
    };
    return [
      await rateWhenWarm("/"),
      await rateWhenWarm(`/_next/${STATIC_COPY}`),
      await rateWhenWarm("/browse", afresh),
      await rateWhenWarm("/api/v1/content", afresh),
    ] as const;
  }).finally(() => fs.rmSync(`.next/${STATIC_COPY}`));
  return [
    {
      work: "front page, anonymous",
      result: `${Math.round(front)} a second`,
      baseline: `${Math.round(copy)} a second as a static file`,
      target: "500, and half of it",
      met: front >= 500 && front >= copy / 2,
    },
    {
      work: "uncached list pages, 8 connections",
      result: `${Math.round(list)} a second`,
      baseline: `${Math.round(api)} a second from the API`,
      target: "120, or half of it",
      met: list >= Math.min(120, api / 2),
    },
    {
      work: "JavaScript on a public page, gzipped",
      result: `${scriptKb.toFixed(0)} KB`,
      baseline: `${(frameworkBytes() / 1000).toFixed(0)} KB of the framework's`,
      target: "at most 165 KB",
      met: scriptKb <= 165,
    },
  ];
}

/** Without `nomodule` polyfills, which no current browser loads. */
async function scriptBytes(origin: string, path: string): Promise<number> {
  const html = await (await fetch(origin + path)).text();
  const tags = (html.match(/<script [^>]*>/g) ?? []).filter((tag) => !/nomodule/i.test(tag));
  const files = new Set(tags.flatMap((tag) => / src="\/_next\/([^"?]+)/.exec(tag)?.[1] ?? []));
  return gzippedBytes([...files]);
}

function frameworkBytes(): number {
  return gzippedBytes(JSON.parse(fs.readFileSync(".next/build-manifest.json", "utf8")).rootMainFiles);
}

function gzippedBytes(files: string[]): number {
  return files.reduce(
    (sum, file) => sum + gzipSync(fs.readFileSync(`.next/${decodeURIComponent(file)}`)).length,
    0,
  );
}
