import { createHash } from "node:crypto";
import { getDomain } from "tldts";
import { fail, ok, type Result } from "@/lib/platform/result";
import { MAX_ADDRESS_CHARS } from "./limits";
import { cleanText } from "./text/plain-text";
import { videoAddress } from "./videos";

/** Well inside what a Postgres index entry holds. */
const MAX_KEY_BYTES = 1_000;

const TRACKING_PARAMETERS = [
  /^(?:utm|mtm|pk|hsa|vero|oly)_/i,
  /^(?:fbclid|gclid|gclsrc|dclid|gbraid|wbraid|msclkid|yclid|twclid|ttclid|igshid|igsh|srsltid)(?:=|$)/i,
  /^(?:mc_cid|mc_eid|mkt_tok|_hsenc|_hsmi|_ga|_gl|__s|_bhlid|ck_subscriber_id|wt\.mc_id|xtor)(?:=|$)/i,
  /^(?:ref_src|ref_url|ml_subscriber|ml_subscriber_hash|triedRedirect|featured_on)(?:=|$)/i,
  // These names also select content (`ref=main`, `source=3`), so only a referrer's value counts.
  /^(?:source|src|ref|from|via)=(?:rss|atom|feed|newsletter|email|twitter|reddit|hackernews)(?:feed)?(?![a-z\d])/i,
  // Medium says on every link which part of which page it is in.
  /^source=(?:[\w.-]*-{3}|user_profile|post_page|collection_|friends_link)/i,
  /^ref=(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|co|me|blog|news)$/i,
];
const TRACKING_FRAGMENTS = [
  /^#(?:utm_|xtor=|ref=|:~:)/i,
  // Feed markers, and the anchors that "read more" links jump to.
  /^#(?:atom-[a-z]+|rss|feed|more(?:-\d+)?|_=_)?$/i,
  // Medium's and AddThis's share marks.
  /^#\.[\w.-]{6,24}$/,
];
/** URL parsing would find a host in both: "5.2" is a way to write 5.0.0.2. */
const PATH_OR_NUMBER = /^[/\\.]|^\d+(?:\.\d+){0,2}$/;
const INDEX_FILE = /\/index\.(?:html?|php)$/i;

function isTracking(parameter: string): boolean {
  const name = parameter.replace(/^amp;/, "");
  return TRACKING_PARAMETERS.some((pattern) => pattern.test(name));
}

function dropTracking(url: URL): URL {
  const parameters = url.search.slice(1).split("&");
  const kept = parameters.filter((parameter) => parameter && !isTracking(parameter));
  url.search = kept.length > 0 ? `?${kept.join("&")}` : "";
  if (!url.hash || TRACKING_FRAGMENTS.some((pattern) => pattern.test(url.hash))) url.hash = "";
  return url;
}

/** The same address, less what only says how the reader came by it. */
export function withoutTracking(url: string): string {
  const parsed = URL.parse(url);
  return parsed ? dropTracking(parsed).href : url;
}

/** One spelling for each character: decoded unless it is a delimiter, a space or not ASCII. */
function normalizeEscapes(part: string): string {
  return part.replace(/%([\da-f]{2})?/gi, (escape, hex?: string) => {
    if (!hex) return "%25";
    const character = String.fromCharCode(parseInt(hex, 16));
    return /[\w.~!$'()*,:@[\]|^-]/.test(character) ? character : escape.toUpperCase();
  });
}

function pathKey(pathname: string): string {
  const path = normalizeEscapes(pathname)
    .replaceAll("%2B", "+")
    .replace(/\/{2,}/g, "/");
  return path.replace(/\/$/, "").replace(INDEX_FILE, "");
}

function queryKey(search: string): string {
  if (!search) return "";
  const query = normalizeEscapes(search.slice(1)).replaceAll("+", "%20").replaceAll("%2F", "/");
  return `?${query.split("&").sort().join("&")}`;
}

function bounded(key: string): string {
  if (Buffer.byteLength(key) <= MAX_KEY_BYTES) return key;
  const digest = createHash("sha256").update(key).digest("hex");
  const { read } = new TextEncoder().encodeInto(key, new Uint8Array(MAX_KEY_BYTES - digest.length));
  return key.slice(0, read) + digest;
}

/** The identity of an article or feed: equal for every spelling of its address. Not itself an address. */
export function addressKey(url: string): string {
  const parsed = URL.parse(url);
  if (!parsed) return bounded(cleanText(url));
  const video = videoAddress(parsed);
  const { hostname, port, pathname, search, hash } = video ? new URL(video) : dropTracking(parsed);
  const host = hostname.replace(/^www\.(?=.+\.)|\.$/g, "") + (port && `:${port}`);
  return bounded(host + pathKey(pathname) + queryKey(search) + normalizeEscapes(hash));
}

/** Who publishes an address: `example.co.uk` or `someone.github.io`. Empty if it is no address. */
export function siteOf(url: string): string {
  const hostname = URL.parse(url)?.hostname ?? "";
  return getDomain(hostname, { allowPrivateDomains: true }) ?? hostname;
}

/** An address as a person types or pastes it, made into one that can be fetched. */
export function parseTypedAddress(typed: string): Result<string> {
  const tooLong = fail("invalid", `That address is longer than ${MAX_ADDRESS_CHARS} characters.`);
  const text = cleanText(typed);
  if (text.length > MAX_ADDRESS_CHARS) return tooLong;
  const bare = text
    .replace(/^[<"'“‘ ]+|[>"'”’ ]+$/g, "")
    .replace(/^feed:(?:\/\/)?/i, "")
    .replace(/^(https?) ?(?:: ?[/\\]*|\/\/) ?/i, "$1://")
    .replace(/^\/\//, "");
  if (!bare) return fail("invalid", "Enter an address, such as https://example.com/blog/.");

  // In "example.com:8000" and "me:secret@example.com", what comes before the colon is no scheme.
  const scheme = /^([a-z][a-z\d+.-]*):(?!\d+(?:[/?#]|$)|[^/]*@)/i.exec(bare)?.[1]?.toLowerCase();
  if (scheme && scheme !== "http" && scheme !== "https") {
    return fail(
      "invalid",
      `Only http and https addresses can be used, and this one starts with “${scheme}:”.`,
    );
  }
  const url = PATH_OR_NUMBER.test(bare) ? null : URL.parse(scheme ? bare : `https://${bare}`);
  if (url?.username || url?.password) {
    return fail("invalid", "Give an http or https address without a user name or password in it.");
  }
  if (!url || !isPlausibleHost(url, scheme !== undefined)) {
    return fail("invalid", "That is not a web address. It should look like https://example.com/blog/.");
  }
  return url.href.length > MAX_ADDRESS_CHARS ? tooLong : ok(url.href);
}

/** A lone word is a host name only when a scheme or a port says so. */
function isPlausibleHost({ hostname, port }: URL, hasScheme: boolean): boolean {
  if (hostname.startsWith("[") || hostname === "localhost") return true;
  if (!/^[\w-]+(?:\.[\w-]+)*\.?$/.test(hostname)) return false;
  return hasScheme || port !== "" || hostname.includes(".");
}
