import { setTimeout as sleep } from "node:timers/promises";
import { download, type Answer } from "@/lib/platform/http/download";
import type { HttpFailureCode } from "@/lib/platform/http/failures";
import { readRobots, type Robots } from "@/lib/platform/http/robots";
import type { Result } from "@/lib/platform/result";
import { SECOND } from "@/lib/platform/time";
import type { Finding, Trouble } from "./finding";
import { judgeAnswer, judgeFailure, pageOf, wordingOf } from "./judge";
import { refreshOf } from "./meta-refresh";
import type { Link } from "./soft-404";
import { judgeOembed, oembedAddress } from "./youtube";

const PAGE_START = { maxBytes: 128 * 1024, startOnly: true, timeoutMs: 15 * SECOND };
const ACCEPT = "text/html, application/xhtml+xml, */*;q=0.8";
const NO_SUCH_PAGE = "django-cairn-expects-a-404";
const LONGEST_CRAWL_DELAY_MS = 5 * SECOND;
/** After this many timeouts or 429s in a row, a host is not asked again in this run. */
const STREAK = 4;

interface Host {
  robots?: Promise<Robots>;
  nextTurn: number;
  throttles: number;
  timeouts: Trouble[];
}

/** Requests links for one run, and remembers what it learns of each host. */
export class LinkChecker {
  private readonly hosts = new Map<string, Host>();
  /** What each part of a site shows for a page that never existed, if it calls that a success. */
  private readonly catchAlls = new Map<string, Promise<string | undefined>>();

  /** Null when the host has had enough of us for now. */
  async visit(link: Link, signal?: AbortSignal): Promise<Finding | null> {
    const host = this.hostOf(new URL(link.url));
    if (host.throttles >= STREAK) return null;
    // A host that answers nothing, not even for robots.txt, would take hours to time out link by link.
    const [timeout] = host.timeouts;
    if (timeout && host.timeouts.length >= STREAK && (await host.robots)?.unreadable === "timeout")
      return timeout;

    const finding = await this.request(link, signal);
    const trouble = finding.kind === "valid" ? null : finding;
    host.throttles = trouble?.throttled ? host.throttles + 1 : 0;
    if (trouble?.silence === "timeout") host.timeouts.push(trouble);
    else host.timeouts = [];
    return finding;
  }

  private async request(link: Link, signal?: AbortSignal): Promise<Finding> {
    const oembed = oembedAddress(link.url);
    const answer = await this.get(oembed ?? link.url, signal);
    if (!answer.ok) return judgeFailure(answer);
    const finding =
      (oembed ? judgeOembed(answer.value.status) : null) ?? (await this.judge(link, answer.value, signal));
    if (finding.kind !== "valid") return finding;
    if (!finding.unprovenAt) {
      const isCatchAll = finding.strangeText && finding.strangeText === (await this.catchAll(link, signal));
      const problem = "It shows the same page as an address that never existed.";
      return isCatchAll ? { kind: "doubtful", problem } : finding;
    }

    // Following a catch-all redirect would merge a whole blog into one row.
    const control = await this.get(new URL(NO_SUCH_PAGE, link.url).href, signal);
    const endsAt = control.ok && (refreshOf(control.value) ?? control.value).url;
    if (endsAt !== finding.unprovenAt) return finding;
    return {
      kind: "doubtful",
      problem: `It redirects to ${finding.unprovenAt}, as does a page that never existed.`,
    };
  }

  private catchAll({ url }: Link, signal?: AbortSignal): Promise<string | undefined> {
    // A blog in a folder may be served apart from the rest of its host.
    const { origin, pathname } = new URL(url);
    const address = `${origin}${/^\/[^/]+(?=\/.)/.exec(pathname)?.[0] ?? ""}/${NO_SUCH_PAGE}`;
    const shown =
      this.catchAlls.get(address) ??
      this.get(address, signal).then((control) =>
        control.ok && control.value.status < 300 ? wordingOf(pageOf(control.value)) : undefined,
      );
    this.catchAlls.set(address, shown);
    return shown;
  }

  /** Judges a page or, if all that it does is send the reader on, the next one. */
  private async judge(link: Link, answer: Answer, signal?: AbortSignal): Promise<Finding> {
    const finding = judgeAnswer(link, answer);
    const refresh = finding.kind === "valid" && refreshOf(answer);
    if (!refresh) return finding;
    const next = await this.get(refresh.url, signal);
    if (!next.ok) return judgeFailure(next);
    if (refreshOf(next.value))
      return { kind: "doubtful", problem: "It redirects from one empty page to another." };
    const hasMoved = refresh.isPermanent && answer.url === (answer.movedTo ?? link.url);
    const movedTo = hasMoved ? (next.value.movedTo ?? refresh.url) : answer.movedTo;
    return judgeAnswer(link, { ...next.value, movedTo });
  }

  private get(address: string, signal?: AbortSignal): Promise<Result<Answer, HttpFailureCode>> {
    const robotsAllow = (url: URL): Promise<boolean> => this.awaitPermission(url, signal);
    return download(address, { ...PAGE_START, headers: { accept: ACCEPT }, signal, robotsAllow });
  }

  private async awaitPermission(url: URL, signal?: AbortSignal): Promise<boolean> {
    const host = this.hostOf(url);
    // One that cannot be read forbids nothing here, or a dead site's links would never be found dead.
    const robots = await (host.robots ??= readRobots(url, signal));
    if (!robots.allows(url)) return false;
    const delay = Math.min(robots.crawlDelayMs, LONGEST_CRAWL_DELAY_MS);
    const wait = Math.max(host.nextTurn - performance.now(), 0);
    host.nextTurn = performance.now() + wait + delay;
    if (wait > 0) await sleep(wait, null, { signal });
    return true;
  }

  private hostOf({ origin }: URL): Host {
    const host = this.hosts.get(origin) ?? { nextTurn: 0, throttles: 0, timeouts: [] };
    this.hosts.set(origin, host);
    return host;
  }
}
