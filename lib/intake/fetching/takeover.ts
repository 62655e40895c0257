import { siteOf } from "@/lib/reading/addresses";

/** One post elsewhere is a guest post. This many are a change of destination. */
const STRAY_POSTS = 2;
/** A feed with posts on this many sites makes a habit of linking out. */
const MANY_SITES = 3;
const MOST_SITES_KEPT = 200;
const SITES_NAMED = 3;

/** What has been accepted of a source so far. */
export interface Known {
  url: string;
  siteUrl: string | null;
  servedFrom: string | null;
  postSites: string[];
  aggregator: boolean;
}

/** What a fetch has just found. */
export interface Seen {
  /** The feed's lasting address. */
  url: string;
  servedFrom: string;
  /** The site of each entry. */
  postSites: string[];
}

/** Why an admin must look before anything more is published, or null. */
export function suspectedTakeover(known: Known, seen: Seen): string | null {
  const reasons = [changeOfDomain(known, seen), changeOfDestination(known, seen)].filter(Boolean);
  return reasons.join(" ") || null;
}

/** The sites to know a source by after a fetch that was not held. A lone stray post earns no trust. */
export function sitesAfter(known: Known, seen: Seen): string[] {
  const learns = known.postSites.length === 0 || linksOut(known);
  const accepted = learns ? seen.postSites : seen.postSites.filter(isKnownTo(known));
  return withSites(known.postSites, accepted);
}

export function withSites(known: string[], added: string[]): string[] {
  return [...new Set([...added, ...known])].slice(0, MOST_SITES_KEPT);
}

function changeOfDomain(known: Known, seen: Seen): string | null {
  const home = siteOf(known.url);
  if (siteOf(seen.url) !== home) return `The feed has moved from ${home} to another domain: ${seen.url}.`;
  const isUsual = known.servedFrom === null || [home, known.servedFrom].includes(seen.servedFrom);
  return isUsual ? null : `The feed now redirects to another domain, ${seen.servedFrom}.`;
}

function changeOfDestination(known: Known, seen: Seen): string | null {
  if (known.postSites.length === 0) return null;
  const isKnown = isKnownTo(known);
  const strays = seen.postSites.filter((site) => !isKnown(site));
  const isMost = (count: number): boolean => count * 2 > seen.postSites.length;
  const isSudden = linksOut(known)
    ? strays.length >= STRAY_POSTS && isMost(commonestCount(strays))
    : strays.length >= STRAY_POSTS || isMost(strays.length);
  if (!isSudden) return null;
  return `Its posts were on ${named(known.postSites)}, and now point to ${named(strays)}.`;
}

function linksOut({ aggregator, postSites }: Known): boolean {
  return aggregator || postSites.length >= MANY_SITES;
}

function isKnownTo({ url, siteUrl, postSites }: Known): (site: string) => boolean {
  const sites = new Set([...postSites, siteOf(url), siteOf(siteUrl ?? url)]);
  return (site) => sites.has(site);
}

function commonestCount(sites: string[]): number {
  const counts = new Map<string, number>();
  for (const site of sites) counts.set(site, (counts.get(site) ?? 0) + 1);
  return [...counts.values()].reduce((most, count) => Math.max(most, count), 0);
}

function named(sites: string[]): string {
  const distinct = [...new Set(sites)];
  const rest = distinct.length > SITES_NAMED ? ["others"] : [];
  return new Intl.ListFormat("en").format([...distinct.slice(0, SITES_NAMED), ...rest]);
}
