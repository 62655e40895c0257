import { db } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { advisoryLoads, type AdvisoryLoad } from "@/db/schema";
import { redact } from "@/lib/platform/log";
import { mayResolve } from "@/lib/platform/outbound-policy";
import { fail, ok, type Result } from "@/lib/platform/result";
import { OSV_DUMP, settings } from "@/lib/platform/settings";
import { clockFrom, DAY, HOUR, later, MINUTE } from "@/lib/platform/time";
import { readDump } from "@/lib/reading/advisories/read-dump";
import { downloadZip } from "../imports/download-zip";
import { describeLoaded, saveLoad, storeAdvisories, type Loaded } from "./store";

/** Longer than a download may take. */
const LEASE_MS = 10 * MINUTE;

export interface AdvisoryOptions {
  /** Whether or not they are due. */
  all?: boolean;
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export type AdvisoriesReport = Result<Loaded | "unchanged" | "not_due">;

/** A site that may not reach the default address has turned it off. One that names another means to reach it. */
function dumpAddress(): Result<string> {
  const { CAIRN_ADVISORIES: url, CAIRN_OUTBOUND: policy } = settings();
  if (url.toLowerCase() === "off") return fail("off", "CAIRN_ADVISORIES is off.");
  const { hostname } = new URL(url);
  if (url === OSV_DUMP && !mayResolve(policy, hostname))
    return fail("off", `CAIRN_OUTBOUND does not allow ${hostname}.`);
  return ok(url);
}

function isDue(load: AdvisoryLoad | undefined, url: string, now: Date): boolean {
  return load?.url !== url || !load.nextAttempt || load.nextAttempt <= now;
}

export async function areAdvisoriesDue(now: Date): Promise<boolean> {
  const url = dumpAddress();
  return url.ok && isDue((await db().select().from(advisoryLoads))[0], url.value, now);
}

export async function advisoriesTrouble(): Promise<string | null> {
  const [load] = dumpAddress().ok ? await db().select().from(advisoryLoads) : [];
  return load?.lastError ?? null;
}

type Attempt = Pick<AdvisoryLoad, "etag" | "lastModified" | "failures">;

function takeLease(url: string, now: Date, all = false): Promise<Attempt | null> {
  return exclusively("advisories", async (tx) => {
    const [load] = await tx.select().from(advisoryLoads);
    if (!all && !isDue(load, url, now)) return null;
    const { etag = null, lastModified = null, failures = 0 } = load?.url === url ? load : {};
    await saveLoad(tx, { url, etag, lastModified, nextAttempt: later(now, LEASE_MS) });
    return { etag, lastModified, failures };
  });
}

/** Whatever goes wrong, the advisories that are stored stay. */
export async function downloadAdvisories(
  now: Date,
  options: AdvisoryOptions = {},
): Promise<AdvisoriesReport> {
  const url = dumpAddress();
  if (!url.ok) return url;
  const attempt = await takeLease(url.value, now, options.all);
  if (!attempt) return ok("not_due");
  const failed = async (message: string, askedMs = 0): Promise<AdvisoriesReport> => {
    const nextAttempt = later(now, Math.min(Math.max(HOUR * 2 ** attempt.failures, askedMs), DAY));
    await saveLoad(db(), { failures: attempt.failures + 1, lastError: redact(message), nextAttempt });
    return fail("failed", redact(message));
  };

  const nextAttempt = later(now, DAY);
  const zip = await downloadZip(url.value, attempt, clockFrom(now), options.signal);
  if (!zip.ok) return failed(zip.message, zip.waitMs);
  if (!zip.value) {
    await saveLoad(db(), { loadedAt: now, failures: 0, lastError: null, nextAttempt });
    return ok("unchanged");
  }
  const dump = await readDump(zip.value.files, options);
  if (!dump.ok) return failed(dump.message);
  return ok(await storeAdvisories(dump.value, now, { ...zip.value.validators, nextAttempt }));
}

export function describeAdvisories(report: AdvisoriesReport): string {
  if (!report.ok) return `No advisories were loaded. ${report.message}`;
  if (report.value === "not_due") return "The advisories were not due.";
  return report.value === "unchanged" ? "The advisories have not changed." : describeLoaded(report.value);
}
