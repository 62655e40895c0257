import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { SECOND } from "@/lib/platform/time";
import { manualsFor } from "@/lib/search/manuals/search-manuals";

const EVERY_MS = 10 * SECOND;

/** Loads the manuals that most searches read, and again as they change, so that no reader waits for that. */
export function keepManualsLoaded(): void {
  const load = async (): Promise<unknown> =>
    manualsFor({}, { now: new Date(), taxonomy: await readTaxonomy() });
  // A search loads them itself, and health tells of a database that is down.
  void load()
    .catch(() => {})
    .then(() => setTimeout(keepManualsLoaded, EVERY_MS).unref());
}
