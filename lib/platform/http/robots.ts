import robotsParser from "robots-parser";
import { SECOND } from "../time";
import { download } from "./download";
import type { HttpFailureCode } from "./failures";
import { ROBOT_NAME } from "./request";
import { withinLimits, withPlainLetters } from "./robots-limits";
import { retryAfter } from "./waits";

/** RFC 9309 asks that at least this much be read. */
const MAX_BYTES = 500 * 1024;
const ROBOTS_FILE = { maxBytes: MAX_BYTES + 1, startOnly: true, timeoutMs: 5 * SECOND };

/** What one origin's robots.txt asks of Cairn. */
export interface Robots {
  allows: (url: URL) => boolean;
  crawlDelayMs: number;
  sitemaps: string[];
  /** For `parseRobots`, in another process. */
  text: string;
  /**
   * Why its wishes are unknown, if they are: no answer, or a 5xx or 429 ("unavailable"). It then
   * `allows` everything, while RFC 9309 has a crawler stay away. A 404 is a known "no rules".
   */
  unreadable: HttpFailureCode | "unavailable" | null;
  /** What `Retry-After` asked for, if it was unavailable. */
  waitMs?: number;
}

const NO_RULES: Robots = { allows: () => true, crawlDelayMs: 0, sitemaps: [], text: "", unreadable: null };

export async function readRobots(site: URL, signal?: AbortSignal): Promise<Robots> {
  const url = new URL("/robots.txt", site).href;
  const answer = await download(url, { ...ROBOTS_FILE, signal });
  if (!answer.ok) return { ...NO_RULES, unreadable: answer.code };
  const { status, bytes, headers } = answer.value;
  if (status >= 500 || status === 429)
    return { ...NO_RULES, unreadable: "unavailable", waitMs: retryAfter(headers, new Date()) };
  if (status >= 300) return NO_RULES;

  // Half a rule would forbid more than the whole one does.
  const end = bytes.length > MAX_BYTES ? bytes.lastIndexOf("\n") + 1 : bytes.length;
  return parseRobots(site, bytes.toString("utf8", 0, end).replaceAll("\0", ""));
}

export function parseRobots(site: URL, text: string): Robots {
  const rules = robotsParser(new URL("/robots.txt", site).href, withinLimits(text));
  return {
    allows: ({ href }) => !rules.isDisallowed(withPlainLetters(href), ROBOT_NAME),
    crawlDelayMs: Math.max(rules.getCrawlDelay(ROBOT_NAME) ?? 0, 0) * SECOND,
    sitemaps: rules.getSitemaps(),
    text,
    unreadable: null,
  };
}
