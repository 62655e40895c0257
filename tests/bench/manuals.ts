import { BASELINE, THIS_TREE } from "@/tests/bench/baseline";
import { peakWhileBusy } from "@/tests/bench/busy";
import { dataSet, keptDatabase, run } from "@/tests/bench/data-set";
import { p95InTurns, withTwoSites } from "@/tests/bench/pages";
import { compare, type Figure } from "@/tests/bench/report";
import { SEARCHES } from "@/tests/bench/requests";
import { db } from "@/db/connection";
import { manualPlaces, manuals, manualSections } from "@/db/schema";
import { batches } from "@/lib/platform/batches";
import { withRealIndex } from "@/tests/eval/search-corpus";

const RELEASES = ["4.2", "5.2", "6.0", "6.1"];
const PACKAGES = 25;

/** The large data set with 4 releases of Django's manual and 25 of packages, copied from the real ones. */
async function withManuals(serverUrl: string, dataFolder: string, template: string) {
  const real = await withRealIndex(dataFolder, async () => ({
    manuals: await db().select().from(manuals).orderBy(manuals.id),
    sections: await db().select().from(manualSections),
    places: await db().select().from(manualPlaces),
  }));
  return keptDatabase(serverUrl, "with_manuals", template, async () => {
    for (const batch of batches(real.sections, 500)) await db().insert(manualSections).values(batch);
    const [djangos, others] = [true, false].map((is) =>
      real.manuals.filter((one) => (one.package === "django") === is),
    );
    const copies = [
      ...RELEASES.map((release) => ({
        ...(djangos.find((one) => one.release === release) ?? djangos.at(-1)!),
        release,
      })),
      ...Array.from({ length: PACKAGES }, (_, at) => ({
        ...others[at % others.length],
        package: `package-${at}`,
      })),
    ];
    for (const [at, copy] of copies.entries()) {
      await db()
        .insert(manuals)
        .values({ ...copy, id: at + 1 });
      const places = real.places.filter(({ manualId }) => manualId === copy.id);
      for (const batch of batches(places, 2000))
        await db()
          .insert(manualPlaces)
          .values(batch.map((place) => ({ ...place, manualId: at + 1 })));
    }
    await run(`select setval(pg_get_serial_sequence('manuals', 'id'), ${copies.length})`);
  });
}

/** Here the baseline is this tree without the manuals, but for memory. */
export async function measureManuals(serverUrl: string, dataFolder: string): Promise<Figure[]> {
  const without = { tree: THIS_TREE, ...(await dataSet(serverUrl, THIS_TREE)) };
  const full = { tree: THIS_TREE, ...(await withManuals(serverUrl, dataFolder, without.name)) };
  const searches = Object.values(SEARCHES)
    .flat()
    .filter((path) => path.includes("q="));
  const times = await withTwoSites(full, without, (origins) =>
    p95InTurns(origins, [...searches, ...searches]),
  );
  const peaks = [
    await peakWhileBusy(serverUrl, THIS_TREE, full.name),
    await peakWhileBusy(serverUrl, BASELINE, (await dataSet(serverUrl, BASELINE)).name),
  ];
  return [
    compare("searches with 29 manuals, against none, p95", "ms", times, { most: 1.4 }),
    compare("memory with those manuals, the jobs and the model", "MB", peaks, { limit: 900 }),
  ];
}
