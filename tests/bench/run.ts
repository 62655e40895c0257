import fs from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import { joinEmbeddedServer } from "@/db/embedded/server";
import { measureAssistants } from "@/tests/bench/assistants";
import { BASELINE_COMMIT, prepareBaseline } from "@/tests/bench/baseline";
import { measureBusySite, measureHostileClient } from "@/tests/bench/busy";
import { USUAL_SIZE } from "@/tests/bench/data-set";
import { measureManuals } from "@/tests/bench/manuals";
import { measureFrontPage, measurePages } from "@/tests/bench/pages";
import { measureProject } from "@/tests/bench/project";
import { measureRecall } from "@/tests/bench/recall";
import { formatFigures, type Figure } from "@/tests/bench/report";
import {
  measureArchive,
  measureFetching,
  measureRestoring,
  measureStoring,
  measureWorstFeed,
} from "@/tests/bench/taking-in";
import { temporaryFolder } from "@/tests/support/postgres";

const USAGE = `Usage: npm run bench -- [options]
  --only <part>    fetch, store, restore, worst, archive, front, pages, busy, hostile, assistants, project, manuals or recall; may be repeated
  --data <folder>  the real feeds, talks and manuals, which the last two parts need
  --million        time the pages at 1,000,000 entries
  --keep <folder>  keep the data sets there, and use those that it has`;

const { values: options } = parseArgs({
  options: {
    only: { type: "string", multiple: true },
    million: { type: "boolean" },
    keep: { type: "string" },
    data: { type: "string" },
    help: { type: "boolean" },
  },
});

const parts: Record<string, (serverUrl: string) => Promise<Figure[]>> = {
  fetch: measureFetching,
  store: measureStoring,
  restore: measureRestoring,
  worst: measureWorstFeed,
  archive: measureArchive,
  front: measureFrontPage,
  pages: (serverUrl) => measurePages(serverUrl, options.million ? 1_000_000 : USUAL_SIZE),
  busy: measureBusySite,
  hostile: measureHostileClient,
  assistants: measureAssistants,
  project: measureProject,
  ...(options.data && {
    manuals: (serverUrl: string) => measureManuals(serverUrl, options.data!),
    recall: (serverUrl: string) => measureRecall(serverUrl, options.data!),
  }),
};
const chosen = options.only ?? Object.keys(parts);
if (options.help || chosen.some((name) => !(name in parts))) {
  console.error(USAGE);
  process.exit(2);
}

prepareBaseline();
const folder = options.keep ?? temporaryFolder("cairn-bench-");
const server = await joinEmbeddedServer(folder);
const figures: Figure[] = [];
try {
  for (const name of chosen) {
    console.error(`Measuring: ${name}…`);
    const measured = await parts[name]!(server.url);
    for (const { work, result, baseline } of measured)
      console.error(`  ${work}: ${result}, against ${baseline}`);
    figures.push(...measured);
  }
} finally {
  console.log(
    `\n${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}, against ${BASELINE_COMMIT}\n`,
  );
  console.log(formatFigures(figures));
  await server.release();
  if (!options.keep) fs.rmSync(folder, { recursive: true, force: true });
}
process.exitCode = figures.every(({ met }) => met) ? 0 : 1;
