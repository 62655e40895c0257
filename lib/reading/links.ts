import { MAX_ADDRESS_CHARS } from "./limits";

const STARTS_WITH_HOST = /^(?:www\.[\w-]+\.[a-z]|(?:[\w-]+\.)+(?:com|org|net|io|dev)\/)/i;

/** A link that starts with a host name, its own site's above all, lacks only its scheme. */
function withScheme(link: string, base: string | null | undefined): string {
  const [start] = /^[\w-]+(?:\.[\w-]+)+(?::\d+)?(?=[/?#]|$)/.exec(link) ?? [];
  const own = start && base ? URL.parse(base) : null;
  const bare = (host = ""): string => host.toLowerCase().replace(/^www\./, "");
  if (own && bare(own.host) === bare(start)) return `${own.protocol}//${link}`;
  return STARTS_WITH_HOST.test(link) ? `https://${link}` : link;
}

/** A link as an absolute http(s) address without credentials, or null if it cannot be one. */
export function resolveLink(link: string | null | undefined, base?: string | null): string | null {
  const written = link?.trim();
  if (!written || written.length > MAX_ADDRESS_CHARS) return null;
  const url = URL.parse(withScheme(written, base), base ?? undefined);
  if (url?.protocol !== "https:" && url?.protocol !== "http:") return null;
  if (url.username || url.password) url.username = url.password = "";
  return url.href.length <= MAX_ADDRESS_CHARS ? url.href : null;
}
