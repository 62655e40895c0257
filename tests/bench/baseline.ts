import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { cacheFolder } from "@/lib/index/meaning/model/files";

/** Every figure is a ratio to this release's, in the same run, since times alone only describe the hardware. */
export const BASELINE_COMMIT = "b7dc896";

/** A checkout, by its folder. */
export type Tree = string;

export const THIS_TREE: Tree = path.resolve(import.meta.dirname, "../..");
export const BASELINE: Tree = path.join(cacheFolder(), `baseline-${BASELINE_COMMIT}`);

/** Unpacks that release from this repository's history, and builds it, unless an earlier run has. */
export function prepareBaseline(): void {
  if (!fs.existsSync(path.join(BASELINE, "package.json"))) {
    fs.mkdirSync(BASELINE, { recursive: true });
    const input = execFileSync("git", ["archive", BASELINE_COMMIT], { cwd: THIS_TREE, maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x", "-C", BASELINE], { input });
  }
  execFileSync(process.execPath, ["bin/setup.js", "--build"], { cwd: BASELINE, stdio: "inherit" });
}

/** Does the same work in the baseline and then in this tree. */
export async function inBothTrees<T>(work: (tree: Tree) => Promise<T>): Promise<[ours: T, baseline: T]> {
  const baseline = await work(BASELINE);
  return [await work(THIS_TREE), baseline];
}
