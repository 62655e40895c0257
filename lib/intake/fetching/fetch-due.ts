import type { Tally } from "@/lib/index/content/store";
import { acrossHosts } from "@/lib/platform/http/across-hosts";
import { REQUESTS_PER_HOST } from "@/lib/platform/http/host-queue";
import { counted } from "@/lib/platform/plurals";
import { clockFrom } from "@/lib/platform/time";
import { titleOfSource } from "../sources/title";
import { caughtUp } from "./backpressure";
import { dueSources } from "./due";
import { fetchSource } from "./fetch-source";
import { describeTally, NOTHING, sum } from "./tally";

/** More than may be requested at once, so that a host is not left idle while its feeds are stored. */
const SOURCES_PER_HOST = 2 * REQUESTS_PER_HOST;

export interface FetchDueOptions {
  /** Whether they are due or not. */
  all?: boolean;
  /** Only these, whether they are due or not. */
  ids?: number[];
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export interface FetchReport extends Tally {
  /** Feeds that were read, changed or not. */
  fetched: number;
  failures: { source: string; message: string }[];
}

export function describeFetch(report: FetchReport): string {
  const { fetched, failures } = report;
  if (fetched + failures.length === 0) return "No feed was due.";
  return `Fetched ${counted(fetched, "feed")}; ${failures.length} failed. ${describeTally(report)}`;
}

export async function fetchDueSources(
  now: Date,
  { all, ids, signal, onProgress }: FetchDueOptions = {},
): Promise<FetchReport> {
  const onlyIfDue = !all && !ids;
  const due = await dueSources(now, { all: !onlyIfDue, ids });
  const report: FetchReport = { ...NOTHING, fetched: 0, failures: [] };
  const clock = clockFrom(now);
  let done = 0;

  const pace = { perHost: SOURCES_PER_HOST, signal, caughtUp };
  await acrossHosts(due, pace, async ({ id }, signal) => {
    const result = await fetchSource(id, now, { onlyIfDue, signal, clock });
    if (result.ok) Object.assign(report, sum(report, result.value), { fetched: report.fetched + 1 });
    else if (result.code !== "skipped")
      report.failures.push({ source: await titleOfSource(id), message: result.message });
    done += 1;
    onProgress?.(done, due.length);
  });
  return report;
}
