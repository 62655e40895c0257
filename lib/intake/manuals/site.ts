// Reads a manual's site as a guest, a short step at a time. The manual that is there stays until the last page is in.
import { and, eq, isNotNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { manualCrawls, manualQueue, manuals, type QueuedAddress } from "@/db/schema";
import { storeManual } from "@/lib/index/manuals/store";
import { retryAfter } from "@/lib/platform/http/waits";
import { counted } from "@/lib/platform/plurals";
import { fail, ok, type Failure, type Result } from "@/lib/platform/result";
import { DAY, later, type Clock } from "@/lib/platform/time";
import { addressKey } from "@/lib/reading/addresses";
import { MAX_MANUAL_PAGES, MAX_PAGE_BYTES, MAX_UNPACKED_BYTES } from "@/lib/reading/limits";
import { withNames } from "@/lib/reading/manuals/names";
import { notAManual, releaseOf, tooManyPages } from "@/lib/reading/manuals/read-files";
import type { HostTurn, Setback } from "../archive/host";
import { FIRST_PAUSE_MS, LONGEST_PAUSE_MS, MAX_ATTEMPTS, STEP_MS } from "../archive/limits";
import { countPages } from "./list";
import { enqueue, folderOf, nextAddress, pathUnder, queueOf, updateAddress } from "./queue";
import {
  recordFailure,
  recordSuccess,
  stillApproved,
  updateManual,
  type Progress,
  type RemoteManual,
} from "./record";
import { follow, take, updateCrawl, type Reading } from "./take";

/** Pages in a row that fail, after which it is the site that is down. */
const OUTAGE = 3;
/** A manual that has lost pages replaces the one that is there only when this many reads have agreed. */
const READS_TO_BELIEVE = 3;
const LASTING_FAILURES = new Set(["redirects", "too_large", "garbled"]);

export interface Turn {
  host: HostTurn;
  clock: Clock;
  signal?: AbortSignal;
  onPage?: () => void;
}

export async function readSiteStep(manual: RemoteManual, turn: Turn): Promise<Progress> {
  const { host, clock, signal } = turn;
  const deadline = later(clock(), STEP_MS);
  const reading = { manual, crawl: await crawlOf(manual) };
  let failedInARow = 0;
  while (!signal?.aborted && clock() < deadline && host.nextRequest < deadline) {
    if ((await db().$count(manualCrawls, eq(manualCrawls.id, reading.crawl.id))) === 0)
      return { state: "unchanged" };
    const address = await nextAddress(reading.crawl);
    if (!address) return finish(reading, clock());
    const refusal = await refusalOf(reading, address);
    if (refusal) return giveUp(reading, refusal, clock());
    if (!host.robots) {
      const setback = await host.readRobots();
      if (setback) return pause(manual, turn, setback);
      continue;
    }

    const result = await visit(reading, address, turn);
    turn.onPage?.();
    if ("ok" in result) {
      if (!result.ok) return giveUp(reading, result, clock());
      failedInARow = 0;
      continue;
    }
    const attempts = address.attempts + 1;
    const isLast = attempts >= MAX_ATTEMPTS && address.kind !== "home";
    await updateAddress(address, {
      attempts: Math.min(attempts, MAX_ATTEMPTS),
      state: isLast ? "failed" : "queued",
    });
    if (result.waitMs && attempts < MAX_ATTEMPTS)
      await host.stayAway(Math.min(result.waitMs, LONGEST_PAUSE_MS));
    else if (
      result.waitMs !== undefined ||
      address.kind === "home" ||
      (attempts === 1 && ++failedInARow >= OUTAGE)
    )
      return pause(manual, turn, result);
  }
  await updateManual(manual, { nextRead: host.nextRequest });
  return { state: "unfinished", resumeAt: host.nextRequest };
}

async function crawlOf(manual: RemoteManual): Promise<Reading["crawl"]> {
  await db().insert(manualCrawls).values({ manualId: manual.id }).onConflictDoNothing();
  const [crawl] = await db().select().from(manualCrawls).where(eq(manualCrawls.manualId, manual.id));
  if (!crawl) throw new Error("The manual was removed while it was being read.");
  await enqueue(crawl, "home", [manual.readFrom]);
  return crawl;
}

async function refusalOf({ manual, crawl }: Reading, { kind }: QueuedAddress): Promise<Failure | undefined> {
  if (kind === "page" && !crawl.isManual) return notAManual("its front page was made by neither");
  if ((await db().$count(manualQueue, queueOf(crawl))) > MAX_MANUAL_PAGES) return tooManyPages();
  if (crawl.bytes > MAX_UNPACKED_BYTES)
    return fail("too_large", `The manual is too large: the limit is ${MAX_UNPACKED_BYTES / 2 ** 20} MiB.`);
  const release = kind === "page" && releaseOf(crawl.inventory ?? undefined, manual);
  return release && !release.ok ? release : undefined;
}

/** Makes one request. A setback leaves the address queued, and a failure ends the reading. */
async function visit(
  reading: Reading,
  address: QueuedAddress,
  { host, clock }: Turn,
): Promise<Result | Setback> {
  const { manual, crawl } = reading;
  const isHome = address.kind === "home";
  const isRespelling = (url: string): boolean =>
    addressKey(url) === address.key && pathUnder(folderOf(manual.readFrom), url) !== null;
  const done = async (result: Result): Promise<Result> => {
    await updateAddress(address, { state: "done" });
    return result;
  };

  const answer = await host.get(address.url, MAX_PAGE_BYTES, ({ href }) => isRespelling(href));
  if (!answer.ok) {
    const { code, message } = answer;
    // With a long Crawl-delay, even the hop to a closing slash is left to a later request.
    if (code === "stopped" && isRespelling(message) && address.attempts < MAX_ATTEMPTS)
      return ok(await updateAddress(address, { url: message, attempts: address.attempts + 1 }));
    if (code === "stopped") return done(await follow(reading, address, message));
    if (code === "robots") return done(isHome ? fail("unwelcome", message) : ok());
    return LASTING_FAILURES.has(code) ? done(isHome ? answer : ok()) : { message };
  }
  const { status, headers, bytes } = answer.value;
  const waitMs = status >= 400 ? retryAfter(headers, clock()) : 0;
  if (status === 429 || waitMs > 0)
    return { message: `The site asks Cairn to wait (HTTP ${status}).`, waitMs };
  if (status >= 500) return { message: `The site's server is in trouble (HTTP ${status}).` };
  if (status >= 300) return done(isHome ? fail("missing", `${address.url} answered HTTP ${status}.`) : ok());
  await updateCrawl(crawl, { bytes: crawl.bytes + bytes.length });
  return done(await take(reading, address, answer.value));
}

/** What has been read is kept for the next try. */
async function pause(
  manual: RemoteManual,
  { host, clock }: Turn,
  { message, waitMs }: Setback,
): Promise<Progress> {
  // A wait that was asked for holds for everything on the host. One site's error does not.
  if (waitMs) await host.stayAway(Math.min(Math.max(waitMs, FIRST_PAUSE_MS), LONGEST_PAUSE_MS));
  return recordFailure(manual, message, clock(), waitMs);
}

async function giveUp({ manual, crawl }: Reading, { code, message }: Failure, now: Date): Promise<Progress> {
  await db().delete(manualCrawls).where(eq(manualCrawls.id, crawl.id));
  const isOfThisSite = manual.readAt !== null && manual.url === folderOf(manual.readFrom);
  if (code === "unwelcome" && isOfThisSite) await storeManual(manual.id, [], now);
  return recordFailure(manual, message, now);
}

async function finish(reading: Reading, now: Date): Promise<Progress> {
  const { manual, crawl } = reading;
  const rows = await db()
    .select({ page: manualQueue.page })
    .from(manualQueue)
    .where(and(queueOf(crawl), isNotNull(manualQueue.page)))
    .orderBy(manualQueue.key);
  const drafts = rows.flatMap(({ page }) => page ?? []);
  if (!crawl.root || !crawl.isManual)
    return giveUp(reading, notAManual("its front page was made by neither"), now);
  if (drafts.length === 0)
    return giveUp(reading, fail("empty", "None of its pages has text that Cairn may read."), now);

  const url = folderOf(manual.readFrom);
  const failed = await db().$count(manualQueue, queueOf(crawl, "failed"));
  const had = manual.url === url ? await countPages(manual.id) : 0;
  const trouble =
    failed > 0
      ? `The server failed on ${counted(failed, "address", "addresses")}.`
      : drafts.length < had / 2
        ? `Only ${drafts.length} of its ${had} pages were found.`
        : null;
  if (trouble && had > 0 && manual.failures < READS_TO_BELIEVE - 1) {
    await db().delete(manualCrawls).where(eq(manualCrawls.id, crawl.id));
    return recordFailure(manual, trouble, now, DAY);
  }

  const below = pathUnder(url, crawl.root) ?? "";
  const pages = withNames(drafts, crawl.inventory ?? undefined, (path) => below + path);
  if ((await db().$count(manuals, stillApproved(manual))) === 0) return { state: "unchanged" };
  const { sections } = await storeManual(manual.id, pages, now, url);
  await db().delete(manualCrawls).where(eq(manualCrawls.id, crawl.id));
  await recordSuccess(manual, now, failed > 0 && had === 0 ? { nextRead: later(now, DAY) } : {});
  return { state: "stored", sections };
}
