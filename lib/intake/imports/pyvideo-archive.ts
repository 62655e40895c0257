// PyVideo as a starter source: its repository's archive stands in for a checkout.
import { and, eq, isNull, lte, not, or, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { leaseEnd, leaseIsFree } from "@/db/locks";
import { sources, type Source } from "@/db/schema";
import { sourceIsShown } from "@/lib/index/content/visible";
import { CAIRN } from "@/lib/people/audit-log";
import { counted } from "@/lib/platform/plurals";
import { fail, ok, type Result } from "@/lib/platform/result";
import { clockFrom, DAY, HOUR, later, type Clock } from "@/lib/platform/time";
import { withinLimits, type ListedFile } from "@/lib/reading/zip";
import { keepLeased, NO_LEASE } from "../fetching/lease";
import { downloadZip } from "./download-zip";
import { importEvent } from "./pyvideo";

const READ_EVERY_MS = 30 * DAY;
const EVENT_FILE = /^(?:[^/]+\/)?([^/.][^/]*)\/(?:category\.json|videos\/([^/]+\.json))$/;

/** No other starter source is without a feed and has talks. */
export const PYVIDEO = { type: "manual", kind: "talk", origin: "starter" } as const;

export function isPyVideo({ type, kind, origin }: Source): boolean {
  return type === PYVIDEO.type && kind === PYVIDEO.kind && origin === PYVIDEO.origin;
}

export interface TalksOptions {
  all?: boolean;
  signal?: AbortSignal;
}

export interface TalksReport {
  isDue: boolean;
  added: number;
  error: string | null;
}

const isWanted = and(
  eq(sources.type, PYVIDEO.type),
  eq(sources.kind, PYVIDEO.kind),
  eq(sources.origin, PYVIDEO.origin),
  sourceIsShown,
  not(sources.paused),
);

export async function pyVideoTrouble(): Promise<string | null> {
  const [source] = await db().select({ lastError: sources.lastError }).from(sources).where(isWanted);
  return source?.lastError ?? null;
}

function isDue(now: Date, all = false) {
  return and(
    isWanted,
    leaseIsFree(sources, now),
    all ? undefined : or(isNull(sources.nextFetch), lte(sources.nextFetch, now)),
  );
}

export async function arePyVideoTalksDue(now: Date): Promise<boolean> {
  return (await db().$count(sources, isDue(now))) > 0;
}

/** Each event becomes a source of its own, just as `cairn import` makes it, so the two share their rows. */
export async function readPyVideoIfDue(now: Date, { all, signal }: TalksOptions = {}): Promise<TalksReport> {
  const [source] = await db()
    .update(sources)
    .set({ leasedUntil: leaseEnd(now), leasedBy: sql`pg_backend_pid()` })
    .where(isDue(now, all))
    .returning();
  if (!source) return { isDue: false, added: 0, error: null };
  const clock = clockFrom(now);
  const stopRenewing = keepLeased(source.id, clock);
  try {
    return await readPyVideo(source, clock, signal);
  } finally {
    stopRenewing();
  }
}

async function readPyVideo(source: Source, clock: Clock, signal?: AbortSignal): Promise<TalksReport> {
  const save = (change: Partial<Source>) =>
    db()
      .update(sources)
      .set({ ...change, lastChecked: clock(), ...NO_LEASE })
      .where(eq(sources.id, source.id));
  const failed = async (error: string, waitMs = 0): Promise<TalksReport> => {
    const wait = Math.min(Math.max(Math.min(HOUR * 2 ** source.failures, DAY), waitMs), READ_EVERY_MS);
    await save({
      failures: source.failures + 1,
      failingSince: source.failingSince ?? clock(),
      lastError: error,
      nextFetch: later(clock(), wait),
    });
    return { isDue: true, added: 0, error };
  };

  const zip = await downloadZip(source.url, source, clock, signal);
  if (!zip.ok) return failed(zip.message, zip.waitMs);
  const added = zip.value ? await importEvents(zip.value.files, clock, signal) : ok(0);
  if (!added.ok) return failed(added.message);
  await save({
    ...zip.value?.validators,
    failures: 0,
    failingSince: null,
    lastError: null,
    nextFetch: later(clock(), READ_EVERY_MS),
  });
  return { isDue: true, added: added.value, error: null };
}

async function importEvents(
  listed: ListedFile[],
  clock: Clock,
  signal?: AbortSignal,
): Promise<Result<number>> {
  const events = new Map<string, ListedFile[]>();
  for (const file of listed) {
    const name = EVENT_FILE.exec(file.name)?.[1];
    if (name && !events.get(name)?.push(file)) events.set(name, [file]);
  }
  if (events.size === 0) return fail("wrong_zip", "That zip holds no PyVideo events.");
  const fits = withinLimits([...events.values()].flat());
  if (!fits.ok) return fits;

  let added = 0;
  for (const [name, files] of events) {
    signal?.throwIfAborted();
    const talks = [];
    let category: Uint8Array | undefined;
    for (const file of files) {
      const bytes = await file.read();
      if (!bytes.ok) return bytes;
      const talk = EVENT_FILE.exec(file.name)?.[2];
      if (talk) talks.push({ name: talk, bytes: bytes.value });
      else category = bytes.value;
    }
    // An event that is unreadable, or that an admin has declined, costs no other its talks.
    const imported = await importEvent(
      { actor: { ...CAIRN, role: "admin" }, now: clock() },
      { name, category, talks },
    );
    if (imported.ok) added += imported.value.added;
  }
  return ok(added);
}

export function describeTalks({ isDue, added, error }: TalksReport): string {
  if (error) return `PyVideo could not be read. ${error}`;
  return isDue ? `Read PyVideo: ${counted(added, "new talk")}.` : "PyVideo was not due.";
}
