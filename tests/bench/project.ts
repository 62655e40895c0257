import fs from "node:fs";
import path from "node:path";
import { PACKAGES } from "@/lib/analysis/facts/packages";
import { THIS_TREE } from "@/tests/bench/baseline";
import { runCommand, withSite } from "@/tests/bench/cairn";
import { connected, freshDatabase } from "@/tests/bench/data-set";
import { latencies, median } from "@/tests/bench/load";
import { tailWord } from "@/tests/bench/prose";
import { compare, type Figure } from "@/tests/bench/report";
import { makePost, makeSource } from "@/tests/support/factories";
import { osvRecord, osvZip } from "@/tests/support/osv";
import { temporaryFolder } from "@/tests/support/postgres";

const RECORDS = 30_000;
const LOCKED = 300;
const POSTS = 300;
const WARM_UP_ROUNDS = 15;
const ROUNDS = 40;

const KNOWN = PACKAGES.filter((_, at) => at % 5 === 0).map(({ name }) => name);
const nameAt = (at: number): string => KNOWN[at] ?? `package-${at}`;
const words = (from: number, count: number): string =>
  Array.from({ length: count }, (_, at) => tailWord((from * 31 + at * at) % 5000)).join(" ");

/** A record in a hundred is of Django. Each other package has ten, of which one affects the version locked. */
function record(at: number) {
  const [name, round] = [nameAt(at % 3000), Math.floor(at / 3000)];
  const isDjango = at % 100 === 99;
  const branch = ["2.2", "3.2", "4.1", "4.2", "5.2"][Math.floor(at / 100) % 5];
  const events = isDjango
    ? `introduced ${branch}, fixed ${branch}.${(at % 13) + 1}`
    : `introduced ${round}, fixed ${round}.9`;
  const made = osvRecord(`PYSEC-${at}`, isDjango ? "django" : name, events, {
    aliases: [`CVE-${at}`],
    details: words(at, 300),
    summary: words(at, 15),
  });
  const versions = Array.from({ length: 40 }, (_, patch) =>
    isDjango ? `${branch}.0.${patch}` : `${round}.1.${patch}`,
  );
  return { ...made, affected: made.affected.map((one) => ({ ...one, versions })) };
}

export function lockFile(): string {
  const pins = [
    ["django", "4.1.7"],
    ...Array.from({ length: LOCKED - 1 }, (_, at) => [nameAt(at), `3.${at % 12}.1`]),
  ];
  const wheel = `  { url = "https://index.example/${"a".repeat(120)}.whl", hash = "sha256:${"0".repeat(64)}" },\n`;
  return pins
    .map(
      ([name, version]) =>
        `[[package]]\nname = "${name}"\nversion = "${version}"\nwheels = [\n${wheel.repeat(6)}]\n`,
    )
    .join("\n");
}

async function addPosts(): Promise<void> {
  const sources = [];
  for (let at = 0; at < 20; at++) sources.push(await makeSource());
  for (let at = 0; at < POSTS; at++) {
    const name = nameAt(at % KNOWN.length);
    const title =
      at % 10
        ? `Django models with ${name}: ${words(at, 2)}`
        : `Upgrading to Django 5.${at % 3}: ${words(at, 2)}`;
    await makePost(
      { title, text: `Use ${name} with Django models. ${words(at, 400)}`, code: [`pip install ${name}`] },
      sources[at % 20],
    );
  }
}

/** On a small index, where a search is at its quickest. Here the baseline is this tree's search page. */
export async function measureProject(serverUrl: string): Promise<Figure[]> {
  const site = {
    tree: THIS_TREE,
    url: await freshDatabase(serverUrl, "project"),
    settings: { CAIRN_MODEL: "off" },
  };
  const folder = temporaryFolder("cairn-bench-");
  const dump = path.join(folder, "all.zip");
  fs.writeFileSync(dump, await osvZip(Array.from({ length: RECORDS }, (_, at) => record(at))));
  const { peakMb } = await runCommand(site, ["advisories", dump]).finally(() =>
    fs.rmSync(folder, { recursive: true }),
  );
  await connected(site.url, addPosts);

  const times = await withSite(site, async ({ origin }) => {
    const answer = await fetch(`${origin}/api/v1/project`, { method: "POST", body: lockFile() });
    const { search } = new URL(((await answer.json()) as { url: string }).url);
    const paths = [`/project${search}`, "/browse?q=models"];
    await latencies(origin, paths, WARM_UP_ROUNDS);
    const inTurns = await latencies(origin, paths, ROUNDS);
    return paths.map((_, turn) => median(inTurns.filter((_, at) => at % paths.length === turn)));
  });
  return [
    compare(`a report on ${LOCKED} packages, against a search page, median`, "ms", times, { most: 3 }),
    compare("memory to load 30,000 advisories, against its limit", "MB", [peakMb, 400], { limit: 400 }),
  ];
}
