import { and, eq } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { fetchHistory, sources, type Source } from "@/db/schema";
import { aboutSource, CAIRN, recordAudit } from "@/lib/people/audit-log";
import { mailAdmins } from "@/lib/people/mail/queue";
import { settings, siteLink } from "@/lib/platform/settings";
import { addressColumns, findSource, rememberSourceAddress, writingSources } from "../sources/create";
import { fetchInterval } from "./due";
import { recentPostDates } from "./history";
import { NO_LEASE, release } from "./lease";
import type { Pulled } from "./pull-feed";
import type { FetchFailure } from "./request";
import { afterFailure, afterSuccess, waitForQuietBlog } from "./schedule";
import { describeTally } from "./tally";
import type { Held } from "./vet-feed";

const HEALTHY = { failures: 0, failingSince: null, lastError: null };

export async function recordSuccess(source: Source, pulled: Pulled, now: Date): Promise<void> {
  const { tally, url, siteUrl, freshForMs, state } = pulled;
  // An operator who has named an interval gets it, and a blog that has just posted may correct itself.
  const isFixed = settings().CAIRN_FETCH_HOURS !== undefined || tally.added > 0;
  const quietMs = isFixed ? 0 : waitForQuietBlog(await recentPostDates(source.id, now), now);
  const nextFetch = afterSuccess({ freshForMs, ttlMinutes: state.ttlMinutes, quietMs }, fetchInterval(), now);
  const columns = { ...state, ...HEALTHY, nextFetch };
  const note = { ok: true, message: describeTally(tally) };
  if (url === source.url && siteUrl === source.siteUrl) {
    await conclude(db(), source, columns, note, now);
    return;
  }
  await writingSources(async (tx) => {
    const message = url === source.url ? note.message : `The feed has moved to ${url}. ${note.message}`;
    const current = await conclude(tx, source, columns, { ...note, message }, now);
    if (!current) return;
    const moved = await readdress(
      tx,
      current,
      url,
      current.siteUrl === source.siteUrl ? siteUrl : current.siteUrl,
    );
    if (moved && url !== source.url) {
      await recordAudit(
        tx,
        { actor: CAIRN, now },
        "source.move",
        aboutSource(source),
        `${pulled.isReturn ? "Back from " : ""}${source.url} to ${url}`,
      );
    }
  });
}

export async function recordFailure(source: Source, failure: FetchFailure, now: Date): Promise<void> {
  const { code, message, retryAfterMs } = failure;
  const failingSince = source.failingSince ?? now;
  const setback = { failingSince, retryAfterMs, gone: code === "gone" };
  const nextFetch = afterFailure(setback, fetchInterval(), now, Math.random());
  const columns = { failures: source.failures + 1, failingSince, lastError: message, nextFetch };
  await conclude(db(), source, columns, { ok: false, message }, now);
}

export async function recordHold(source: Source, { message, change }: Held, now: Date): Promise<void> {
  await db().transaction(async (tx) => {
    const columns = { ...HEALTHY, holdReason: message, heldChange: change };
    if (!(await conclude(tx, source, columns, { ok: false, message }, now))) return;
    const about = aboutSource(source);
    await recordAudit(tx, { actor: CAIRN, now }, "source.hold", about, message);
    const body = `${message}\n\nNothing more is published from it until an admin has looked:\n${siteLink(about.path ?? "")}\n`;
    await mailAdmins(tx, { subject: `A feed is on hold: ${source.title}`, body }, now);
  });
}

/** Within `writingSources`. False if another source has the address. */
export async function readdress(
  tx: Transaction,
  source: Source,
  url: string,
  siteUrl: string | null,
): Promise<boolean> {
  const owner = url === source.url ? source : await findSource(tx, url);
  if (owner && owner.id !== source.id) return false;
  await rememberSourceAddress(tx, source, url);
  await tx.update(sources).set(addressColumns(url, siteUrl)).where(eq(sources.id, source.id));
  return true;
}

/** Saves how a fetch went and ends its lease. If an admin has edited the source since, it no longer counts. */
async function conclude(
  tx: Queryable,
  source: Source,
  columns: Partial<Source>,
  note: { ok: boolean; message: string },
  now: Date,
): Promise<Source | undefined> {
  const [current] = await tx
    .update(sources)
    .set({ ...columns, ...NO_LEASE, lastChecked: now })
    .where(and(eq(sources.id, source.id), eq(sources.url, source.url), eq(sources.kind, source.kind)))
    .returning();
  if (current) await tx.insert(fetchHistory).values({ sourceId: source.id, at: now, ...note });
  else await release(tx, source.id);
  return current;
}
