import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { inBothTrees, type Tree } from "@/tests/bench/baseline";
import { withSite, type Installation } from "@/tests/bench/cairn";
import { connected, dataSet } from "@/tests/bench/data-set";
import { inTurns, median, p95, ratesInTurns } from "@/tests/bench/load";
import { randomSearches } from "@/tests/bench/random-searches";
import { compare, type Figure } from "@/tests/bench/report";
import { COSTLY_SEARCHES, listsOf, SEARCHES } from "@/tests/bench/requests";

const WARM_UP_ROUNDS = 5;
/** Enough for a p95 that one slow answer does not decide. */
const REQUESTS = 120;
const COSTLY_ROUNDS = 5;
const NO_SLOWER = { most: 1.1 };
const NO_FEWER = { least: 0.9 };
const PAGES_WITH_SCRIPTS = ["/", "/browse?q=orm", "/content/17"];

/** Serves both at once, so that they can take turns and meet the same noise. */
export function withTwoSites<T>(
  first: Installation,
  second: Installation,
  work: (origins: string[]) => Promise<T>,
) {
  return withSite(first, (one) => withSite(second, (other) => work([one.origin, other.origin])));
}

export async function p95InTurns(origins: string[], paths: string[]): Promise<number[]> {
  await inTurns(origins, paths.slice(0, 20), WARM_UP_ROUNDS);
  return (await inTurns(origins, paths, Math.ceil(REQUESTS / paths.length))).map(p95);
}

function bothInstallations(serverUrl: string, entries?: number): Promise<[Installation, Installation]> {
  return inBothTrees(async (tree) => ({ tree, ...(await dataSet(serverUrl, tree, entries)) }));
}

export async function measurePages(serverUrl: string, entries: number): Promise<Figure[]> {
  const [ours, baseline] = await bothInstallations(serverUrl, entries);
  const lists = await connected(ours.url, () => listsOf(entries));
  return withTwoSites(ours, baseline, async (origins) => {
    const figures = [];
    for (const [kind, paths] of Object.entries({
      ...lists,
      ...SEARCHES,
      "random searches": randomSearches(),
    }))
      figures.push(compare(`${kind}, p95`, "ms", await p95InTurns(origins, paths), NO_SLOWER));
    const costly: number[][] = [];
    for (const path of COSTLY_SEARCHES)
      costly.push((await inTurns(origins, [path], COSTLY_ROUNDS)).map(median));
    const costliest = origins.map((_, at) => Math.max(...costly.map((times) => times[at])));
    return [...figures, compare("the costliest search, median", "ms", costliest, NO_SLOWER)];
  });
}

export async function measureFrontPage(serverUrl: string): Promise<Figure[]> {
  const sites = await bothInstallations(serverUrl);
  return withTwoSites(...sites, async (origins) => {
    const front = await ratesInTurns(origins, "/");
    const lists = await ratesInTurns(origins, "/browse", { connections: 8, cached: false });
    const scriptKb = sites.map(async ({ tree }, at) => {
      const sizes = PAGES_WITH_SCRIPTS.map((page) => scriptBytes(tree, origins[at] + page));
      return Math.max(...(await Promise.all(sizes))) / 1000;
    });
    return [
      compare("front page, anonymous", "a second", front, NO_FEWER),
      compare("uncached lists, 8 connections", "a second", lists, NO_FEWER),
      compare("JavaScript on a page, gzipped", "KB", await Promise.all(scriptKb), { limit: 165 }),
    ];
  });
}

/** Without `nomodule` polyfills, which no current browser loads. */
async function scriptBytes(tree: Tree, url: string): Promise<number> {
  const html = await (await fetch(url)).text();
  const tags = (html.match(/<script [^>]*>/g) ?? []).filter((tag) => !/nomodule/i.test(tag));
  const files = new Set(tags.flatMap((tag) => / src="\/_next\/([^"?]+)/.exec(tag)?.[1] ?? []));
  const sizes = [...files].map(
    (file) => gzipSync(fs.readFileSync(path.join(tree, ".next", decodeURIComponent(file)))).length,
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}
