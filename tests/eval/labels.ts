import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** Rules are tuned on two thirds of the labels, and reported on the third that is held out. */
export type Split = "tuning" | "held-out";

export function splitOf(key: string): Split {
  return createHash("sha256").update(key).digest().readUInt32BE() % 3 === 0 ? "held-out" : "tuning";
}

/** The sites whose posts judge relevance, topics and levels, and that no rule is tuned on. */
const HELD_OUT_BLOGS = ["matthewdaly", "andreagrandi", "dizballanze", "m124578n", "treyhunner", "eikke"];
/** Those blogs use few packages, so these feeds are held out for packages too. */
const HELD_OUT_FEEDS = ["pydanny", "spapas", "kencochrane", "pybit.es", "emadmokhtar", "atodorov"];

const bySite =
  (heldOut: string[]) =>
  (url: string): Split =>
    heldOut.some((site) => new URL(url).hostname.includes(site)) ? "held-out" : "tuning";

export const splitOfBlog = bySite(HELD_OUT_BLOGS);
export const splitOfPackages = bySite([...HELD_OUT_BLOGS, ...HELD_OUT_FEEDS]);

/** The cells of `labels/<name>.tsv`, without its header. */
export function readTable(name: string): string[][] {
  const [, ...lines] = readFileSync(new URL(`labels/${name}.tsv`, import.meta.url), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => line.split("\t"));
}

/** One split of `labels/<name>.tsv`: an address, a tab, and its labels joined by "|". */
export function readLabels(name: string, split: Split): { url: string; labels: string[] }[] {
  return readTable(name)
    .map(([url = "", labels = ""]) => ({ url, labels: labels.split("|").filter(Boolean) }))
    .filter(({ url }) => splitOf(url) === split);
}
