import { counted } from "@/lib/platform/plurals";
import { checkLinks, emptyReport, type RecheckReport } from "./check";
import { allLinks, nextLinks } from "./due";

export interface RecheckOptions {
  /** Whether they are due or not. */
  all?: boolean;
  /** Take only a scheduler's share, and leave the rest for its later runs. */
  spread?: boolean;
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export function describeRecheck({
  checked,
  valid,
  invalid,
  doubtful,
  blocked,
  skipped,
  offline,
}: RecheckReport): string {
  if (checked === 0) return "No link was due.";
  const counts = `${valid} valid, ${invalid} invalid, ${doubtful} doubtful, ${blocked} blocked, ${skipped} skipped`;
  const outage = offline ? " The network seems to be down, so silence earned no strikes." : "";
  return `Checked ${counted(checked, "link")}: ${counts}.${outage}`;
}

export async function recheckDueLinks(
  now: Date,
  { all, spread, signal, onProgress }: RecheckOptions = {},
): Promise<RecheckReport> {
  if (spread) return checkLinks(await nextLinks(now), now, { signal });
  const report = emptyReport();
  let done = 0;
  for await (const { links, left } of allLinks(now, all)) {
    const total = done + left;
    const onChecked = (): void => {
      done += 1;
      onProgress?.(done, total);
    };
    await checkLinks(links, now, { all, signal, onChecked }, report);
    if (report.offline || signal?.aborted) break;
  }
  return report;
}
