import type { Queryable } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { advisories, advisoryLoads, type AdvisoryLoad } from "@/db/schema";
import { batches } from "@/lib/platform/batches";
import { counted } from "@/lib/platform/plurals";
import type { Flaw } from "@/lib/reading/advisories/flaws";
import type { Dump } from "@/lib/reading/advisories/read-dump";

const ROWS_PER_INSERT = 500;

export interface Loaded {
  records: number;
  flaws: number;
  skipped: string[];
}

export async function saveLoad(to: Queryable, change: Partial<AdvisoryLoad>): Promise<void> {
  await to
    .insert(advisoryLoads)
    .values(change)
    .onConflictDoUpdate({ target: advisoryLoads.only, set: change });
}

/** Replaces every advisory at once, so that a reader sees the old ones or the new. */
export function storeAdvisories(
  dump: Dump,
  now: Date,
  download: Partial<AdvisoryLoad> = {},
): Promise<Loaded> {
  return exclusively("advisories", async (tx) => {
    const { package: name, id, aliases, firstName } = advisories;
    const before = await tx.delete(advisories).returning({ package: name, id, aliases, firstName });
    const firstNames = new Map(before.flatMap((old) => namesOf(old).map((one) => [one, old.firstName])));
    const taken = new Set<string>();
    const firstNameOf = (flaw: Flaw): string => {
      const known = namesOf(flaw).flatMap((one) => firstNames.get(one) ?? []);
      const cve = flaw.aliases.filter((alias) => alias.startsWith("CVE-"));
      // When one flaw turns out to be two, only the first keeps the name.
      const free = [...known, ...cve].find((one) => !taken.has(`${flaw.package} ${one}`)) ?? flaw.id;
      taken.add(`${flaw.package} ${free}`);
      return free;
    };
    for (const batch of batches(dump.flaws, ROWS_PER_INSERT))
      await tx.insert(advisories).values(batch.map((flaw) => ({ ...flaw, firstName: firstNameOf(flaw) })));
    await saveLoad(tx, {
      ...{
        loadedAt: now,
        newestRecord: dump.newest,
        etag: null,
        lastModified: null,
        failures: 0,
        lastError: null,
      },
      ...download,
    });
    return { records: dump.records, flaws: dump.flaws.length, skipped: dump.skipped };
  });
}

function namesOf(flaw: Pick<Flaw, "package" | "id" | "aliases">): string[] {
  return [flaw.id, ...flaw.aliases].map((name) => `${flaw.package} ${name}`);
}

export function describeLoaded({ records, flaws, skipped }: Loaded): string {
  const others = skipped[0]
    ? ` Skipped ${counted(skipped.length, "unreadable file")}, such as ${skipped[0]}.`
    : "";
  return `Loaded ${counted(records, "record")}, of ${counted(flaws, "flaw")}.${others}`;
}
