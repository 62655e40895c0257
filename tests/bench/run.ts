import fs from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import { joinEmbeddedServer } from "@/db/embedded/server";
import { measureBusySite, measureFetching } from "@/tests/bench/fetching";
import { measureHostileClient } from "@/tests/bench/hostile";
import { measureMemory } from "@/tests/bench/memory";
import { measureFrontPage, measurePages } from "@/tests/bench/pages";
import { formatFigures, type Figure } from "@/tests/bench/report";
import { measureArchive, measureStoring, measureWorstFeed } from "@/tests/bench/storing";
import { temporaryFolder } from "@/tests/support/postgres";

const USAGE = `Usage: npm run bench -- [options]
  --only <part>    fetch, store, worst, archive, front, pages, busy, hostile or memory; may be repeated
  --million        time the pages at 1,000,000 entries too
  --keep <folder>  keep the data sets there, and use those that it has
  --verbose        print the time of each address`;

const { values: options } = parseArgs({
  options: {
    only: { type: "string", multiple: true },
    million: { type: "boolean" },
    keep: { type: "string" },
    verbose: { type: "boolean" },
    help: { type: "boolean" },
  },
});

const parts: Record<string, (serverUrl: string) => Promise<Figure[]>> = {
  fetch: measureFetching,
  store: measureStoring,
  worst: measureWorstFeed,
  archive: measureArchive,
  front: measureFrontPage,
  pages: (serverUrl) => measurePages(serverUrl, options),
  busy: measureBusySite,
  hostile: measureHostileClient,
  memory: measureMemory,
};
const chosen = options.only ?? Object.keys(parts);
if (options.help || chosen.some((name) => !(name in parts))) {
  console.error(USAGE);
  process.exit(2);
}

const folder = options.keep ?? temporaryFolder("cairn-bench-");
const server = await joinEmbeddedServer(folder);
const figures: Figure[] = [];
try {
  for (const name of chosen) {
    console.error(`Measuring: ${name}…`);
    const measured = await parts[name]!(server.url);
    for (const { work, result } of measured) console.error(`  ${work}: ${result}`);
    figures.push(...measured);
  }
} finally {
  console.log(
    `\n${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}\n`,
  );
  console.log(formatFigures(figures));
  await server.release();
  if (!options.keep) fs.rmSync(folder, { recursive: true, force: true });
}
process.exitCode = figures.every(({ met }) => met) ? 0 : 1;
