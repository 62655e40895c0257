import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { advisories, advisoryLoads } from "@/db/schema";
import { DAY, earlier } from "@/lib/platform/time";
import { isAffected, lowestFix, mending, rememberingOrder } from "@/lib/reading/advisories/affected";
import type { Dependency } from "@/lib/reading/dependencies/types";

/** Hardly a day passes without a new record. */
const STALE_AFTER_MS = 14 * DAY;

export interface Advisory {
  id: string;
  aliases: string[];
  firstName: string;
  summary: string;
  published: Date | null;
  fixedIn: string | null;
  url: string;
}

export interface CheckedPackage extends Dependency {
  /** False if it is not pinned, or if there are no advisories to check it against. */
  checked: boolean;
  /** The newest first. */
  advisories: Advisory[];
  /** The lowest version that mends them all, or else all that have a fix. */
  mendedIn: string | null;
  /** How many of them that leaves. */
  unmended: number;
}

export interface Security {
  /** Null until advisories have been loaded. */
  data: { loadedAt: Date; newestRecord: Date | null; stale: boolean } | null;
  packages: CheckedPackage[];
}

type Stored = typeof advisories.$inferSelect;

export async function checkSecurity(packages: Dependency[], now: Date): Promise<Security> {
  const pinned = packages.filter(({ version }) => version).map(({ name }) => name);
  // In this order, so that a first load in between cannot pass for a clean result.
  const [load] = await db().select().from(advisoryLoads);
  const rows = load?.loadedAt
    ? await db().select().from(advisories).where(among(advisories.package, pinned))
    : [];
  const byPackage = new Map<string, Stored[]>();
  for (const row of rows) if (!byPackage.get(row.package)?.push(row)) byPackage.set(row.package, [row]);

  const { loadedAt, newestRecord = null } = load ?? {};
  return {
    data: loadedAt
      ? { loadedAt, newestRecord, stale: (newestRecord ?? loadedAt) < earlier(now, STALE_AFTER_MS) }
      : null,
    packages: packages.map(({ name, version }) =>
      loadedAt && version
        ? { name, version, checked: true, ...flawsIn(version, byPackage.get(name) ?? []) }
        : { name, version, checked: false, advisories: [], mendedIn: null, unmended: 0 },
    ),
  };
}

function flawsIn(
  version: string,
  flaws: Stored[],
): Pick<CheckedPackage, "advisories" | "mendedIn" | "unmended"> {
  const order = rememberingOrder();
  const found = flaws
    .filter(({ spans }) => isAffected(version, spans, order))
    .sort((a, b) => Number(b.published) - Number(a.published) || a.id.localeCompare(b.id))
    .map((flaw) => ({ ...flaw, fixedIn: lowestFix(version, flaw.spans, order) }));
  return {
    advisories: found.map(({ id, aliases, firstName, summary, published, fixedIn }) => ({
      ...{ id, aliases, firstName, summary, published, fixedIn },
      url: `https://osv.dev/vulnerability/${id}`,
    })),
    ...mending(
      version,
      found.map(({ spans }) => spans),
      order,
    ),
  };
}

/** Django, and then those with the most advisories. */
export function affectedPackages({ packages }: Security): CheckedPackage[] {
  const weight = ({ name, advisories }: CheckedPackage): number =>
    name === "django" ? Infinity : advisories.length;
  return packages.filter(({ advisories }) => advisories.length > 0).sort((a, b) => weight(b) - weight(a));
}
