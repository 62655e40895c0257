import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources } from "@/db/schema";
import { acrossHosts } from "@/lib/platform/http/across-hosts";
import { REQUESTS_PER_HOST } from "@/lib/platform/http/host-queue";
import { wantsCheck, type DueLink } from "./due";
import type { Finding, Trouble } from "./finding";
import { LinkChecker } from "./link-checker";
import { networkIsDown, type Silence } from "./own-outage";
import { recordFinding, type CheckedLink } from "./record";

export interface RecheckReport {
  checked: number;
  valid: number;
  invalid: number;
  blocked: number;
  /** Ruled out, or left for later. */
  skipped: number;
  doubtful: number;
  /** Our own network was down, so the links that went unanswered are still due. */
  offline?: boolean;
}

interface CheckOptions {
  all?: boolean;
  signal?: AbortSignal;
  onChecked?: () => void;
}

export function emptyReport(): RecheckReport {
  return { checked: 0, valid: 0, invalid: 0, blocked: 0, skipped: 0, doubtful: 0 };
}

/** Checks those of these links that are still due, and adds them to the report. */
export async function checkLinks(
  links: DueLink[],
  now: Date,
  { all, signal, onChecked }: CheckOptions = {},
  report = emptyReport(),
): Promise<RecheckReport> {
  const checker = new LinkChecker();
  const unanswered: (Silence & { link: CheckedLink; finding: Trouble })[] = [];
  const answered = new Map<string, string>();

  async function settle(link: CheckedLink, finding: Finding | null): Promise<void> {
    if (finding) await recordFinding(link, finding, now);
    report.checked += 1;
    report[finding?.kind ?? "skipped"] += 1;
  }

  await acrossHosts(links, { perHost: REQUESTS_PER_HOST, signal }, async ({ id, host }, signal) => {
    const link = await stillWanted(id, now, all);
    if (link) {
      const finding = await checker.visit(link, signal);
      if (finding?.kind === "invalid" && finding.silence) {
        unanswered.push({ link, finding, host, silence: finding.silence });
      } else {
        if (finding?.kind !== "skipped") answered.set(host, link.url);
        await settle(link, finding);
      }
    }
    onChecked?.();
  });

  // Silence counts against a link only if somebody else can be heard afterwards.
  if (unanswered.length === 0 || signal?.aborted) return report;
  if (await networkIsDown(unanswered, [...answered.values()], signal)) report.offline = true;
  for (const { link, finding } of unanswered) await settle(link, report.offline ? null : finding);
  return report;
}

async function stillWanted(id: number, now: Date, all?: boolean): Promise<CheckedLink | undefined> {
  const [link] = await db()
    .select({ id: content.id, url: content.url, title: content.title })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(eq(content.id, id), wantsCheck(now, all)));
  return link;
}
