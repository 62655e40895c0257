import { setTimeout as sleep } from "node:timers/promises";
import { eq, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { keepLease, leaseEnd, leaseIsFree } from "@/db/locks";
import { archiveHosts } from "@/db/schema";
import { download, type Answer } from "@/lib/platform/http/download";
import type { HttpFailureCode } from "@/lib/platform/http/failures";
import { parseRobots, readRobots, type Robots } from "@/lib/platform/http/robots";
import { fail, type Result } from "@/lib/platform/result";
import { settings } from "@/lib/platform/settings";
import { DAY, earlier, later, MINUTE, SECOND, type Clock } from "@/lib/platform/time";
import { MAX_REDIRECTS } from "./limits";
import { hostKey } from "./scope";

const TIMEOUT_MS = 20 * SECOND;
/** RFC 9309's limit for a cached robots.txt. */
const ROBOTS_KEPT_MS = DAY;
/** A redirect's next hop is waited for, within the lease, only this long. */
const LONGEST_WAIT_MS = MINUTE;

type HostRow = typeof archiveHosts.$inferSelect;

/** The server has failed, or asked for a rest. The page stays queued if it asked. */
export interface Setback {
  message: string;
  waitMs?: number;
}

/** The sole right, among all processes, to make archive requests to one host. */
export class HostTurn {
  requests = 0;
  robots: Robots | undefined;
  private readonly stopRenewing = keepLease(() => this.save({ leasedUntil: leaseEnd(this.clock()) }));

  private constructor(
    private readonly row: HostRow,
    private readonly site: URL,
    private readonly clock: Clock,
    private readonly signal?: AbortSignal,
  ) {
    const isFresh = row.robotsAt && row.robotsAt > earlier(clock(), ROBOTS_KEPT_MS);
    if (isFresh) this.robots = parseRobots(site, row.robots ?? "");
  }

  /** Null while another has it. */
  static async take(origin: string, clock: Clock, signal?: AbortSignal): Promise<HostTurn | null> {
    const lease = { leasedUntil: leaseEnd(clock()), leasedBy: sql`pg_backend_pid()` };
    const [row] = await db()
      .insert(archiveHosts)
      .values({ host: hostKey(new URL(origin)), nextRequest: clock(), ...lease })
      .onConflictDoUpdate({
        target: archiveHosts.host,
        set: lease,
        setWhere: leaseIsFree(archiveHosts, clock()),
      })
      .returning();
    return row ? new HostTurn(row, new URL(origin), clock, signal) : null;
  }

  get nextRequest(): Date {
    return this.row.nextRequest;
  }

  async end(): Promise<void> {
    this.stopRenewing();
    await this.save({ leasedUntil: null, leasedBy: null });
  }

  stayAway(milliseconds: number): Promise<void> {
    return this.save({ nextRequest: later(this.clock(), Math.max(milliseconds, this.delayMs())) });
  }

  /** A site whose wishes cannot be read is not crawled. */
  async readRobots(): Promise<Setback | null> {
    await this.waitForTurn();
    const robots = await readRobots(this.site, this.signal);
    if (robots.unreadable)
      return {
        message: `Its robots.txt could not be read (${robots.unreadable}).`,
        waitMs: robots.waitMs ?? 0,
      };
    this.robots = robots;
    await this.save({ robots: robots.text, robotsAt: this.clock() });
    await this.stayAway(0);
    return null;
  }

  /** Each hop of a redirect waits its turn, and must be allowed by `mayFollow` and by robots.txt. */
  async get(
    url: string,
    maxBytes: number,
    mayFollow: (url: URL) => boolean,
  ): Promise<Result<Answer, HttpFailureCode | "stopped">> {
    let hops = 0;
    let stoppedAt: string | undefined;
    const robotsAllow = async (hop: URL): Promise<boolean> => {
      if (hops++ > 0) await this.stayAway(0);
      if (hops > 1 && (hops > MAX_REDIRECTS + 1 || !mayFollow(hop) || this.delayMs() > LONGEST_WAIT_MS))
        stoppedAt = hop.href;
      if (stoppedAt || !this.robots?.allows(new URL(hop.pathname + hop.search, this.site))) return false;
      await this.waitForTurn();
      return true;
    };
    const before = this.requests;
    const answer = await download(url, {
      maxBytes,
      startOnly: true,
      timeoutMs: TIMEOUT_MS,
      signal: this.signal,
      robotsAllow,
    });
    if (this.requests > before && this.delayMs() > 0) await this.stayAway(0);
    return stoppedAt ? fail("stopped", stoppedAt) : answer;
  }

  private async waitForTurn(): Promise<void> {
    // A timer may fire a little early.
    for (let wait; (wait = this.nextRequest.getTime() - this.clock().getTime()) > 0;)
      await sleep(wait, null, { signal: this.signal });
    this.requests += 1;
    // Saved first too, so that a process killed in mid-request leaves the pause behind.
    if (this.delayMs() > 0) await this.stayAway(0);
  }

  private delayMs(): number {
    return Math.min(Math.max(settings().CAIRN_CRAWL_DELAY_MS, this.robots?.crawlDelayMs ?? 0), DAY);
  }

  private async save(change: Partial<HostRow>): Promise<void> {
    Object.assign(this.row, change);
    await db().update(archiveHosts).set(change).where(eq(archiveHosts.host, this.row.host));
  }
}
