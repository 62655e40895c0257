// Only the packages in Cairn's table are asked about, so the index learns nothing of any reader's project.
import { eq, isNotNull, isNull, lte, or, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { packageReleases, packages } from "@/db/schema";
import { download } from "@/lib/platform/http/download";
import { retryAfter } from "@/lib/platform/http/waits";
import { counted } from "@/lib/platform/plurals";
import { fail, ok, type Result } from "@/lib/platform/result";
import { settings } from "@/lib/platform/settings";
import { clockFrom, DAY, HOUR, later, MINUTE, SECOND } from "@/lib/platform/time";
import { readPackageRelease, type PackageRelease } from "@/lib/reading/read-package-release";

const MAX_PAGE_BYTES = 20 * 2 ** 20;
const RUN_MS = 20 * SECOND;
const LEASE_MS = 2 * MINUTE;
/** After so many failures in a row, it is the index that is at fault. */
const FAILURES_IN_AN_OUTAGE = 3;

export interface PackageIndexOptions {
  /** Every package, due or not, however long it takes. */
  all?: boolean;
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export interface PackageIndexReport {
  asked: number;
  failed: number;
  error: string | null;
}

async function duePackages(now: Date, all = false): Promise<string[]> {
  if (!settings().CAIRN_PACKAGE_INDEX) return [];
  const { nextAttempt } = packageReleases;
  const rows = await db()
    .select({ name: packages.name })
    .from(packages)
    .leftJoin(packageReleases, eq(packageReleases.name, packages.name))
    .where(all ? undefined : or(isNull(nextAttempt), lte(nextAttempt, now)))
    .orderBy(sql`${packageReleases.lastError} is not null`, packages.name);
  return rows.map(({ name }) => name);
}

export async function arePackagesDue(now: Date): Promise<boolean> {
  return (await duePackages(now)).length > 0;
}

export async function packageIndexTrouble(): Promise<string | null> {
  if (!settings().CAIRN_PACKAGE_INDEX) return null;
  const [failing] = await db()
    .select({ lastError: packageReleases.lastError })
    .from(packageReleases)
    .innerJoin(packages, eq(packages.name, packageReleases.name))
    .where(isNotNull(packageReleases.lastError))
    .limit(1);
  if (failing) return failing.lastError;
  // A mistyped address answers 404 to everything.
  const [asked, found] = await Promise.all([
    db().$count(packageReleases),
    db().$count(packageReleases, isNotNull(packageReleases.version)),
  ]);
  return asked > 100 && found === 0 ? "It has none of Cairn's packages. Check CAIRN_PACKAGE_INDEX." : null;
}

/** Gives each a next attempt, unless another run has. Says how many it took. */
async function putOff(names: string[], until: Date, dueBy: Date | null): Promise<number> {
  const taken = await db()
    .insert(packageReleases)
    .values(names.map((name) => ({ name, nextAttempt: until })))
    .onConflictDoUpdate({
      target: packageReleases.name,
      set: { nextAttempt: until },
      setWhere: dueBy ? lte(packageReleases.nextAttempt, dueBy) : undefined,
    })
    .returning({ name: packageReleases.name });
  return taken.length;
}

/** Null for a package that the index does not have. */
async function ask(
  name: string,
  now: Date,
  signal?: AbortSignal,
): Promise<Result<PackageRelease | null> & { waitMs?: number }> {
  const base = settings().CAIRN_PACKAGE_INDEX?.replace(/(?:\/pypi)?\/*$/, "");
  const answer = await download(`${base}/pypi/${name}/json`, { maxBytes: MAX_PAGE_BYTES, signal });
  if (!answer.ok) return answer;
  const { status, headers, bytes } = answer.value;
  if (status === 404) return ok(null);
  if (status !== 200)
    return { ...fail("status", `It answered HTTP ${status}.`), waitMs: retryAfter(headers, now) };
  const release = readPackageRelease(bytes);
  return release ? ok(release) : fail("unreadable", "Its answer is not that of PyPI's JSON API.");
}

/** A failure leaves what was known of the package. */
export async function askPackageIndex(
  now: Date,
  { all, signal, onProgress }: PackageIndexOptions = {},
): Promise<PackageIndexReport> {
  const clock = clockFrom(now);
  const due = await duePackages(now, all);
  const report: PackageIndexReport = { asked: 0, failed: 0, error: null };
  let inARow = 0;
  for (const [done, name] of due.entries()) {
    if (!all && clock() > later(now, RUN_MS)) break;
    if (!(await putOff([name], later(clock(), LEASE_MS), all ? null : now))) continue;
    const answer = await ask(name, clock(), signal);
    const change = answer.ok
      ? { ...answer.value, lastError: null, nextAttempt: later(now, DAY) }
      : { lastError: `${name}: ${answer.message}`, nextAttempt: later(now, HOUR) };
    await db().update(packageReleases).set(change).where(eq(packageReleases.name, name));
    report.asked++;
    onProgress?.(done + 1, due.length);
    inARow = answer.ok ? 0 : inARow + 1;
    if (answer.ok) continue;
    report.failed++;
    report.error = change.lastError;
    if (answer.waitMs || inARow === FAILURES_IN_AN_OUTAGE) {
      await putOff(due.slice(done), later(now, Math.min(Math.max(answer.waitMs ?? 0, HOUR), DAY)), null);
      break;
    }
  }
  return report;
}

export function describePackageIndex({ asked, failed, error }: PackageIndexReport): string {
  if (!settings().CAIRN_PACKAGE_INDEX) return "CAIRN_PACKAGE_INDEX is not set, so no package index is asked.";
  if (asked === 0) return "No package was due.";
  return `Asked the package index about ${counted(asked, "package")}${error ? `; ${failed} failed. ${error}` : "."}`;
}
