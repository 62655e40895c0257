import ipaddr from "ipaddr.js";
import { siteOf } from "../addresses";
import type { Feed } from "../types";
import type { DraftEntry, DraftFeed } from "./draft";

const THIS_MACHINE = /^(?:localhost|0\.0\.0\.0|testserver)$/;
const LOCAL_NAME = /^[^.]+$|\.(?:localhost|local|localdomain|internal)$/;
/** What Django's sites framework, Hugo, Jekyll and others say until they are told the real name. */
const STOCK_NAME = /^(?:www\.)?(?:example\.(?:com|org|net)|your-?(?:domain|site)\.com)$/;
/** What a template writes for a slug that it does not have. */
const MISSING_SLUG = /\/(undefined|null|None|NaN|\[object%20Object\]|%7B%7B.*%7D%7D)(?:\/|\.html)?$/;

type Claims = Pick<Feed, "siteUrl" | "selfUrl">;

function isLocal({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, "");
  // `isValid` learns that a name is no address by catching an error, which is slow.
  const isAddress = /^[\d.]+$|:/.test(host) && ipaddr.isValid(host);
  return isAddress ? ipaddr.process(host).range() !== "unicast" : LOCAL_NAME.test(host);
}

/** Whether no reader of a feed at `served` can be meant to go to this host. */
function isPlaceholder(link: URL, served: URL, selfUrl: string | null): boolean {
  if (siteOf(link.href) === siteOf(served.href)) return false;
  if (!isLocal(served)) return isLocal(link) || STOCK_NAME.test(link.hostname);
  // A feed on a private network, or a saved copy that is served there, may mean what it says.
  const namesItself = URL.parse(selfUrl ?? "")?.hostname === link.hostname;
  return THIS_MACHINE.test(link.hostname)
    ? link.port !== served.port
    : STOCK_NAME.test(link.hostname) && namesItself;
}

/** The same path on the feed's real site, if the address is on a placeholder host. */
function rehomed(address: string, { siteUrl, selfUrl }: Claims, served: URL): string {
  const link = new URL(address);
  if (!isPlaceholder(link, served, selfUrl)) return address;
  const site = URL.parse(siteUrl ?? "");
  const home = site && !isPlaceholder(site, served, selfUrl) ? site : served;
  return home.origin + link.pathname + link.search + link.hash;
}

/** What a stored address would be if it were read today, from this feed. */
export function mendedAddress(address: string, feed: Claims, servedAt: string): string {
  const served = new URL(servedAt);
  // A link without a scheme was once taken for a path.
  const doubled = new URL(served.host, served).href;
  if (address.startsWith(`${doubled}/`)) return served.origin + address.slice(doubled.length);
  return rehomed(address, feed, served);
}

function lacksSlug(link: string, { title }: DraftEntry): boolean {
  const [, word] = MISSING_SLUG.exec(link) ?? [];
  return word !== undefined && !title.toLowerCase().includes(word.toLowerCase());
}

/** In a feed of other sites' posts, there is no telling whose a placeholder is. */
function linksOut({ entries, siteUrl, selfUrl }: DraftFeed, served: URL): boolean {
  const ownSites = [served.href, siteUrl ?? ""].map(siteOf);
  const isElsewhere = ({ links }: DraftEntry): boolean => {
    const link = links.find(Boolean);
    return !!link && !ownSites.includes(siteOf(link)) && !isPlaceholder(new URL(link), served, selfUrl);
  };
  return entries.filter(isElsewhere).length * 2 >= entries.length;
}

/** Puts right the links of a site that was built with its preview address, and drops those that lead nowhere. */
export function withRealLinks(feed: DraftFeed, servedAt: string | null): DraftFeed {
  const served = URL.parse(servedAt ?? feed.selfUrl ?? feed.siteUrl ?? "");
  const mend = (link: string | null): string | null => (link && served ? rehomed(link, feed, served) : link);
  const isOthers = served && linksOut(feed, served);
  const mendPost = (link: string | null, entry: DraftEntry): string | null => {
    const mended = link && !lacksSlug(link, entry) ? mend(link) : null;
    return isOthers && mended !== link ? null : mended;
  };
  return {
    ...feed,
    siteUrl: mend(feed.siteUrl),
    selfUrl: mend(feed.selfUrl),
    olderUrl: mend(feed.olderUrl),
    entries: feed.entries.map((entry) => ({
      ...entry,
      links: entry.links.map((link) => mendPost(link, entry)),
      media: entry.media && { ...entry.media, url: mend(entry.media.url) ?? entry.media.url },
    })),
  };
}
