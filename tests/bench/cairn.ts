import { execFile, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { Tree } from "@/tests/bench/baseline";
import type { Env } from "@/tests/support/cairn";
import { temporaryFolder } from "@/tests/support/postgres";
import { startWebServer } from "@/tests/support/web";

const SAMPLE_MEMORY_MS = 500;
const START_TIMEOUT_MS = 300_000;

/** A checkout and its database. */
export interface Installation {
  tree: Tree;
  url: string;
  settings?: Env;
}

/** Runs the real command, and notes the most memory that it holds. */
function cairn({ tree, url, settings }: Installation, args: string[]) {
  const dataDir = temporaryFolder("cairn-bench-");
  const child = spawn(process.execPath, ["bin/cairn.js", ...args], {
    cwd: tree,
    stdio: ["ignore", "pipe", "inherit"],
    env: {
      ...process.env,
      DATABASE_URL: url,
      HOST: "127.0.0.1",
      CAIRN_DATA_DIR: dataDir,
      CAIRN_OUTBOUND: "127.0.0.0/8",
      CAIRN_STARTER: "off",
      CAIRN_SCHEDULER: "off",
      CAIRN_CRAWL_DELAY_MS: "0",
      ...settings,
    },
  });
  const running = { child, output: "", peakMb: 0, ended: once(child, "close") };
  child.stdout.on("data", (chunk) => (running.output += chunk));
  const sampling = setInterval(async () => {
    const now = await residentMb(child);
    running.peakMb = Math.max(running.peakMb, now);
  }, SAMPLE_MEMORY_MS);
  child.once("close", () => {
    clearInterval(sampling);
    fs.rmSync(dataDir, { recursive: true, force: true });
  });
  return running;
}

/** With its descendants: the timer, and each copy of the model. */
async function residentMb(child: ChildProcess): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const processes = stdout.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const total = (root?: number): number =>
    processes.reduce(
      (sum, [pid, parent, kb = 0]) => sum + (pid === root ? kb : parent === root ? total(pid) : 0),
      0,
    );
  return child.pid ? total(child.pid) / 1024 : 0;
}

/** A command, timed from start to exit. */
export async function runCommand(site: Installation, args: string[]) {
  const started = performance.now();
  const running = cairn(site, [...args, "--json"]);
  const [code] = await running.ended;
  if (code !== 0) throw new Error(`cairn ${args.join(" ")} failed.`);
  return {
    seconds: (performance.now() - started) / 1000,
    peakMb: running.peakMb,
    result: JSON.parse(running.output),
  };
}

/** Adds these feeds as approved sources. */
export async function subscribe(site: Installation, urls: string[]): Promise<void> {
  const folder = temporaryFolder("cairn-bench-");
  const outlines = urls.map((url, feed) => `<outline type="rss" text="Fetched ${feed}" xmlUrl="${url}"/>`);
  const file = path.join(folder, "feeds.opml");
  fs.writeFileSync(file, `<opml version="2.0"><body>${outlines.join("")}</body></opml>`);
  await runCommand(site, ["import", file]).finally(() => fs.rmSync(folder, { recursive: true }));
}

export async function fetchAll(site: Installation, expected: { fetched: number; added: number }) {
  const run = await runCommand(site, ["fetch", "--all"]);
  const { fetched, added } = run.result;
  if (fetched !== expected.fetched || added !== expected.added) {
    throw new Error(
      `The fetch should have done ${JSON.stringify(expected)}, but said ${JSON.stringify(run.result).slice(0, 500)}`,
    );
  }
  return run;
}

interface Site {
  origin: string;
  peakMb(): number;
}

/** Serves the production build for as long as `work` takes. */
export async function withSite<T>(site: Installation, work: (site: Site) => Promise<T>): Promise<T> {
  const placeholder = await startWebServer();
  await placeholder.close();
  const { origin } = placeholder;
  const running = cairn({ ...site, settings: { ...site.settings, PORT: new URL(origin).port } }, ["start"]);
  try {
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (
      !(await fetch(`${origin}/api/health`).then(
        ({ ok }) => ok,
        () => false,
      ))
    ) {
      if (running.child.exitCode !== null || Date.now() > deadline)
        throw new Error("The site did not start.");
      await sleep(200);
    }
    return await work({ origin, peakMb: () => running.peakMb });
  } finally {
    running.child.kill();
    await running.ended;
  }
}
