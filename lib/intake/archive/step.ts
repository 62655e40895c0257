import { isDeepStrictEqual } from "node:util";
import { and, eq, lt, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { archivePages, archives, sources, type Archive, type Source } from "@/db/schema";
import { clockFrom, DAY, later, SECOND } from "@/lib/platform/time";
import type { Crawl } from "./crawl";
import { hasArchive } from "./due";
import { HostTurn, type Setback } from "./host";
import { FIRST_PAUSE_MS, LONGEST_PAUSE_MS, MAX_ATTEMPTS, SHORT_WAITS, STEP_MS } from "./limits";
import { beginLook, feedPostsOf, queueStoredPosts, withdrawOthers } from "./look";
import { nextPage, pagesOf, requeue } from "./queue";
import { hasEnoughSamples, releaseHeldPages } from "./samples";
import { scopeOf } from "./scope";
import { recordSiteHealth } from "./site-health";
import { visit } from "./visit";

/** How soon to try again for a host that another source, or another process, is reading. */
const BUSY_MS = 2 * SECOND;
const HOST_IS_BUSY = "Another job is reading its site, or was stopped a moment ago.";
/** Failures in a row, after which it is the site that is down and not a page that is broken. */
const OUTAGE = 3;

export interface StepOptions {
  signal?: AbortSignal;
}

export interface Step {
  requests: number;
  added: number;
  completed: number;
  /** When there is more to read. Null when there is not. */
  resumeAt: Date | null;
  /** What held it up. */
  note: string | null;
}

const IDLE: Step = { requests: 0, added: 0, completed: 0, resumeAt: null, note: null };

/** Reads a source's archive for a short while, from where the last step stopped. */
export async function readArchiveStep(sourceId: number, now: Date, options: StepOptions = {}): Promise<Step> {
  const clock = clockFrom(now);
  const [source] = await db()
    .select()
    .from(sources)
    .where(and(eq(sources.id, sourceId), hasArchive()));
  if (!source) return IDLE;
  await db().insert(archives).values({ sourceId, nextLook: now }).onConflictDoNothing();

  const known = await loadArchive(sourceId);
  const found =
    known.scope && known.nextLook > now
      ? ({ ok: true, value: known.scope } as const)
      : scopeOf(source, await feedPostsOf(source));
  if (!found.ok) {
    await save({
      ...known,
      scope: null,
      note: found.message,
      resumeAt: null,
      nextLook: later(now, DAY),
      feedDigest: source.digest,
    });
    return IDLE;
  }

  const host = await HostTurn.take(found.value.origin, clock, options.signal);
  if (!host) return { ...IDLE, resumeAt: later(clock(), BUSY_MS), note: HOST_IS_BUSY };
  try {
    const archive = await withScope(await loadArchive(sourceId), found.value, now);
    const crawl = { source, archive, scope: found.value, host, clock, tally: { added: 0, completed: 0 } };
    const note = await work(crawl, later(now, STEP_MS), options);
    const resumeAt = note === undefined ? null : host.nextRequest;
    await save({ ...archive, resumeAt, note: note ?? null, requests: archive.requests + host.requests });
    if (source.type === "site" && host.requests > 0) await recordSiteHealth(source, note ?? null, now);
    return { ...crawl.tally, requests: host.requests, resumeAt, note: note ?? null };
  } finally {
    await host.end().catch(() => {});
  }
}

/** Undefined when all is read, null when time is up, and otherwise what is in the way. */
async function work(
  crawl: Crawl,
  deadline: Date,
  { signal }: StepOptions,
): Promise<string | null | undefined> {
  const { source, archive, host, clock } = crawl;
  const isTimeUp = (): boolean =>
    Boolean(signal?.aborted) || clock() > deadline || host.nextRequest > deadline;
  if (isTimeUp()) return archive.note;
  // So that a killed process leaves the source due.
  archive.resumeAt = clock();

  const isLookDue = archive.nextLook <= clock();
  if (isLookDue || archive.feedDigest !== source.digest) await queueStoredPosts(crawl);
  if (!host.robots && (isLookDue || (await nextPage(archive)))) {
    const setback = await host.readRobots();
    if (setback) return pause(crawl, setback);
  }
  if (isLookDue) await beginLook(crawl);
  await save(archive);

  while (!isTimeUp()) {
    if (!(await isStillWanted(source))) return undefined;
    const page = await nextPage(archive);
    if (!page && !(await releaseHeldPages(crawl))) return finish(crawl);
    const setback = page && (await visit(crawl, page));
    const note = setback && (await pause(crawl, setback));
    if (note) return note;
    if (!archive.layout && (await hasEnoughSamples(archive))) await releaseHeldPages(crawl);
    await save(archive);
  }
  return null;
}

/** Null if the failure may be that one page's, so that the next is worth a try. */
async function pause({ archive, host }: Crawl, { message, waitMs }: Setback): Promise<string | null> {
  archive.failures += 1;
  if (waitMs === undefined && archive.failures < OUTAGE) return null;
  const backoff = Math.min(FIRST_PAUSE_MS * 2 ** (archive.failures - 1), DAY);
  const asked = waitMs && archive.failures <= SHORT_WAITS ? waitMs : Math.max(waitMs ?? 0, backoff);
  await host.stayAway(Math.min(asked, LONGEST_PAUSE_MS));
  if (waitMs === undefined)
    await requeue(archive, and(eq(archivePages.reason, "failed"), lt(archivePages.attempts, MAX_ATTEMPTS)));
  return message;
}

/** Pages that failed get another try tomorrow, rather than next week. */
async function finish({ archive, clock }: Crawl): Promise<undefined> {
  const failed = await db().$count(
    archivePages,
    pagesOf(archive, eq(archivePages.reason, "failed"), lt(archivePages.attempts, MAX_ATTEMPTS)),
  );
  if (failed > 0 && archive.nextLook > later(clock(), DAY)) archive.nextLook = later(clock(), DAY);
}

/** A source that has moved, or changed what it covers, starts afresh. */
async function withScope(archive: Archive, scope: Crawl["scope"], now: Date): Promise<Archive> {
  if (isDeepStrictEqual(archive.scope, scope)) return archive;
  const { sourceId } = archive;
  if (archive.scope) await withdrawOthers(sourceId, archive.scope, scope, now);
  await db().transaction(async (tx) => {
    await tx.delete(archivePages).where(pagesOf(archive));
    await tx.delete(archives).where(eq(archives.sourceId, sourceId));
    await tx.insert(archives).values({ sourceId, scope, nextLook: now });
  });
  return loadArchive(sourceId);
}

async function isStillWanted({ id }: Source): Promise<boolean> {
  return (
    (await db().$count(
      sources,
      and(eq(sources.id, id), hasArchive(), sql`exists (select from ${archives} where source_id = ${id})`),
    )) > 0
  );
}

async function loadArchive(sourceId: number): Promise<Archive> {
  const [archive] = await db().select().from(archives).where(eq(archives.sourceId, sourceId));
  if (!archive) throw new Error("The source was deleted while its archive was being read.");
  return archive;
}

async function save({ sourceId, ...state }: Archive): Promise<void> {
  await db().update(archives).set(state).where(eq(archives.sourceId, sourceId));
}
