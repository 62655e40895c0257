import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** Rules are tuned on two thirds of the labels, and reported on the third that is held out. */
export type Split = "tuning" | "held-out";

export function splitOf(key: string): Split {
  return createHash("sha256").update(key).digest().readUInt32BE() % 3 === 0 ? "held-out" : "tuning";
}

/** The sites whose posts judge relevance, topics, levels and packages, and that nothing is tuned on. */
const HELD_OUT_BLOGS = new Set(
  readTable("blogs").flatMap(([site, split]) => (split === "held-out" ? site : [])),
);

/** The packages that labellers were asked about. The labels say nothing of those that have joined the table since. */
export const LABELLED_PACKAGES = new Set(readTable("labelled-packages").flat());

export function splitOfBlog(url: string): Split {
  return HELD_OUT_BLOGS.has(new URL(url).hostname) ? "held-out" : "tuning";
}

/** The cells of `labels/<name>.tsv`, without its header. */
export function readTable(name: string): string[][] {
  const [, ...lines] = readFileSync(new URL(`labels/${name}.tsv`, import.meta.url), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => line.split("\t"));
}
