import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { importFeed } from "@/lib/intake/imports/feed";
import { importEvent } from "@/lib/intake/imports/pyvideo";
import { OPERATOR } from "@/lib/people/permissions";
import { listFeeds } from "@/tests/eval/corpus";
import { unwrap } from "@/tests/support/factories";

/** Stores the saved feeds and talks as `cairn import` would. */
export async function importCorpus(dataFolder: string, now: Date): Promise<void> {
  const caller = { actor: OPERATOR, now };
  await seedTaxonomy();
  for (const feed of listFeeds(dataFolder)) {
    unwrap(await importFeed(caller, { bytes: readFileSync(feed.path), base: feed.url }));
  }

  const pyvideo = path.join(dataFolder, "pyvideo");
  const files = readdirSync(pyvideo, { recursive: true, encoding: "utf8" }).sort();
  const read = (file: string): Uint8Array => readFileSync(path.join(pyvideo, file));
  for (const category of files.filter((file) => path.basename(file) === "category.json")) {
    const event = path.dirname(category);
    const talks = files
      .filter((file) => path.dirname(file) === path.join(event, "videos"))
      .map((file) => ({ name: file, bytes: read(file) }));
    unwrap(await importEvent(caller, { name: event, category: read(category), talks }));
  }
}
