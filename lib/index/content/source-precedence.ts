import type { Source } from "@/db/schema";
import { addressKey, siteOf } from "@/lib/reading/addresses";

/** When two sources list one article, it belongs to the one whose precedence is higher. */
export const PRECEDENCE = {
  /** An aggregator's copy of someone else's post. */
  copy: 0,
  /** Listed, with nothing to show that it is the source's own. Each sign that it is adds to this. */
  listed: 1,
  /** From a curated record, which knows a talk's event and speakers where a channel's feed does not. */
  curated: 10,
} as const;

/** A feed whose posts are on this many sites is an aggregator, whether or not anyone has said so. */
const AGGREGATOR_SITES = 3;

type Claimant = Pick<Source, "url" | "siteUrl" | "aggregator" | "origin" | "type" | "kind">;

/** Rates a source's claim to each of the addresses that it lists. */
export function precedenceRule(source: Claimant, listed: string[]): (url: string) => number {
  if (source.aggregator) return () => PRECEDENCE.copy;
  if (source.origin === "pyvideo" || source.kind === "docs") return () => PRECEDENCE.curated;
  if (source.type === "manual") return () => PRECEDENCE.listed;

  const feed = new URL(source.url);
  const feedSite = siteOf(source.url);
  const home = source.siteUrl ? addressKey(source.siteUrl) : null;
  const homeHost = home?.split("/")[0];
  const gathers = new Set(listed.map(siteOf)).size >= AGGREGATOR_SITES;

  return (url) => {
    const key = addressKey(url);
    const served = [siteOf(url) === feedSite, new URL(url).host === feed.host];
    const claimed = [key.split("/")[0] === homeHost, home !== homeHost && key.startsWith(`${home}/`)];
    // Where a feed is served from counts double, because anyone can claim a home page.
    const signs = 2 * served.filter(Boolean).length + claimed.filter(Boolean).length;
    return signs === 0 && gathers ? PRECEDENCE.copy : PRECEDENCE.listed + signs;
  };
}
