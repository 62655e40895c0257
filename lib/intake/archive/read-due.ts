import { setTimeout as sleep } from "node:timers/promises";
import { eq } from "drizzle-orm";
import pLimit from "p-limit";
import { db } from "@/db/connection";
import { archives } from "@/db/schema";
import { causeOf, log } from "@/lib/platform/log";
import { isOwnFault } from "@/lib/platform/own-fault";
import { counted } from "@/lib/platform/plurals";
import { clockFrom, HOUR, later, MINUTE } from "@/lib/platform/time";
import { titleOfSource } from "../sources/title";
import { dueArchives } from "./due";
import { readArchiveStep, type Step, type StepOptions } from "./step";

/** So that an upgrade, which makes every source due, is worked through gradually. */
const SOURCES_AT_ONCE = 6;
/** A run to the end sits out a pause of up to this, and leaves a longer one to the next run. */
const LONGEST_WAIT_MS = 2 * MINUTE;
const SOURCES_PER_ROUND = 200;

export interface ArchiveOptions extends StepOptions {
  ids?: number[];
  /** Go on until nothing is due, rather than for one step. */
  toTheEnd?: boolean;
  /** Hears why a run to the end is sitting still, once for each source and cause. */
  onWait?: (source: string, why: string) => void;
}

export interface ArchiveReport {
  sources: number;
  requests: number;
  /** New posts, and posts of which the feed had only a part. */
  added: number;
  completed: number;
  /** Sources that have more to read, and why they must wait, if they must. */
  unfinished: { source: string; resumeAt: Date; message: string | null }[];
}

export async function readDueArchives(now: Date, options: ArchiveOptions = {}): Promise<ArchiveReport> {
  const { ids, toTheEnd, signal, onWait } = options;
  const clock = clockFrom(now);
  const report: ArchiveReport = { sources: 0, requests: 0, added: 0, completed: 0, unfinished: [] };
  let busy = 0;

  async function read(id: number): Promise<void> {
    // A scheduler's run ends once it has found a few sources with real work to do.
    if (signal?.aborted || (!toTheEnd && busy >= SOURCES_AT_ONCE)) return;
    busy += 1;
    report.sources += 1;
    for (let told: string | undefined; ;) {
      const { resumeAt, note, ...counts } = await guardedStep(id, clock(), options);
      for (const count of ["requests", "added", "completed"] as const) report[count] += counts[count];
      if (!resumeAt) return void (busy -= 1);
      const wait = resumeAt.getTime() - clock().getTime();
      if (!toTheEnd || signal?.aborted || wait > LONGEST_WAIT_MS) {
        return void report.unfinished.push({ source: await titleOfSource(id), resumeAt, message: note });
      }
      if (note && note !== told) onWait?.(await titleOfSource(id), (told = note));
      await sleep(Math.max(wait, 0), null, { signal });
    }
  }

  const due = await dueArchives(now, { ids, withinMs: toTheEnd ? LONGEST_WAIT_MS : undefined });
  await pLimit(SOURCES_AT_ONCE).map(toTheEnd ? due : due.slice(0, SOURCES_PER_ROUND), read);
  return report;
}

/** One site that trips a fault of ours must not stop the others from being read. */
async function guardedStep(id: number, now: Date, options: StepOptions): Promise<Step> {
  try {
    return await readArchiveStep(id, now, options);
  } catch (error) {
    if (options.signal?.aborted || isOwnFault(error)) throw error;
    log.error("archive.crashed", error, { source: id });
    const setback = {
      resumeAt: later(now, HOUR),
      note: `Cairn could not read the archive: ${causeOf(error)}`,
    };
    await db().update(archives).set(setback).where(eq(archives.sourceId, id));
    return { requests: 0, added: 0, completed: 0, ...setback };
  }
}

export function describeArchives({ sources, requests, added, completed, unfinished }: ArchiveReport): string {
  if (sources === 0) return "No archive was due.";
  const rest =
    unfinished.length > 0 ? ` ${counted(unfinished.length, "source has", "sources have")} more to read.` : "";
  return `Made ${counted(requests, "request")} for ${counted(sources, "source")}: ${counted(added, "new post")}, and the whole text of ${completed} more.${rest}`;
}
