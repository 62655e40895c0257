import { getDomain } from "tldts";
import type { Suggestion } from "@/db/schema";
import { siteOf } from "@/lib/reading/addresses";

const MAX_LENGTH = 50;

/**
 * How mail to a suggester names their site. The contact may be a stranger's and the address is typed
 * text, so only its registered domain is repeated, and not even that if no such host exists.
 */
export function siteInMail({ url, found }: Pick<Suggestion, "url" | "found">, isApproved: boolean): string {
  if (!isApproved && found === "no_such_host") return "an address that does not exist";
  const { hostname } = new URL(url);
  // Any words at all may stand before `.github.io`, whether or not there is a site.
  const site = isApproved || (found && found !== "nothing") ? siteOf(url) : (getDomain(hostname) ?? hostname);
  return site.length > MAX_LENGTH ? `…${site.slice(-MAX_LENGTH)}` : site;
}
