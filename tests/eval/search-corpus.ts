import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { sql } from "drizzle-orm";
import { filesAt } from "@/cli/files";
import { connect, db, disconnect } from "@/db/connection";
import { joinEmbeddedServer } from "@/db/embedded/server";
import { migrate } from "@/db/migrate";
import { reanalyseStale } from "@/lib/index/content/reanalyse";
import { embedWaiting } from "@/lib/index/meaning/embed";
import { obtainModel, prepareModel } from "@/lib/index/meaning/model/site-model";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { importFeed } from "@/lib/intake/imports/feed";
import { importEvent } from "@/lib/intake/imports/pyvideo";
import { importManual } from "@/lib/intake/manuals/manage";
import { OPERATOR } from "@/lib/people/permissions";
import { listFeeds } from "@/tests/eval/corpus";
import { NOW, unwrap } from "@/tests/support/factories";
import { temporaryFolder } from "@/tests/support/postgres";

/** Kept between runs, since embedding takes a quarter of an hour. Whatever has changed is stored again. */
const FOLDER = path.join(os.tmpdir(), "cairn-search-eval");

const caller = { actor: OPERATOR, now: NOW };

/** Connects to an index of the saved feeds, talks and manuals, with their vectors, for as long as `work` takes. */
export async function withRealIndex<T>(dataFolder: string, work: () => Promise<T>): Promise<T> {
  const server = await joinEmbeddedServer(FOLDER);
  try {
    await migrate(server.url);
    connect(server.url);
    await seedTaxonomy();
    for (const feed of listFeeds(dataFolder))
      unwrap(await importFeed(caller, { bytes: fs.readFileSync(feed.path), base: feed.url }));
    await importTalks(path.join(dataFolder, "pyvideo"));
    await importManuals(path.join(dataFolder, "docs"));
    await reanalyseStale(NOW);
    await embedWaiting(unwrap(await obtainModel()), { processes: os.availableParallelism() });
    await db().execute(sql`analyze`);
    await prepareModel();
    return await work();
  } finally {
    await disconnect();
    await server.release();
  }
}

async function importTalks(folder: string): Promise<void> {
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const read = (file: string): Uint8Array => fs.readFileSync(path.join(folder, file));
  for (const category of files.filter((file) => path.basename(file) === "category.json")) {
    const event = path.dirname(category);
    const talks = files
      .filter((file) => path.dirname(file) === path.join(event, "videos"))
      .map((file) => ({ name: file, bytes: read(file) }));
    unwrap(await importEvent(caller, { name: event, category: read(category), talks }));
  }
}

async function importManuals(folder: string): Promise<void> {
  const [, ...rows] = fs.readFileSync(path.join(folder, "INDEX.tsv"), "utf8").trim().split("\n");
  for (const [file, name, release, , base] of rows.map((row) => row.split("\t"))) {
    const unpacked = temporaryFolder();
    const isZip = file.endsWith(".zip");
    if (!isZip) execFileSync("tar", ["-xzf", path.join(folder, file), "-C", unpacked]);
    const files = unwrap(await filesAt(isZip ? path.join(folder, file) : unpacked));
    unwrap(await importManual(caller, { package: name, release, base, files }));
    fs.rmSync(unpacked, { recursive: true });
  }
}
