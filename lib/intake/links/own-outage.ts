import { and, desc, eq, isNotNull, isNull, max, not, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { content, sources } from "@/db/schema";
import { sourceIsShown } from "@/lib/index/content/visible";
import { download } from "@/lib/platform/http/download";
import { SECOND } from "@/lib/platform/time";
import { linkHost } from "./due";
import { judgeFailure } from "./judge";

const MOST_PROBES = 8;
/** More than are asked, since `CAIRN_OUTBOUND` may rule some out. */
const CANDIDATES = 50;
const RECENT_LINKS = 5_000;
const PROBE = { maxBytes: 1024, startOnly: true, timeoutMs: 5 * SECOND };

export interface Silence {
  host: string;
  silence: string;
}

/** With no host answering at all: one silent host is a dead blog, and more are our own outage. */
export function isOutage(silences: Silence[]): boolean {
  const hosts = new Set(silences.map(({ host }) => host));
  return hosts.size > 1 || silences.some(({ silence }) => silence === "unreachable");
}

/**
 * Whether these links went unanswered through our own fault. It asks a few other hosts in the index
 * that were well when last heard from, so that Cairn contacts nobody it would not contact anyway.
 */
export async function networkIsDown(
  silences: Silence[],
  answered: string[],
  signal?: AbortSignal,
): Promise<boolean> {
  const silent = [...new Set(silences.map(({ host }) => host))];
  const urls = [...answered.slice(-MOST_PROBES / 2), ...(await witnesses(silent))];
  const unheard = [...silences];
  for (const robots of new Set(urls.map((url) => new URL("/robots.txt", url).href))) {
    const answer = await download(robots, { ...PROBE, signal });
    if (answer.ok) return false;
    const { silence } = judgeFailure(answer);
    if (silence) unheard.push({ host: new URL(robots).host.replace(/^www\./, ""), silence });
    if (unheard.length - silences.length >= MOST_PROBES) break;
  }
  return isOutage(unheard);
}

async function witnesses(silent: string[]): Promise<string[]> {
  const feeds = await db()
    .select({ url: sources.url })
    .from(sources)
    .where(and(sourceIsShown, isNotNull(sources.servedFrom)))
    .orderBy(sources.failures, desc(sources.lastChecked))
    .limit(MOST_PROBES / 2);
  const recent = db()
    .select({ url: content.url, host: sql<string>`${linkHost}`.as("host"), checked: content.lastChecked })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(sourceIsShown, isNull(content.linkTrouble), not(among(linkHost, silent))))
    .orderBy(desc(content.lastChecked))
    .limit(RECENT_LINKS)
    .as("recent");
  const links = await db()
    .select({ url: sql<string>`min(${recent.url})` })
    .from(recent)
    .groupBy(sql`${recent.host}`)
    .orderBy(desc(max(recent.checked)))
    .limit(CANDIDATES);
  return [...feeds, ...links].map(({ url }) => url);
}
