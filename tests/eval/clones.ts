import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { CorpusEntry } from "@/tests/eval/corpus";
import { readSourceFiles } from "@/tests/eval/source-file";

/** A labelled address is the path of its file, less one of these. */
const ENDINGS = ["", ".md", ".markdown", ".mdx", ".rst", ".html", ".txt", "index.html"];

/** Reads posts from one commit of a repository. It is fetched from `remote` if the clone lacks it. */
export function readClone(clone: string, remote: string, commit: string, urls: string[]): CorpusEntry[] {
  const git = (command: string[], input = ""): Buffer =>
    execFileSync("git", ["-C", clone, ...command], { input, maxBuffer: 2 ** 28, stdio: "pipe" });
  if (!fs.existsSync(clone)) execFileSync("git", ["init", "--bare", "--quiet", path.resolve(clone)]);
  if (spawnSync("git", ["-C", clone, "cat-file", "-e", commit]).status !== 0)
    git(["fetch", "--depth=1", remote, `${commit}:refs/cairn/${commit}`]);

  const tree = new Set(String(git(["ls-tree", "-rz", "--name-only", commit])).split("\0"));
  const files = urls.map((url) => {
    const stem = decodeURIComponent(url.split("/").slice(3).join("/"));
    const file = ENDINGS.map((ending) => stem + ending).find((name) => tree.has(name));
    if (!file) throw new Error(`Commit ${commit} has no file for ${url}.`);
    return file;
  });
  // Each file comes as its size on a line, its bytes and a line break.
  let rest = git(["cat-file", "--batch=%(objectsize)"], files.map((file) => `${commit}:${file}\n`).join(""));
  const sources = files.map((file, at) => {
    const start = rest.indexOf("\n") + 1;
    const end = start + Number(String(rest.subarray(0, start)));
    if (Number.isNaN(end)) throw new Error(`The clone lacks the text of ${file}.`);
    const bytes = rest.subarray(start, end);
    rest = rest.subarray(end + 1);
    return { file, bytes, url: urls[at] };
  });
  return readSourceFiles(sources);
}
