import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** Rules are tuned on two thirds of the labels, and reported on the third that is held out. */
export type Split = "tuning" | "held-out";

export function splitOf(key: string): Split {
  return createHash("sha256").update(key).digest().readUInt32BE() % 3 === 0 ? "held-out" : "tuning";
}

/** One split of `labels/<name>.tsv`: an address, a tab, and its labels joined by "|". */
export function readLabels(name: string, split: Split): { url: string; labels: string[] }[] {
  const [, ...lines] = readFileSync(new URL(`labels/${name}.tsv`, import.meta.url), "utf8").split("\n");
  return lines
    .map((line) => line.split("\t"))
    .map(([url = "", labels = ""]) => ({ url, labels: labels.split("|").filter(Boolean) }))
    .filter(({ url }) => url !== "" && splitOf(url) === split);
}
