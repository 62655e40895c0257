import ipaddr from "ipaddr.js";

/**
 * The network that a request came from, for rate limits. Each trusted proxy appends the address it
 * saw to X-Forwarded-For, so only that many entries, counted from the right, can be believed.
 */
export function clientOf(
  socket: string | undefined,
  forwardedFor: string | string[] | undefined,
  trustedProxies: number,
): string {
  const hops = [...String(forwardedFor ?? "").split(","), socket ?? ""].map((hop) => hop.trim());
  const claimed = hops.at(-1 - trustedProxies)?.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
  const address = [claimed, socket].find((hop) => hop && ipaddr.isValid(hop));
  if (!address) return "unknown";
  const ip = ipaddr.process(address);
  // One IPv6 customer has a whole /64.
  return ip.kind() === "ipv4" ? ip.toString() : ip.toNormalizedString().split(":").slice(0, 4).join(":");
}
