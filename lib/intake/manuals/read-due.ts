import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { db } from "@/db/connection";
import { manuals } from "@/db/schema";
import { causeOf, log } from "@/lib/platform/log";
import { isOwnFault } from "@/lib/platform/own-fault";
import { counted } from "@/lib/platform/plurals";
import { clockFrom, later, MINUTE, SECOND, type Clock } from "@/lib/platform/time";
import { HostTurn } from "../archive/host";
import { STEP_MS } from "../archive/limits";
import { dueManuals, isZipAddress } from "./due";
import { recordFailure, stillApproved, titleOfManual, type Progress, type RemoteManual } from "./record";
import { readSiteStep, type Turn } from "./site";
import { readZip } from "./zip";

const SITES_AT_ONCE = 6;
/** A run to the end sits out a pause of up to this, and leaves a longer one to the next run. */
const LONGEST_WAIT_MS = 2 * MINUTE;
/** How soon to try again for a host that something else is reading. */
const BUSY_MS = 2 * SECOND;

export interface ManualOptions {
  signal?: AbortSignal;
  /** Go on until nothing is due, rather than for one step. */
  toTheEnd?: boolean;
  onProgress?: (pages: number) => void;
}

export interface ManualsReport {
  due: number;
  stored: { manual: string; sections: number }[];
  unchanged: string[];
  unfinished: string[];
  failures: { manual: string; message: string }[];
}

export async function readDueManuals(
  now: Date,
  { signal, toTheEnd, onProgress }: ManualOptions = {},
): Promise<ManualsReport> {
  const clock = clockFrom(now);
  const due = await dueManuals(now, toTheEnd ? LONGEST_WAIT_MS : undefined);
  const report: ManualsReport = { due: due.length, stored: [], unchanged: [], unfinished: [], failures: [] };
  let pages = 0;
  const turn = { clock, signal, onPage: () => onProgress?.(++pages) };

  async function read(one: RemoteManual): Promise<void> {
    const manual = titleOfManual(one);
    // A scheduler's run starts nothing that would take it far past one step.
    if (signal?.aborted || (!toTheEnd && clock() > later(now, STEP_MS / 2)))
      return void report.unfinished.push(manual);
    let progress = await step(one, turn);
    while (
      toTheEnd &&
      progress.state === "unfinished" &&
      progress.resumeAt < later(clock(), LONGEST_WAIT_MS)
    ) {
      await sleep(Math.max(progress.resumeAt.getTime() - clock().getTime(), 0), null, { signal });
      progress = await step(one, turn);
    }
    if (progress.state === "stored") report.stored.push({ manual, sections: progress.sections });
    else if (progress.state === "failed") report.failures.push({ manual, message: progress.message });
    else report[progress.state].push(manual);
  }

  const zips = due.filter(({ readFrom }) => isZipAddress(readFrom));
  const sites = due.filter((manual) => !zips.includes(manual));
  await Promise.all([pLimit(1).map(zips, read), pLimit(SITES_AT_ONCE).map(sites, read)]);
  return report;
}

/** The lease on a manual's host is the lease on the manual too. */
async function step(due: RemoteManual, turn: Omit<Turn, "host">): Promise<Progress> {
  const { clock, signal } = turn;
  const host = await HostTurn.take(new URL(due.readFrom).origin, clock, signal);
  if (!host) return { state: "unfinished", resumeAt: later(clock(), BUSY_MS) };
  try {
    const manual = await ifStillDue(due, clock);
    if (!manual) return { state: "unchanged" };
    return await (isZipAddress(manual.readFrom)
      ? readZip(manual, clock, signal)
      : readSiteStep(manual, { ...turn, host }));
  } catch (error) {
    if (signal?.aborted || isOwnFault(error)) throw error;
    // One manual that trips a fault of ours must not stop the others.
    log.error("manual.crashed", error, { manual: due.id });
    return await recordFailure(due, `Cairn could not read it: ${causeOf(error)}`, clock());
  } finally {
    await host.end().catch(() => {});
  }
}

/** Another process may have read it while this one waited. */
async function ifStillDue(due: RemoteManual, clock: Clock): Promise<RemoteManual | null> {
  const [manual] = await db().select().from(manuals).where(stillApproved(due));
  return manual?.nextRead && manual.nextRead <= later(clock(), LONGEST_WAIT_MS)
    ? { ...manual, readFrom: due.readFrom }
    : null;
}

export function describeManuals({ due, stored, unchanged, unfinished, failures }: ManualsReport): string {
  if (due === 0) return "No manual was due.";
  return [
    ...stored.map(
      ({ manual, sections }) => `Stored the manual of ${manual}, in ${counted(sections, "section")}.`,
    ),
    unchanged.length > 0 && `${counted(unchanged.length, "manual was", "manuals were")} up to date.`,
    unfinished.length > 0 && `${counted(unfinished.length, "manual has", "manuals have")} more to read.`,
    failures.length > 0 && `${counted(failures.length, "manual")} could not be read.`,
  ]
    .filter(Boolean)
    .join(" ");
}
